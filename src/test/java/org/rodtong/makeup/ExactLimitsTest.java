package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rodtong.makeup.internal.control.Approach;
import org.rodtong.makeup.internal.control.Faults;
import org.rodtong.makeup.internal.control.Forecast;
import org.rodtong.makeup.internal.control.Pull;
import org.rodtong.makeup.internal.control.Shoulder;
import org.rodtong.makeup.internal.control.Stop;
import org.rodtong.makeup.internal.control.Zero;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.RecentReadings;
import org.rodtong.makeup.internal.signal.SampleHistory;
import org.rodtong.makeup.internal.signal.Trace;

/** At a limit itself, to the microsecond or the pascal, the controller takes the safe side. */
class ExactLimitsTest {
  private final Script script = new Script();

  @Test
  void aFreezeIsAFaultOnTheTickThatTheLoopIsWokenFor() {
    script.runIn().frozen = true;
    script.micros = script.controller.deadlineMicros() - 1000;
    assertThat(script.run(1).fault()).isEqualTo("sensor_frozen");
  }

  @Test
  void aFreezeCountsIfTheLastChangeCameWithTheStop() {
    script.runIn().lever = false;
    script.run(1).frozen = true;
    assertThat(script.run(45).fault()).isEqualTo("sensor_frozen");
  }

  @Test
  void aDumpIsMadeAtItsMoment() {
    Pull pull = script.runIn().pull();
    Tick tick =
        new Tick(
            script.micros + 500,
            List.of(new Reading(Signal.LEVER, script.micros, 1, false)),
            Command.NONE,
            null);
    Forecast due = new Forecast(pull.trace().seconds(tick.micros()), 0, null, null, false);
    Approach approach = new Approach(KnownConditions.NEVER, due, pull.approach().ramp(), 0, false);
    Pull planned =
        new Pull(
            pull.memory(), pull.trace(), pull.shoulder(), approach, 0, null, KnownConditions.NEVER);

    assertThat(planned.after(tick, new RecentReadings(script.setup().rig(), 0).after(tick)).stop())
        .isEqualTo(Stop.TARGET);
    assertThat(approach.reasonToStop(pull.trace(), due.dumpSeconds())).isEqualTo(Stop.TARGET);
  }

  @Test
  void anAngleIsFrozenAfterATenthOfASecond() {
    SampleHistory drive = SampleHistory.EMPTY.plus(0, 60).plus(0.1, 700);
    Trace trace =
        new Trace(
            script.setup(),
            0,
            0,
            2,
            drive,
            SampleHistory.EMPTY.plus(0, 1),
            SampleHistory.EMPTY,
            0,
            0,
            0);
    assertThat(Faults.frozenAngle(trace)).isNotNull();
  }

  @Test
  void aFrozenAngleCountsOnTheTickOfTheStop() {
    int millis = stickTheEncoder(new Script()).untilFault();
    stickTheEncoder(script).run(millis - 1).lever = false;
    assertThat(script.run(1).fault()).isEqualTo("angle_frozen");
  }

  private static Script stickTheEncoder(Script script) {
    script.fitted.add(Signal.ANGLE);
    script.radiansPerSecond = 3;
    script.runIn().radiansPerSecond = 0;
    return script.run(30).ramp(2, 40);
  }

  @Test
  void aValveIsStuckAtTheEndOfItsGraceAndAtTheLeastPressure() {
    script.valveDelay = Duration.ofMillis(80);
    script.frozen = true;
    script.megapascals = 1.1;
    assertThat(script.start().run(199).fault()).isEmpty();
    script.megapascals = 1.05;
    assertThat(script.run(1).fault()).isEqualTo("valve_stuck");
  }

  @Test
  void aTwentiethOfTheRatingIsNoZero() {
    assertThat(Zero.fault(script.setup(), TongMemory.blank(script.setup()), 0.05 * 14e6).code())
        .isEqualTo("zero_offset");
  }

  @Test
  void aSurgeHasItsHighCeilingForLessThan150Milliseconds() {
    SampleHistory drive = SampleHistory.EMPTY.plus(0, 0).plus(0.15, 300);
    Trace trace =
        new Trace(
            script.setup(), 0, 0, 2, drive, SampleHistory.EMPTY, SampleHistory.EMPTY, 0, 1, 0);
    assertThat(Shoulder.AHEAD.hasNoRunIn(trace, TongMemory.blank(script.setup()))).isTrue();
  }
}
