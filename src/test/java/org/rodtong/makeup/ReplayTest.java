package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rodtong.problem.BadInputException;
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
        new Recording(
            real.setup().stoppingAt(new Torque(700)),
            real.memory(),
            real.zeroPa(),
            real.leadIn(),
            real.steps());

    Replay replay = Replay.of(altered);

    assertThat(replay.identical()).isFalse();
    assertThat(replay.replayed().get(0).seconds()).isLessThan(replay.recorded().get(0).seconds());
  }

  @Test
  void aTraceAndAMemoryOfFormat1StillOpen() throws IOException {
    Recording recording = Recording.decode(resource("trace-format-1.bin"));
    Memory memory = Memory.decode(resource("memory-format-1.bin"));

    assertThat(recording.setup().window().target().si()).isEqualTo(780);
    assertThat(recording.setup().rig().strategy()).isEqualTo(Strategy.SLOW_THEN_DUMP);
    assertThat(
            recording.curve().stream()
                .mapToDouble(point -> point.torque().si())
                .max()
                .orElseThrow())
        .isCloseTo(790, within(15.0));
    assertThat(recording.curve().get(recording.curve().size() - 1).angle().degrees())
        .isBetween(150.0, 240.0);
    assertThat(Replay.of(recording).recorded())
        .extracting(Replay.Decision::change)
        .containsExactly(Replay.Change.SLOW_ON, Replay.Change.RUN_OFF);
    assertThat(memory.joints()).isEqualTo(3);
    assertThat(memory.belief.mean().get(Parameter.DUMP_DELAY)).isCloseTo(0.025, within(0.003));
    assertThat(memory.belief.mean().exp(Parameter.INERTIA)).isCloseTo(0.45, within(0.03));
  }

  @Test
  void aDamagedOrNewerTraceIsRefusedInWords() throws IOException {
    byte[] whole = resource("trace-format-1.bin");
    byte[] newer = whole.clone();
    newer[0] = 2;

    assertThatThrownBy(() -> Recording.decode(newer))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("newer release");
    for (int length : new int[] {0, 1, 100, whole.length - 1}) {
      assertThatThrownBy(() -> Recording.decode(Arrays.copyOf(whole, length)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("damaged");
    }
  }

  @Test
  void aTraceWithNoStartIsRefusedInWords() throws IOException {
    Recording whole = Recording.decode(resource("trace-format-1.bin"));
    byte[] bytes =
        new Recording(whole.setup(), whole.memory(), 0, List.of(), whole.steps()).encode();
    assertThatThrownBy(() -> Recording.decode(bytes)).hasMessageContaining("damaged");
  }

  private static void assertReplays(Made made) {
    Replay replay = Replay.of(Recording.decode(made.recording().encode()));
    assertThat(replay.identical()).as("%s", replay).isTrue();
    assertThat(replay.result()).isEqualTo(made.result());
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = ReplayTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }
}
