package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.INERTIA;
import static org.rodtong.makeup.internal.model.Parameter.OIL_STIFFNESS;
import static org.rodtong.makeup.internal.model.Parameter.RUN_IN;
import static org.rodtong.makeup.internal.model.Parameter.SPEED;
import static org.rodtong.makeup.internal.model.Parameter.TURN;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.calibration.TorqueCurve;
import org.rodtong.makeup.internal.codec.MemoryCodec;
import org.rodtong.makeup.internal.model.Parameter;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.model.TongPrior;
import org.rodtong.makeup.internal.verdict.MemoryUpdate;
import org.rodtong.makeup.internal.verdict.Warnings;
import org.rodtong.units.Pressure;

/** What is kept, loosened and forgotten, by the table in docs/control.md. */
class MemoryTest {
  private final Script script = new Script();
  private final TongMemory known = script.knowing(ModelTong.VALUES, 4).memory;

  /** Returns by what share of its range between tongs a parameter has been loosened. */
  private double loosening(TongMemory memory, Parameter parameter) {
    int at = parameter.ordinal();
    double added =
        memory.belief.covariance().getEntry(at, at) - known.belief.covariance().getEntry(at, at);
    return Math.round(100 * Math.sqrt(added) / parameter.betweenTongs) / 100.0;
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
  void aNewTaperLoosensTheRodsAndKeepsTheTong() {
    assertThat(known.before(script.setup())).isSameAs(known);
    TongMemory next = known.before(setup("7/8", "script", script.setup().curve()));
    assertThat(List.of(loosening(next, TURN), loosening(next, SPEED))).containsExactly(0.9, 0.0);
    assertThat(next.taper).isEqualTo(new TongMemory.Taper("7/8", 0, 0, 0, 0));
    assertThat(next.withNewRods("1").belief).isSameAs(next.belief);
  }

  @Test
  void aRestLoosensWhatCanChange() {
    assertThat(List.of(loosening(known.rested(), SPEED), loosening(known.rested(), INERTIA)))
        .containsExactly(0.12, 0.0);
    TongMemory blank = TongMemory.blank(script.setup());
    assertThat(blank.rested()).isSameAs(blank);
  }

  @Test
  void aNewCalibrationLoosensAllAndForgetsTheZero() {
    Setup recalibrated = setup("3/4", "new", script.setup().curve());
    TongMemory next = known.before(recalibrated);
    assertThat(loosening(next, INERTIA)).isEqualTo(0.3);
    assertThat(next.habits.zeroPa()).isNaN();
    assertThat(next.joints()).isEqualTo(4);
    assertThat(MemoryCodec.encode(TongMemory.blank(script.setup()).before(recalibrated)))
        .isEqualTo(MemoryCodec.encode(TongMemory.blank(recalibrated)));
  }

  @Test
  void anotherKindOfRigOrThreePuzzlesInARowStartOver() {
    TongMemory twice =
        MemoryUpdate.ofPuzzle(script.setup(), MemoryUpdate.ofPuzzle(script.setup(), known));
    assertThat(twice.belief).isSameAs(known.belief);
    assertThat(MemoryUpdate.ofPuzzle(script.setup(), twice).joints()).isZero();
    script.strategy = Strategy.DUMP_AHEAD;
    assertThat(known.before(script.setup()).joints()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "true, 0, 5, false",
    "true, 1, 0, false",
    "true, 1, 1, true",
    "true, 2, 2, true",
    "true, 3, 9, false",
    "false, 9, 1, false",
    "false, 9, 2, true"
  })
  void straysThatOutnumberATapersFirstJointsReplaceThem(
      boolean encoder, int joints, int strays, boolean afresh) {
    if (encoder) {
      script.fitted.add(Signal.ANGLE);
    }
    TongMemory before =
        known.with(known.habits, new TongMemory.Taper("3/4", joints, -1, 0.5, strays));
    assertThat(MemoryUpdate.ofStray(script.setup().rig(), before).taper)
        .isEqualTo(
            afresh
                ? new TongMemory.Taper("3/4", 0, 0, 0, 0)
                : new TongMemory.Taper("3/4", joints, -1, 0.5, strays + 1));
  }

  @Test
  void aTaperKeepsTheMeanAndTheSquaresOfItsTurns() {
    assertThat(new TongMemory.Taper("T", 0, 0, 0, 2).plus(2).plus(4).plus(9))
        .isEqualTo(new TongMemory.Taper("T", 3, 5, 26, 0));
  }

  @Test
  void anUnseenTongIsGuessedFromItsCurve() {
    script.shoulders = 2;
    TongPrior unseen = TongPrior.unseen(script.setup());
    assertThat(unseen.mean().exp(OIL_STIFFNESS))
        .isCloseTo(150e-6 * 150e-6 / 1.1e-11, withinPercentage(0.001));
    assertThat(unseen.mean().exp(TURN)).isCloseTo(0.84, within(1e-9));
    assertThat(unseen.mean().get(RUN_IN)).isEqualTo(17.5);
    assertThat(unseen.covariance().getEntry(RUN_IN.ordinal(), RUN_IN.ordinal()))
        .isEqualTo(6.5 * 6.5);

    TorqueCurve dragless = new TorqueCurve(-7, 150, 0, new Pressure(0), new Pressure(14e6));
    TongPrior open = TongPrior.unseen(setup("3/4", "script", dragless));
    assertThat(open.mean().get(RUN_IN)).isEqualTo(47.5);
    assertThat(open.covariance().getEntry(RUN_IN.ordinal(), RUN_IN.ordinal())).isEqualTo(422.5);
  }

  @Test
  void aBeliefGivesTheTongsSwingAndPumpRate() {
    assertThat(known.belief.ringSeconds()).isCloseTo(0.09935, within(1e-5));
    assertThat(known.belief.pumpNmPerSecond()).isCloseTo(6000, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"0.0201, ''", "0.0199, 'The dump valve now takes 25 ms to open, up from 20 ms.'"})
  void warnsOfAValveThatHasSlowedByFiveMilliseconds(double reference, String message) {
    TongMemory memory =
        known.with(
            new TongMemory.Habits(2, 100, 0, reference, Double.NaN, Double.NaN, 0), known.taper);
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
    "DUMP_AHEAD, 1, 0.049, false",
    "DUMP_AHEAD, 1, 0.06, true",
    "DUMP_AHEAD, 0, 0.06, false",
    "PROPORTIONAL_RELIEF, 1, 0.06, false"
  })
  void warnsOfATongThatIsTooFastForItsValve(
      Strategy strategy, int joints, double delay, boolean warned) {
    script.strategy = strategy;
    script.knowing(ModelTong.VALUES.with(DUMP_DELAY, delay), joints);
    assertThat(Warnings.of(script.setup(), script.memory, 0, null))
        .hasSize(warned ? 1 : 0)
        .extracting(Finding::text)
        .allMatch(
            text ->
                text.endsWith(
                    "takes 272 ms, and the valve 60 ms. Slow it to about 19 rpm, which is 69 % of"
                        + " its present speed."));
  }

  @ParameterizedTest
  @CsvSource({"SLOW_THEN_DUMP, 3.702", "PROPORTIONAL_RELIEF, 3.702", "DUMP_AHEAD, 5.183"})
  void aStopFromFullSpeedIsDerivedLessSurely(Strategy strategy, double newtonMetres) {
    script.strategy = strategy;
    assertThat(script.setup().derivationUncertainty().si()).isCloseTo(newtonMetres, within(0.001));
  }

  @ParameterizedTest
  @CsvSource({"true, 0.5", "false, 0.4"})
  void theUsualTurnIsTheTapersIfItIsMeasuredAndOtherwiseTheBeliefs(
      boolean encoder, double turnRad) {
    if (encoder) {
      script.fitted.add(Signal.ANGLE);
    }
    TongMemory memory =
        known.with(known.habits, new TongMemory.Taper("3/4", 4, Math.log(0.5), 0, 0));
    assertThat(memory.usualTurnRad(script.setup().rig())).isCloseTo(turnRad, within(1e-9));
  }
}
