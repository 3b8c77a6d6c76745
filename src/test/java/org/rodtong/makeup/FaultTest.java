package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rodtong.testing.FaultTrial;
import org.rodtong.testing.SteppedJob;

/** A quick share of the fault benchmark's pulls. {@link FaultTrial} holds the checks. */
class FaultTest {
  @ParameterizedTest
  @EnumSource(names = {"SLOW_THEN_DUMP", "DUMP_AHEAD", "PROPORTIONAL_RELIEF"})
  void everyFaultEndsSafelyAndLeavesATongThatStillWorks(Strategy strategy) {
    for (long seed = 0; seed < 6; seed++) {
      SteppedJob job = SteppedJob.drawn(strategy, seed % 2 == 0, seed).learn(seed % 3 == 0 ? 0 : 2);
      for (int round = 0; round < 3; round++) {
        for (FaultTrial.Kind kind : FaultTrial.Kind.values()) {
          FaultTrial.run(job, kind, 1000 * seed + 20 * round + kind.ordinal());
        }
      }
      assertThat(job.pull().result().verdict()).as("seed %d", seed).isEqualTo(Verdict.ACCEPTED);
    }
  }
}
