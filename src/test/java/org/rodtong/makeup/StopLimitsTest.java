package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rodtong.makeup.Script.NEVER;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rodtong.makeup.internal.control.Plan;
import org.rodtong.makeup.internal.control.Stop;
import org.rodtong.makeup.internal.finding.Reason;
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
  void lettingGoAfterTheShoulderEndsThePullAndPushingAgainDoesNotRestoreRun() {
    script.load().lever = false;
    script.run(1);
    assertStopped(Stop.RELEASED);
    script.lever = true;
    assertThat(script.until(state -> state.outputs().run(), 4000)).isEqualTo(NEVER);
  }

  @Test
  void withNoLeverInputALoadedJointThatLosesItsPressureEndsThePull() {
    script.fitted.remove(Signal.LEVER);
    assertThat(script.load().ramp(0, 40).untilStopped()).isBetween(1, 165);
    assertThat(script.controller.outputs().run()).isFalse();
    assertThat(script.untilClosed()).isBetween(250, 251);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void runStaysOnThroughEightSecondsOfPauseInTheRunIn(boolean leverInput) {
    if (!leverInput) {
      script.fitted.remove(Signal.LEVER);
    }
    script.runIn().lever = false;
    script.ramp(0, 20).run(7900).lever = true;
    assertThat(script.ramp(0.6, 30).run(500).controller.phase()).isEqualTo(Phase.PULLING);

    script.lever = false;
    assertThat(script.ramp(0, 20).until(state -> !state.outputs().run(), 9000))
        .isBetween(7980, 8170);
    assertStopped(Stop.RELEASED);
    assertThat(script.release().result().reasons()).containsExactly(Reason.NO_SHOULDER.with());
  }

  @ParameterizedTest
  @EnumSource(names = {"REVERSE", "ANGLE"})
  void reversingInAPauseEndsThePullWithNoShoulder(Signal shownBy) {
    script.fitted.add(shownBy);
    script.radiansPerSecond = 3;
    script.runIn().lever = false;
    script.radiansPerSecond = 0;
    script.ramp(0, 20).run(300).reverse = true;
    script.radiansPerSecond = -3;
    assertThat(script.untilStopped()).isBetween(1, 200);
    assertStopped(Stop.RELEASED);
    script.reverse = false;
    assertThat(script.release().result().reasons()).containsExactly(Reason.NO_SHOULDER.with());
  }

  @Test
  void aQuietSensorThatStoodStillInAPauseIsNotFrozen() {
    script.runIn().lever = false;
    script.ramp(0, 20).frozen = true;
    script.run(1000).lever = true;
    script.run(10).frozen = false;
    assertThat(script.ramp(0.6, 30).run(300).fault()).isEmpty();
    assertThat(script.controller.outputs().run()).isTrue();
  }

  @Test
  void aSensorThatFrozeInAPauseIsCaughtWhenThePullGoesOn() {
    script.runIn().lever = false;
    script.ramp(0, 20).frozen = true;
    script.run(1000).lever = true;
    assertThat(script.untilFault()).isBetween(1, 42);
    assertThat(script.fault()).isEqualTo("sensor_frozen");
  }

  @Test
  void aStopInAPauseDropsRun() {
    script.runIn().lever = false;
    script.ramp(0, 20).run(300).tell(Command.STOP);
    assertStopped(Stop.FAULT);
  }

  @Test
  void aPullEndsAfterThreeMinutes() {
    script.sampleMillis = 20;
    script.runIn();
    assertThat(script.until(state -> !state.outputs().run(), 200_000)).isEqualTo(180_002 - 930);
    assertStopped(Stop.TIMEOUT);
  }

  /** The window's top is 5.45 MPa, to which the drag adds, and the rating is 14 MPa. */
  @ParameterizedTest
  @CsvSource({"750, 4.9, 5.9", "2100, 12.5, 14.02"})
  void aReliefValveThatIsSetTooHighIsOverruled(double targetNm, double least, double most) {
    script.targetNm = targetNm;
    script.runIn().ramp(least - 1, 600).megapascalsPerSecond = 2;
    script.untilStopped();
    assertThat(script.pull().stop()).isIn(Stop.TARGET, Stop.LIMIT);
    assertThat(script.controller.outputs().run()).isFalse();
    assertThat(script.megapascals).isBetween(least, most);
  }

  @ParameterizedTest
  @CsvSource({"HAND_SET_RELIEF, 300", "DUMP_AHEAD, 1200"})
  void aStalledTongIsDumped(Strategy strategy, int millis) {
    script.strategy = strategy;
    assertThat(script.runIn().ramp(3, 300).untilStopped()).isBetween(millis, millis + 12);
    assertStopped(Stop.STALLED);
  }

  @Test
  void aDumpIsMadeAtAMomentThatWasAnnounced() {
    script.strategy = Strategy.DUMP_AHEAD;
    script.runIn().megapascalsPerSecond = 10;
    script.until(state -> state.dumpMicros() < script.micros + 15_000, 1000);
    long dueMicros = script.controller.dumpMicros();
    assertThat(script.controller.deadlineMicros()).isEqualTo(dueMicros);
    script.silent.add(Signal.PRESSURE);
    script.untilStopped();
    assertThat(script.micros - dueMicros).as("with no further sample").isBetween(0L, 1000L);
    assertStopped(Stop.TARGET);
  }

  @Test
  void aValveThatIsStatedToBeSlowIsDumpedSooner() {
    assertThat(millisToDump(20) - millisToDump(48)).isBetween(20, 40);
  }

  private static int millisToDump(int valveMillis) {
    Script script = new Script();
    script.strategy = Strategy.DUMP_AHEAD;
    script.valveDelay = Duration.ofMillis(valveMillis);
    script.runIn().megapascalsPerSecond = 10;
    return script.untilStopped();
  }

  /** The drive is the joint's torque and up to 60 N·m of drag. */
  @ParameterizedTest
  @CsvSource({"750, 25", "750, 5", "400, 5"})
  void aClimbFromTheStartIsStoppedByTheTarget(double targetNm, double perSecond) {
    script.strategy = Strategy.DUMP_AHEAD;
    script.targetNm = targetNm;
    script.arm().lever = true;
    script.megapascalsPerSecond = perSecond;
    script.run(1).untilStopped();
    assertStopped(Stop.TARGET);
    assertThat(script.pull().trace().drive().smooth)
        .isBetween(0.6 * targetNm, 1.05 * targetNm + 60);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1000, -1000})
  void aTestCouplingIsSpared80MillisecondsAheadOfItsLimit(double nmPerSecond) {
    script.fitted.add(Signal.COUPLING_TORQUE);
    script.couplingLimit = new Torque(500.5);
    script.runIn().couplingNmPerSecond = nmPerSecond;
    script.megapascalsPerSecond = 5;
    assertThat(script.untilStopped()).isBetween(421, 425);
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
  void aSurgeDoesNotRaiseTheLimit() {
    script.arm().lever = true;
    script.ramp(1.5, 30).ramp(0.6, 30).run(900).ramp(4, 600).megapascalsPerSecond = 2;
    script.untilStopped();
    assertThat(script.controller.outputs().run()).isFalse();
    assertThat(script.megapascals).isBetween(4.9, 5.9);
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
  void aTickWithNoSampleChangesNoForecast() {
    script.strategy = Strategy.DUMP_AHEAD;
    Plan before = script.runIn().ramp(3, 300).pull().plan();
    script.silent.add(Signal.PRESSURE);
    assertThat(script.run(1).pull().plan()).isSameAs(before);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aJawThatTurnsOnAndOnIsStopped(int shoulders) {
    script.fitted.add(Signal.ANGLE);
    script.strategy = Strategy.DUMP_AHEAD;
    script.shoulders = shoulders;
    script.radiansPerSecond = 3;
    script.runIn().ramp(3.5, 200).megapascalsPerSecond = 0.2;
    double degrees = Math.toDegrees(3 * script.untilStopped() / 1e3);
    assertStopped(Stop.SLOPE_FELL);
    assertThat(degrees).isBetween(5.0, 50.0 * shoulders);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 40})
  void aLeverSwitchThatTrailsTheFallOfPressureAllowsNoSecondHit(int lateMillis) {
    script.runIn().ramp(2.4, 250).ramp(0, 40).run(lateMillis).lever = false;
    assertThat(script.run(1).controller.outputs().run()).isFalse();
    assertThat(script.release().result().reasons())
        .isNotEmpty()
        .doesNotContain(Reason.NO_SHOULDER.with());
  }
}
