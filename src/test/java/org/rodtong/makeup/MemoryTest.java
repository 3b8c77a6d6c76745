package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.calibration.TorqueCurve;
import org.rodtong.makeup.internal.codec.MemoryCodec;
import org.rodtong.makeup.internal.model.Normal;
import org.rodtong.makeup.internal.model.Taper;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.model.TongPrior;
import org.rodtong.makeup.internal.model.Trait;
import org.rodtong.makeup.internal.model.Variable;
import org.rodtong.makeup.internal.verdict.Warnings;

/** What is kept, loosened and forgotten. */
class MemoryTest {
  private final Script script = new Script();
  private final TongMemory known = knowing(4, 0.025);

  /** Returns the memory of a tong that spins at 3 rad/s, on rods that take 0.4 rad. */
  private TongMemory knowing(int joints, double deadSeconds) {
    TongMemory seen = script.remembering(2, 0).memory;
    return seen.with(seen.prior().with(Variable.OIL_STIFFNESS, 2000, 0.01), joints)
        .with(Trait.FULL_FLOW, Normal.of(3, 0.05))
        .with(Trait.FALL_DELAY, Normal.of(deadSeconds + TongMemory.FALL_LAG_SECONDS, 0.001))
        .with(taper(joints, 0));
  }

  private static Taper taper(int joints, int strays) {
    return new Taper(
        "3/4", Stream.generate(() -> Taper.Joint.of(0.4, 15)).limit(joints).toList(), strays);
  }

  private Setup setup(String taper, String calibration, TorqueCurve curve) {
    Setup was = script.setup();
    Rod rod = new Rod(taper, was.rod().shoulderDiameter(), script.shoulders, null);
    return new Setup(
        was.rig(),
        rod,
        was.window(),
        was.stopAt(),
        calibration,
        curve,
        was.curveSpeed(),
        null,
        null);
  }

  @Test
  void aNewTaperForgetsTheRodsAndKeepsTheTong() {
    assertThat(known.before(script.setup())).isSameAs(known);
    assertThat(known.before(setup("7/8", "script", script.setup().curve())))
        .isEqualTo(known.with(Taper.unseen("7/8")));
  }

  @Test
  void aRestLoosensWhatCanChange() {
    TongMemory rested = known.rested();
    assertThat(rested.mean(Trait.FULL_FLOW)).isEqualTo(3);
    assertThat(rested.get(Trait.FULL_FLOW).deviation()).isGreaterThan(0.2);
    assertThat(rested.get(Trait.FALL_DELAY).deviation()).isGreaterThan(0.0015);
    assertThat(rested.prior().mean()).isEqualTo(known.prior().mean());
    assertThat(rested.get(Trait.ZERO)).isEqualTo(known.get(Trait.ZERO));
    TongMemory blank = TongMemory.blank(script.setup());
    assertThat(blank.rested()).isSameAs(blank);
  }

  @Test
  void aNewCalibrationLoosensAllAndForgetsTheZero() {
    Setup recalibrated = setup("3/4", "new", script.setup().curve());
    TongMemory next = known.before(recalibrated);
    assertThat(next.prior().deviation(Variable.OIL_STIFFNESS))
        .isGreaterThan(2 * known.prior().deviation(Variable.OIL_STIFFNESS));
    assertThat(next.has(Trait.ZERO)).isFalse();
    assertThat(next.joints()).isEqualTo(4);
    assertThat(MemoryCodec.encode(TongMemory.blank(script.setup()).before(recalibrated)))
        .isEqualTo(MemoryCodec.encode(TongMemory.blank(recalibrated)));
  }

  @Test
  void anotherKindOfRigStartsOver() {
    script.strategy = Strategy.DUMP_AHEAD;
    assertThat(known.before(script.setup())).isEqualTo(TongMemory.blank(script.setup()));
  }

  @Test
  void aTaperKeepsItsLatestJointsAndASoundOneEndsARunOfStrays() {
    Taper taper = taper(1, 2);
    for (int joint = 1; joint <= 200; joint++) {
      taper = taper.plus(Taper.Joint.of(joint, 15));
    }
    assertThat(taper.joints()).hasSizeBetween(10, 100).endsWith(Taper.Joint.of(200, 15));
    assertThat(taper.strays()).isZero();
  }

  @Test
  void anUnseenTongIsGuessedFromItsCurve() {
    assertThat(TongPrior.unseen(script.setup()).get(Variable.OIL_STIFFNESS))
        .isCloseTo(150e-6 * 150e-6 / 1.1e-11, withinPercentage(0.001));
  }

  @ParameterizedTest
  @CsvSource({"0.0201, ''", "0.0199, 'The dump valve now takes 25 ms to open, up from 20 ms.'"})
  void warnsOfAValveThatHasSlowedByFiveMilliseconds(double reference, String message) {
    TongMemory memory =
        known.with(Trait.FIRST_FALL_DELAY, Normal.of(reference + TongMemory.FALL_LAG_SECONDS, 0));
    assertThat(
            Warnings.of(script.setup(), memory, 0, null).stream()
                .map(Finding::message)
                .findFirst()
                .orElse(""))
        .isEqualTo(message);
  }

  /** Shoulder to target takes 0.44 rad at 3 rad/s, and 125 ms to fill the hoses. */
  @ParameterizedTest
  @CsvSource({
    "DUMP_AHEAD, 1, 0.047, false",
    "DUMP_AHEAD, 1, 0.06, true",
    "DUMP_AHEAD, 0, 0.06, false",
    "SLOW_THEN_DUMP, 1, 0.06, false",
    "PROPORTIONAL_RELIEF, 1, 0.06, false"
  })
  void warnsOfATongThatIsTooFastForItsValve(
      Strategy strategy, int joints, double delay, boolean warned) {
    script.strategy = strategy;
    assertThat(Warnings.of(script.setup(), knowing(joints, delay), 0, null))
        .hasSize(warned ? 1 : 0)
        .extracting(Finding::text)
        .allMatch(
            text ->
                text.endsWith(
                    "takes 270 ms, and the valve 60 ms. Slow it to about 18 rpm, which is 63 % of"
                        + " its present speed."));
  }

  @ParameterizedTest
  @CsvSource({"SLOW_THEN_DUMP, 18.75", "PROPORTIONAL_RELIEF, 18.75", "DUMP_AHEAD, 26.25"})
  void aStopFromFullSpeedWithNoEncoderIsDerivedLessSurely(Strategy strategy, double newtonMetres) {
    script.strategy = strategy;
    assertThat(script.setup().derivationUncertainty().si()).isCloseTo(newtonMetres, within(0.001));
  }

  @Test
  void theUsualTurnIsTheTapersOnceItHasBeenSeen() {
    assertThat(known.usualTurnRad(script.setup().rod())).isEqualTo(0.4);
    script.shoulders = 2;
    assertThat(known.rebased().usualTurnRad(script.setup().rod()))
        .isEqualTo(2 * TongMemory.USUAL_TURN_RAD);
  }
}
