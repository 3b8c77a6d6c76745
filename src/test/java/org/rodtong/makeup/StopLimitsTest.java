package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.rodtong.makeup.Script.NEVER;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rodtong.makeup.internal.control.Approach;
import org.rodtong.makeup.internal.control.Stop;
import org.rodtong.problem.BadInputException;
import org.rodtong.units.Torque;

/** What ends a pull when nothing is wrong with the instruments. */
class StopLimitsTest {
  private final Script script = new Script();

  private void assertStopped(Stop reason) {
    assertThat(script.pull().stop()).isEqualTo(reason);
    assertThat(script.controller.phase()).isEqualTo(Phase.SETTLING);
    assertThat(script.controller.outputs().run()).isFalse();
    assertThat(script.controller.dumpMicros()).isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void lettingGoEndsThePullAndPushingAgainDoesNotRestoreRun() {
    script.runIn().lever = false;
    script.run(1);
    assertStopped(Stop.RELEASED);
    script.lever = true;
    assertThat(script.until(state -> state.outputs().run(), 4000)).isEqualTo(NEVER);
  }

  @Test
  void withNoLeverInput150MillisecondsAtRestEndThePull() {
    script.fitted.remove(Signal.LEVER);
    assertThat(script.runIn().ramp(0.145, 20).untilStopped()).isEqualTo(NEVER);
    script.megapascals = 0.135;
    assertThat(script.untilStopped()).isBetween(150, 163);
    assertStopped(Stop.RELEASED);
    assertThat(script.untilClosed()).isBetween(250, 251);
  }

  @Test
  void aPullEndsAfter90Seconds() {
    script.runIn();
    assertThat(script.until(state -> !state.outputs().run(), 100_000)).isEqualTo(90_002 - 930);
    assertStopped(Stop.TIMEOUT);
  }

  /** The window's top and the run-in's 60 N·m are 5.85 MPa, and the rating is 14 MPa. */
  @ParameterizedTest
  @CsvSource({"750, 5.85", "2050, 14"})
  void aReliefValveThatIsSetTooHighIsOverruled(double targetNm, double megapascals) {
    script.targetNm = targetNm;
    script.runIn().ramp(megapascals - 0.5, 600).megapascalsPerSecond = 2;
    script.untilStopped();
    assertStopped(Stop.LIMIT);
    assertThat(script.megapascals).isCloseTo(megapascals + 0.013, within(0.003));
  }

  @ParameterizedTest
  @CsvSource({"HAND_SET_RELIEF, 300", "DUMP_AHEAD, 1200"})
  void aStalledTongIsDumped(Strategy strategy, int millis) {
    script.strategy = strategy;
    assertThat(script.runIn().ramp(3, 300).untilStopped()).isBetween(millis, millis + 12);
    assertStopped(Stop.STALLED);
  }

  /** A new tong's lead is its slowest valve's 40 ms, or 1.25 times the stated delay, and 16 ms. */
  @ParameterizedTest
  @CsvSource({", 56", "20, 56", "48, 76"})
  void aNewTongIsDumpedEarlyAtAMomentThatIsAnnounced(Long valveMillis, int leadMillis) {
    script.strategy = Strategy.DUMP_AHEAD;
    script.valveDelay = valveMillis == null ? null : Duration.ofMillis(valveMillis);
    long dueMicros = script.runIn().micros + 1000 * (460 - leadMillis);
    script.megapascalsPerSecond = 10;
    script.run(450 - leadMillis);
    assertThat(script.controller.dumpMicros()).isCloseTo(dueMicros, within(100L));
    assertThat(script.controller.deadlineMicros()).isEqualTo(script.controller.dumpMicros());
    script.silent.add(Signal.PRESSURE);
    assertThat(script.untilStopped()).as("with no further sample").isBetween(10, 11);
    assertStopped(Stop.TARGET);
  }

  @ParameterizedTest
  @CsvSource({
    // The ceiling of a surge, early and late, and on a tong twice as strong.
    "2100, 750, NaN, 25, 400",
    "2100, 400, NaN, 5, 220",
    "4200, 750, NaN, 5, 440",
    // 38 % of the target; and 1.3 times a known surge and 60 N·m, but no less than 220 N·m.
    "2100, 750, NaN, 5, 285",
    "2100, 750, 200, 25, 320",
    "4200, 750, 200, 25, 440"
  })
  void aClimbFromTheStartIsStoppedAboveAnySurge(
      double ratedNm, double targetNm, double surgeNm, double perSecond, double stopNm) {
    script.rated = new Torque(ratedNm);
    script.targetNm = targetNm;
    script.remembering(2, surgeNm, 0).arm().lever = true;
    script.megapascalsPerSecond = perSecond;
    script.run(1).untilStopped();
    assertStopped(Stop.NO_RUN_IN);
    assertThat(script.pull().trace().drive().smooth).isBetween(stopNm, stopNm + 4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1000, -1000})
  void aTestCouplingIsSpared80MillisecondsAheadOfItsLimit(double nmPerSecond) {
    script.fitted.add(Signal.COUPLING_TORQUE);
    script.couplingLimit = new Torque(500.5);
    script.runIn().couplingNmPerSecond = nmPerSecond;
    script.megapascalsPerSecond = 5;
    assertThat(script.untilStopped()).isEqualTo(421);
    assertStopped(Stop.LIMIT);
  }

  @Test
  void theWindowNeverPassesTheRodsMaximum() {
    Torque target = new Torque(800);
    assertThat(Window.around(target, 25, new Torque(1100)))
        .isEqualTo(new Window(target, new Torque(600), new Torque(1000)));
    assertThat(Window.around(target, 25, new Torque(900)).highest().si()).isEqualTo(900);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 25.01, Double.NaN})
  void refusesAWindowThatIsNone(double percent) {
    assertThatThrownBy(() -> Window.around(new Torque(800), percent, null))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void theLimitAllowsForTheRunInAndNotForTheSurge() {
    script.arm().lever = true;
    script.ramp(1.5, 30).ramp(0.6, 30).run(900).ramp(5.35, 600).megapascalsPerSecond = 2;
    script.untilStopped();
    assertStopped(Stop.LIMIT);
    assertThat(script.megapascals).isCloseTo(5.863, within(0.003));
  }

  @Test
  void aSlowClimbBelowTheSurgeIsNoStall() {
    script.arm().lever = true;
    script.ramp(2, 30).ramp(0.6, 30).run(900).megapascalsPerSecond = 0.5;
    assertThat(script.untilStopped()).isEqualTo(NEVER);
  }

  @Test
  void aTestCouplingThatStandsAtItsLimitIsSpared() {
    script.fitted.add(Signal.COUPLING_TORQUE);
    script.couplingLimit = new Torque(50);
    script.couplingNm = 50;
    script.arm().lever = true;
    assertThat(script.run(1).untilStopped()).isEqualTo(1);
    assertStopped(Stop.LIMIT);
  }

  @Test
  void aSurgeIsTimedFromWhereItLeftTheNoise() {
    script.targetNm = 400;
    script.arm().lever = true;
    script.ramp(0.05, 10).run(300).megapascalsPerSecond = 25;
    script.untilStopped();
    assertThat(script.pull().trace().drive().smooth).isBetween(400.0, 404.0);
  }

  @Test
  void aTickWithNoSampleChangesNoForecast() {
    script.strategy = Strategy.DUMP_AHEAD;
    Approach before = script.runIn().ramp(3, 300).pull().approach();
    script.silent.add(Signal.PRESSURE);
    assertThat(script.run(1).pull().approach()).isSameAs(before);
  }

  /**
   * The turn is counted from a tenth of the target above the run-in, and is seen 35 to 60 ms late.
   */
  @ParameterizedTest
  @CsvSource({"true, 1, 1, 65", "true, 1, 2, 130", "true, 2, 1, 43.5", "false, 1, 1, 130"})
  void aJawThatTurnsOnAndOnIsStopped(boolean encoder, int joints, int shoulders, double degrees) {
    if (encoder) {
      script.fitted.add(Signal.ANGLE);
    }
    script.strategy = Strategy.DUMP_AHEAD;
    script.shoulders = shoulders;
    script.radiansPerSecond = 3;
    script.knowing(ModelTong.VALUES, joints).runIn().megapascalsPerSecond = 1;
    double seconds = script.untilStopped() / 1e3 - 0.5;
    assertStopped(Stop.SLOPE_FELL);
    assertThat(seconds - Math.toRadians(degrees) / (encoder ? 3 : 2.89)).isBetween(0.02, 0.075);
  }
}
