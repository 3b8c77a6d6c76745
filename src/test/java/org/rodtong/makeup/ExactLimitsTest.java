package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rodtong.makeup.internal.control.Plan;
import org.rodtong.makeup.internal.control.Pull;
import org.rodtong.makeup.internal.control.Stop;
import org.rodtong.makeup.internal.control.Zero;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.RecentReadings;

/** At a limit itself, to the microsecond or the pascal, the controller takes the safe side. */
class ExactLimitsTest {
  private final Script script = new Script();

  @Test
  void aFreezeIsAFaultOnTheTickThatTheLoopIsWokenFor() {
    script.runIn().frozen = true;
    script.micros = script.run(30).controller.deadlineMicros() - 1000;
    assertThat(script.run(1).fault()).isEqualTo("sensor_frozen");
  }

  @Test
  void aFreezeCountsIfTheLastChangeCameOnTheLastTickWithTheLeverHeld() {
    script.load().lever = false;
    script.frozen = true;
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
    Plan due =
        new Plan(
            pull.plan().valves(), pull.trace().seconds(tick.micros()), KnownConditions.NEVER, 0);
    Pull planned = new Pull(pull.progress(), due, pull.stroke(), null, KnownConditions.NEVER);

    assertThat(planned.after(tick, new RecentReadings(script.setup().rig(), 0).after(tick)).stop())
        .isEqualTo(Stop.TARGET);
  }

  @Test
  void lettingGoOnTheTickOfAFrozenAngleAllowsNoSecondHit() {
    int millis = stickTheEncoder(new Script()).untilFault();
    stickTheEncoder(script).run(millis - 1).lever = false;
    assertThat(script.run(1).controller.outputs().run()).isFalse();
  }

  private static Script stickTheEncoder(Script script) {
    script.fitted.add(Signal.ANGLE);
    script.radiansPerSecond = 3;
    script.runIn().radiansPerSecond = 0;
    return script.run(30).ramp(2.6, 40);
  }

  @Test
  void aValveIsStuckAtTheEndOfItsGraceAndAtTheLeastPressure() {
    script.valveDelay = Duration.ofMillis(80);
    script.frozen = true;
    script.lever = true;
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
}
