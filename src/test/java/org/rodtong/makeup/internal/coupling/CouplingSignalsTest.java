package org.rodtong.makeup.internal.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rodtong.makeup.internal.coupling.BenchTrace.through;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.internal.signal.Series;

/** A run-in to 0.5 s, a straight climb to 1 s, and a dump that takes a tenth of a second. */
class CouplingSignalsTest {
  private final BenchTrace trace = new BenchTrace();

  @BeforeEach
  void drawTheSignals() {
    trace.megapascals = through(0, 0.1, 0.03, 0.6, 0.5, 0.6, 1, 8, 1.1, 0);
    trace.newtonMetres = through(0, 4, 0.03, 20, 0.5, 20, 1, 1120);
    trace.dumpSeconds = 0.97;
  }

  @Test
  void givesItsFiguresWithoutAModel() {
    trace.radians = at -> 9 - at;
    CouplingSignals pull = trace.until(1.4);
    assertThat(pull.restTorque().si()).isEqualTo(4);
    assertThat(pull.lowestTorque().si()).isEqualTo(4);
    assertThat(pull.restPressure().megapascals()).isCloseTo(0.1, within(1e-9));
    assertThat(pull.runInNm()).isEqualTo(20);
    assertThat(pull.peakTorque().si()).isEqualTo(1120);
    assertThat(pull.endSeconds()).as("20 ms before the fall").isCloseTo(0.98, within(1e-6));
    assertThat(pull.finalPressure().megapascals()).isCloseTo(8 - 14.8 * 0.006, within(0.001));
    assertThat(pull.passingSeconds(571)).isEqualTo(0.752);
    assertThat(pull.angle.line().getSlope()).isCloseTo(1, within(1e-3));
    assertThat(pull.setback().si()).isZero();
    assertThat(pull.unanswered().si()).isZero();
    assertThat(pull.stood()).isFalse();
    assertThat(pull.wasCutShort()).isTrue();
    assertThat(pull.oilTemperature()).isNull();
  }

  @ParameterizedTest
  @CsvSource({"0.54, true", "0.58, false"})
  void aClimbOfUnderThirtyMillisecondsIsTooBrief(double cut, boolean brief) {
    trace.megapascals =
        through(0, 0.1, 0.03, 0.6, 0.5, 0.6, cut, 3, cut + 0.001, 3, cut + 0.101, 0);
    trace.newtonMetres = through(0, 4, 0.03, 20, 0.5, 20, 0.501, 60, cut, 400);
    trace.dumpSeconds = cut - 0.03;
    assertThat(trace.until(1).isTooBrief()).isEqualTo(brief);
  }

  @Test
  void reversingAfterThePullIsNoPartOfIt() {
    trace.megapascals = through(0, 0.1, 0.5, 0.6, 1, 2, 1.1, 0, 1.3, 0, 1.35, 2, 1.4, 0);
    trace.newtonMetres = through(0, 0, 0.5, 20, 1, 250, 1.15, 250, 1.16, 0);
    trace.radians = through(0, 0, 1, 1, 1.2, 1, 1.5, -4);
    CouplingSignals pull = trace.until(1.5);
    assertThat(pull.endSeconds()).isCloseTo(0.98, within(1e-3));
    assertThat(pull.runInRadPerSecond()).isCloseTo(1, within(0.01));
  }

  @Test
  void theTorqueOfThePullBeforeIsNeitherItsZeroNorItsPeak() {
    trace.newtonMetres = through(-0.1, 1500, -0.09, 4, 0, 4, 0.03, 20, 0.5, 20, 1, 1120);
    CouplingSignals pull = trace.until(1.4);
    assertThat(pull.restTorque().si()).isEqualTo(4);
    assertThat(pull.peakTorque().si()).isEqualTo(1120);
  }

  @Test
  void aSurgeAboveALowStepIsNotItsEnd() {
    trace.megapascals = through(0, 0, 0.03, 3, 0.06, 0.6, 0.5, 0.6, 1, 2, 1.1, 0);
    assertThat(trace.until(1.4).endSeconds()).isCloseTo(0.98, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"1116, 1116", "1115, 1120", "0, 1120"})
  void aTorqueThatIsHeldIsReadWhereItIsHeld(double heldNm, double peakNm) {
    trace.newtonMetres = through(0.5, 20, 1, 1120, 1.03, 1120, 1.05, heldNm);
    assertThat(trace.until(1.4).peakTorque().si()).isEqualTo(peakNm);
  }

