package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rodtong.driver.Input;
import org.rodtong.testing.FaultTrial;
import org.rodtong.testing.SteppedJob;

/** A quick share of the fault benchmark's pulls. {@link FaultTrial} holds the checks. */
class FaultTest {
  @ParameterizedTest
  @EnumSource(names = {"SLOW_THEN_DUMP", "DUMP_AHEAD", "PROPORTIONAL_RELIEF"})
  void everyFaultEndsSafelyAndLeavesATongThatStillWorks(Strategy strategy) {
    for (long seed = 0; seed < 6; seed++) {
      SteppedJob job = SteppedJob.drawn(strategy, seed % 2 == 0, seed).learn(seed % 3 == 0 ? 0 : 2);
      for (FaultTrial.Kind kind : FaultTrial.Kind.values()) {
        FaultTrial.run(job, kind, 1000 * seed + kind.ordinal());
      }
      assertThat(job.pull().result().reasons()).as("seed %d", seed).isEmpty();
    }
  }

  @Test
  void dumpsWhenTheAngleFreezes() {
    SteppedJob job = SteppedJob.typical(Strategy.SLOW_THEN_DUMP).learn(2);
    job.eachTick =
        controller ->
            job.rig.stickEncoder(
                controller.phase() == Phase.PULLING && controller.outputs().slow());

    SteppedJob.Made made = job.pull();

    assertThat(made.reason()).isEqualTo("angle_frozen");
    assertThat(made.errorPercent()).isLessThan(-30);
  }

  @Test
  void withoutALeverInputTheFlowOfAHeldLeverPreventsArming() {
    SteppedJob.Draw draw =
        LongStream.range(0, 100)
            .mapToObj(SteppedJob.Draw::inEnvelope)
            .filter(drawn -> drawn.tong().valves().dumpBackPressure().megapascals() > 0.15)
            .findFirst()
            .orElseThrow();
    SteppedJob job = new SteppedJob(draw, Strategy.DUMP_AHEAD, Set.of(Input.PRESSURE), 1).learn(2);
    job.rig.holdLever(10);
    job.pull(
        () -> {
          job.loop.arm(job.setup(), job.memory);
          job.eachTick = controller -> assertThat(job.rig.run()).isFalse();
        });

    assertThat(job.controller.fault().code()).isEqualTo("not_at_rest");
  }

  @Test
  void abortsOnASpikeWithinOneSampleOfAFastTongsSlowSensor() {
    long seed = 100_247;
    SteppedJob job = SteppedJob.drawn(Strategy.DUMP_AHEAD, false, seed).learn(2);
    for (int trial = 3; trial <= 123; trial += 15) {
      assertThat(FaultTrial.run(job, FaultTrial.Kind.SPIKE, 1000 * seed + trial))
          .isLessThan(job.tong.sensor().periodSeconds() + 0.002);
    }
  }
}
