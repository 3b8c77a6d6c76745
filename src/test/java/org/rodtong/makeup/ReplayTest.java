package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rodtong.simulator.Defect;
import org.rodtong.simulator.SensorFault;
import org.rodtong.testing.SteppedJob;
import org.rodtong.testing.SteppedJob.Made;
import org.rodtong.units.Torque;

class ReplayTest {
  @ParameterizedTest
  @EnumSource
  void storedPullsOfEveryKindReplayToTheSameDecisionsAndVerdict(Strategy strategy) {
    SteppedJob job = SteppedJob.typical(strategy);
    job.rig.writeRelief(job.tong.stallPressure(new Torque(700)));
    for (Defect defect :
        List.of(
            Defect.NONE,
            Defect.NONE,
            Defect.YIELDING,
            Defect.CROSS_THREAD,
            Defect.RELEASED_EARLY)) {
      assertReplays(job.pull(defect));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FROZEN", "NOT_A_NUMBER", "SPIKE"})
  void anAbortedPullReplaysToo(SensorFault fault) {
    SteppedJob job = SteppedJob.typical(Strategy.SLOW_THEN_DUMP).learn(1);
    job.eachTick =
        controller -> {
          if (controller.outputs().slow()) {
            job.rig.failSensor(fault);
            job.eachTick = unused -> {};
          }
        };
    Made made = job.pull();

    assertThat(made.result().verdict()).isEqualTo(Verdict.ABORTED);
    assertReplays(made);
  }

  @Test
  void anotherTargetGivesOtherDecisions() {
    Recording real = SteppedJob.typical(Strategy.DUMP_AHEAD).pull().recording();
    Recording altered =
        Internals.recording(real.setup().stoppingAt(new Torque(700)), real, real.steps());

    Replay replay = Replay.of(altered);

    assertThat(replay.identical()).isFalse();
    assertThat(replay.replayed().get(0).seconds()).isLessThan(replay.recorded().get(0).seconds());
  }

  private static void assertReplays(Made made) {
    Replay replay = Replay.of(Recording.decode(made.recording().encode()));
    assertThat(replay.identical()).as("%s", replay).isTrue();
    assertThat(replay.result()).isEqualTo(made.result());
  }
}
