package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rodtong.makeup.internal.model.Parameter.ANGLE_SKEW;
import static org.rodtong.makeup.internal.model.Parameter.BEND;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.INERTIA;
import static org.rodtong.makeup.internal.model.Parameter.LEVER_RAMP;
import static org.rodtong.makeup.internal.model.Parameter.OIL_STIFFNESS;
import static org.rodtong.makeup.internal.model.Parameter.RELIEF_LEVEL;
import static org.rodtong.makeup.internal.model.Parameter.ROLLING_ANGLE;
import static org.rodtong.makeup.internal.model.Parameter.RUN_IN;
import static org.rodtong.makeup.internal.model.Parameter.SHOULDER;
import static org.rodtong.makeup.internal.model.Parameter.SOFTENING;
import static org.rodtong.makeup.internal.model.Parameter.SOFTENING_FROM;
import static org.rodtong.makeup.internal.model.Parameter.START;
import static org.rodtong.makeup.internal.model.Parameter.START_DRAG;
import static org.rodtong.makeup.internal.model.Parameter.TURN;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rodtong.makeup.internal.control.Shape;
import org.rodtong.makeup.internal.control.Stop;
import org.rodtong.makeup.internal.model.Parameter;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.model.Values;
import org.rodtong.makeup.internal.verdict.Defects;
import org.rodtong.makeup.internal.verdict.Outcome;
import org.rodtong.units.Length;
import org.rodtong.units.Torque;

/** Whole pulls of a {@link ModelTong}, where only the controller's own errors are left. */
class KnownAnswerTest {
  private static final Values TONG = ModelTong.VALUES;

  private final Script script = new Script();

  private Script rig(Strategy strategy, boolean encoder) {
    script.strategy = strategy;
    script.sampleMillis = 2;
    if (encoder) {
      script.fitted.add(Signal.ANGLE);
    }
    return script;
  }

  private JointResult result() {
    return script.finished.judge().result();
  }