  @ParameterizedTest
  @CsvSource({
    "0.97, 0.96, true, false",
    "0.97, 1.04, true, false",
    "0.97, 1.07, true, true",
    "0.97, 0.96, false, true",
    "1.2, 9, true, false",
    "Infinity, 9, true, false"
  })
  void isCutShortOnlyByADumpUnderLoadWithTheLeverHeld(
      double dump, double release, boolean leverInput, boolean cutShort) {
    trace.dumpSeconds = dump;
    trace.releaseSeconds = release;
    if (!leverInput) {
      trace.script.fitted.remove(Signal.LEVER);
    }
    assertThat(trace.until(1.4).wasCutShort()).isEqualTo(cutShort);
  }

  /** It stood if it gained under 15 % of its mean rate over the last 0.2 s. */
  @ParameterizedTest
  @CsvSource({
    "1.6, 160, true, false",
    "1.6, 180, false, false",
    "1.6, 0, true, false",
    "1.4, 0, true, true"
  })
  void standsWhenItsClimbHasAllButEnded(
      double dump, double nmPerSecond, boolean stood, boolean cutShort) {
    trace.megapascals = through(0.5, 0.6, 1, 8, dump + 0.02, 8, dump + 0.12, 0);
    trace.newtonMetres = through(0.5, 20, 1, 1120, dump, 1120 + nmPerSecond * (dump - 1));
    trace.dumpSeconds = dump;
    CouplingSignals pull = trace.until(2);
    assertThat(pull.stood()).isEqualTo(stood);
    assertThat(pull.wasCutShort()).isEqualTo(cutShort);
  }

  @Test
  void showsASlipAndACouplingThatStopsAnswering() {
    trace.newtonMetres = through(0.5, 20, 0.6, 240, 0.62, 150, 0.75, 570);
    CouplingSignals pull = trace.until(1.4);
    assertThat(pull.setback().si()).isEqualTo(90);
    assertThat(pull.unanswered().megapascals()).isCloseTo(14.8 * (0.994 - 0.748), within(0.001));
  }

  @Test
  void aClampedCouplingsRunInIsItsLowestReading() {
    trace.newtonMetres = through(0, -3, 1, 2000);
    assertThat(trace.until(1.4).runInNm()).isEqualTo(-3);
  }

  @Test
  void keepsTheCommandsAndTheOil() {
    trace.script.strategy = Strategy.PROPORTIONAL_RELIEF;
    trace.script.fitted.add(Signal.OIL_TEMPERATURE);
    trace.relief = new Series(new double[] {0, 0.7}, new double[] {2, 3});
    CouplingSignals pull = trace.until(1.4);
    assertThat(List.of(pull.relief.value(0), pull.relief.last(), pull.relief.lastSeconds()))
        .containsExactly(2.0, 3.0, 0.7);
    assertThat(pull.oilTemperature().celsius()).isCloseTo(45, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"true, 0.1324", "false, 0.1"})
  void withNoLeverInputRestIsReadFromEarlier(boolean leverInput, double megapascals) {
    trace.megapascals = through(-0.101, 0.1, -0.1001, 0.2133, 0, 0.2133, 1, 8, 1.1, 0);
    if (!leverInput) {
      trace.script.fitted.remove(Signal.LEVER);
    }
    assertThat(trace.until(1.4).restPressure().megapascals()).isCloseTo(megapascals, within(1e-4));
  }

  @Test
  void aSurgeAboveALowStepThatIsLetGoIsNotItsEndEither() {
    trace.dumpSeconds = Double.POSITIVE_INFINITY;
    trace.megapascals = through(0, 0, 0.03, 2.5, 0.06, 0.6, 0.5, 0.6, 1, 2, 1.1, 0);
    assertThat(trace.until(1.4).endSeconds()).isCloseTo(0.98, within(1e-6));
  }
}