  @ParameterizedTest
  @CsvSource({
    "DUMP_AHEAD, true, 0.5, 4", "DUMP_AHEAD, false, 1.3, 4",
    "SLOW_THEN_DUMP, true, 1.3, 1.5", "SLOW_THEN_DUMP, false, 0.5, 1.5"
  })
  void stopsAStifferJointThanUsualOnTargetAndGivesItsFigures(
      Strategy strategy, boolean encoder, double shoulder, double toleranceNm) {
    rig(strategy, encoder).knowing(TONG, 4);
    double trueNm =
        ModelTong.pull(script, TONG.with(SHOULDER, shoulder).withLog(TURN, 0.38).with(RUN_IN, 22));

    JointResult result = result();
    assertThat(result.verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(trueNm).isCloseTo(750, within(toleranceNm));
    assertThat(result.finalTorque().si()).isCloseTo(trueNm, within(0.5));
    assertThat(result.shoulderTorque().si()).isCloseTo(22, within(0.7));
    assertThat(result.shutOffTorque().si()).isBetween(trueNm - 130, trueNm - 20);
    assertThat(result.speed().si()).isCloseTo(3, withinPercentage(1));
    assertThat(result.pullTime().minus(result.shoulderToStop()).toNanos() / 1e9)
        .isCloseTo(1.006 * shoulder + 0.002, within(0.002));
    assertThat(script.memory.belief.mean().exp(TURN)).isStrictlyBetween(0.38, 0.4);
    assertThat(script.memory.joints()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({
    "DUMP_AHEAD, true, 0.25, 0.02",
    "SLOW_THEN_DUMP, true, 0.8, 0.04",
    "SLOW_THEN_DUMP, false, 0.5, 0.06"
  })
  void theFirstJointErrsLowAndTeachesTheTong(
      Strategy strategy, boolean encoder, double inertia, double lever) {
    Values tong =
        TONG.withLog(INERTIA, inertia)
            .withLog(LEVER_RAMP, lever)
            .with(START, lever / 2 + 0.01)
            .with(SHOULDER, 1.2);
    double trueNm = ModelTong.pull(rig(strategy, encoder), tong);

    assertThat(trueNm).isLessThan(745);

    assertThat(result().finalTorque().si()).isCloseTo(trueNm, within(2.0));
    Values learned = script.memory.belief.mean();
    assertThat(learned.get(DUMP_DELAY)).isCloseTo(0.025, within(0.001));
    assertThat(learned.get(INERTIA) - learned.get(OIL_STIFFNESS))
        .isCloseTo(Math.log(inertia / 2000), within(0.03));
    assertThat(script.memory.habits.dumpDelaySeconds()).isEqualTo(learned.get(DUMP_DELAY));
    assertThat(script.memory.habits.zeroPa()).isCloseTo(0, within(101.0));
    assertThat(script.memory.habits.surgeNm())
        .isEqualTo(script.finished.ended.pull().shoulder().surgeNm());
    assertThat(script.memory.coast()).isEmpty();
  }

  @Test
  void aFirstJointThatIsLowOnPurposeSaysSo() {
    ModelTong.pull(rig(Strategy.DUMP_AHEAD, true), TONG);
    assertThat(result().reasons())
        .singleElement()
        .extracting(Finding::text)
        .asString()
        .contains("on purpose");
  }

  @ParameterizedTest
  @CsvSource({"1, 36.4", "1, 48", "2, 48"})
  void aValveThatHasChangedIsFollowedAtOnce(int joints, double delayMillis) {
    rig(Strategy.DUMP_AHEAD, true).knowing(TONG, joints + 1);
    double trueNm = ModelTong.pull(script, TONG.with(DUMP_DELAY, delayMillis / 1e3));
    assertThat(result().finalTorque().si()).isCloseTo(trueNm, within(1.0));
    assertThat(script.memory.belief.mean().get(DUMP_DELAY))
        .isCloseTo(delayMillis / 1e3, within(0.001));
  }

  @Test
  void noiseAndSurgeMoveByThreeTenthsOfWhatAJointShows() {
    ModelTong.pull(rig(Strategy.DUMP_AHEAD, true).knowing(TONG, 4), TONG.with(SHOULDER, 1.3));
    double surgeNm = script.finished.ended.pull().shoulder().surgeNm();
    assertThat(script.memory.habits.surgeNm()).isCloseTo(70 + 0.3 * surgeNm, within(1e-9));
    assertThat(script.memory.habits.noiseNm()).isCloseTo(1.4, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"2, true", "3, false"})
  void theFirstThreeJointsSetTheValvesReference(int joints, boolean moves) {
    TongMemory known = rig(Strategy.DUMP_AHEAD, true).knowing(TONG, joints).memory;
    script.memory =
        known.with(new TongMemory.Habits(2, 100, 0, 0.023, Double.NaN, Double.NaN, 2), known.taper);
    ModelTong.pull(script, TONG);
    assertThat(script.memory.habits.dumpDelaySeconds())
        .isCloseTo(moves ? 0.025 : 0.023, within(2e-4));
    assertThat(script.memory.habits.puzzles()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"0.5, 2", "0.53, 1"})
  void aTapersFirstJointIsForgottenIfItTookFarMoreTurnThanTheSecond(double firstRad, int joints) {
    rig(Strategy.SLOW_THEN_DUMP, true).knowing(TONG.withLog(TURN, firstRad), 1);
    script.memory = script.memory.with(script.memory.belief.loosened(1, List.of(TURN)));
    ModelTong.pull(script, TONG.with(BEND, 0));
    assertThat(script.memory.taper.joints()).isEqualTo(joints);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aStallOnAHandSetValveGivesTheTorqueAndTheCoast(boolean encoder) {
    Values tong = TONG.with(RELIEF_LEVEL, 640);
    double trueNm = ModelTong.pull(rig(Strategy.HAND_SET_RELIEF, encoder).knowing(tong, 4), tong);
    double heldNm = (60 * 640 + 6000 - 0.4 * 30) / 60.4;

    assertThat(script.finished.ended.pull().stop()).isEqualTo(Stop.STALLED);
    assertThat(result().verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(result().finalTorque().si()).isCloseTo(trueNm, within(1.0));
    assertThat(script.memory.coast().orElseThrow().si()).isCloseTo(trueNm - heldNm, within(1.0));
  }

  @Test
  void aTongThatStallsShortOfItsDumpIsSaidToHave() {
    ModelTong.pull(rig(Strategy.DUMP_AHEAD, true).knowing(TONG, 4), TONG.with(RELIEF_LEVEL, 300));
    assertThat(result().reasons()).extracting(Finding::code).contains("torque_low").hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"DUMP_AHEAD, 0.75", "DUMP_AHEAD, 0.4", "SLOW_THEN_DUMP, 0.5"})
  void aPinThatYieldsIsRejectedAndTeachesNothing(Strategy strategy, double share) {
    TongMemory before = rig(strategy, true).knowing(TONG, 4).memory;
    double trueNm = ModelTong.pull(script, TONG.with(SOFTENING, 0.75).with(SOFTENING_FROM, share));
    assertThat(result().reasons().get(0)).isIn(Defects.YIELDING, Defects.JAW_SLIP);
    assertThat(result().finalTorque().si()).isCloseTo(trueNm, withinPercentage(3));
    assertThat(script.memory.belief).isSameAs(before.belief);
    assertThat(trueNm).isLessThan(750 * share + 170);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 7, 9, ''",
    "1, 5, 7, displacement_high",
    "2, 5, 7, displacement_low",
    "2, 3, 5, ''"
  })
  void theCardIsHeldAgainstOneShoulder(int shoulders, double least, double most, String code) {
    script.shoulders = shoulders;
    script.card = new CardWindow(Length.ofMillimetres(least), Length.ofMillimetres(most));
    ModelTong.pull(rig(Strategy.SLOW_THEN_DUMP, true).knowing(TONG, 4), TONG);
    assertThat(result().displacement().millimetres())
        .isCloseTo(19.05 * (0.04 + 0.4 * 0.953) / shoulders, within(0.05));
    assertThat(result().reasons().stream().map(Finding::code).findFirst().orElse(""))
        .isEqualTo(code);
  }

  @Test
  void theWindowHasBothItsEndsAndNothingBeyondThem() {
    ModelTong.pull(rig(Strategy.SLOW_THEN_DUMP, true).knowing(TONG, 4), TONG);
    double finalNm = result().finalTorque().si();
    assertThat(judgedWithin(finalNm, finalNm).verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(judgedWithin(Math.nextUp(finalNm), 790).verdict()).isEqualTo(Verdict.REJECTED);
    assertThat(judgedWithin(710, Math.nextDown(finalNm)).verdict()).isEqualTo(Verdict.REJECTED);
  }

  private JointResult judgedWithin(double lowestNm, double highestNm) {
    Recording made = script.finished.recording();
    Setup was = made.setup();
    Window window = new Window(was.window().target(), new Torque(lowestNm), new Torque(highestNm));
    Setup setup =
        new Setup(
            was.rig(),
            was.rod(),
            window,
            was.stopAt(),
            was.calibration(),
            was.curve(),
            was.curveSpeed(),
            null,
            null);
    return Replay.of(Internals.recording(setup, made, made.steps())).result();
  }

  @ParameterizedTest
  @CsvSource({"DUMP_AHEAD, 1.3", "SLOW_THEN_DUMP, 0.6"})
  void aJointThatFitsBadlyGetsItsTorqueFromTheLastReadings(Strategy strategy, double percent) {
    rig(strategy, true).knowing(TONG, 4);
    double trueNm =
        ModelTong.pull(
            script, TONG.withLog(TURN, 0.55).with(SOFTENING, -1.5).with(SOFTENING_FROM, 0.55));
    assertThat(Outcome.of(script.finished.ended.pull()).explanation().fit.misfit())
        .isGreaterThan(6);
    assertThat(result().finalTorque().si()).isCloseTo(trueNm, withinPercentage(percent));
  }

  @Test
  void aClimbThatTheModelCannotFollowIsAPuzzle() {
    rig(Strategy.RECORD_ONLY, false).knowing(TONG, 4).runIn().ramp(2, 900).ramp(5.2, 40);
    Judgement judgement = script.release();
    assertThat(judgement.result().reasons().get(0)).isEqualTo(Defects.IRREGULAR);
    assertThat(judgement.memory().learned.habits.puzzles()).isEqualTo(1);
  }

  @Test
  void aWetJointIsCountedAsAStray() {
    ModelTong.pull(rig(Strategy.SLOW_THEN_DUMP, true).knowing(TONG, 4), TONG.withLog(TURN, 0.56));
    assertThat(result().reasons()).extracting(Finding::code).containsExactly("wet_faces");
    assertThat(script.memory.taper.strays()).isEqualTo(1);
  }

  @Test
  void aPinThatYieldsInTheLastSamplesIsFoundByTheSecondFit() {
    rig(Strategy.DUMP_AHEAD, true).knowing(TONG, 4);
    double trueNm = ModelTong.pull(script, TONG.with(SOFTENING, 0.8).with(SOFTENING_FROM, 0.9));
    assertThat(result().reasons().get(0)).isEqualTo(Defects.YIELDING);
    assertThat(result().finalTorque().si()).isCloseTo(trueNm, within(3.0));
  }

  @ParameterizedTest
  @CsvSource({"true, 0.9", "true, 1", "false, 1"})
  void aRunInThatIsLongIsFittedAtItsTwoEnds(boolean encoder, double shoulder) {
    ModelTong.pull(
        rig(Strategy.DUMP_AHEAD, encoder).knowing(TONG, 4), TONG.with(SHOULDER, shoulder));
    List<Parameter> free = Outcome.of(script.finished.ended.pull()).explanation().fit.free();
    assertThat(free.contains(START_DRAG)).isEqualTo(shoulder == 1);
    assertThat(free.contains(ANGLE_SKEW)).isEqualTo(encoder);
    assertThat(free.contains(ROLLING_ANGLE)).isEqualTo(encoder && shoulder == 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void measuresTheRunInsTurnAndRoughness(boolean encoder) {
    script.radians = 5;
    script.noiseMegapascals = 0.02;
    ModelTong.pull(rig(Strategy.DUMP_AHEAD, encoder).knowing(TONG, 4), TONG);
    Shape shape = Outcome.of(script.finished.ended.pull()).shape();
    assertThat(shape.freeTurnRad()).isCloseTo(3 * 0.48 - 0.04, within(0.07));
    assertThat(shape.roughnessNm()).isBetween(0.3, 4.0);
  }
}
