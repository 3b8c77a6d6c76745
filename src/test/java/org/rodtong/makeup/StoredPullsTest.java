package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.rodtong.calibration.Conditions;
import org.rodtong.makeup.internal.model.Parameter;

/**
 * Simulated pulls that were stored once give the same figures on every machine. So this fails on
 * any change to the method, wanted or not. For one that is wanted, run the benchmarks, then put the
 * new figures into the table.
 */
class StoredPullsTest {
  private static Recording stored(String name) throws IOException {
    try (InputStream in = StoredPullsTest.class.getResourceAsStream("pulls/" + name + ".bin")) {
      return Recording.decode(in.readAllBytes());
    }
  }

  private static String digits(double... figures) {
    return Arrays.stream(figures)
        .mapToObj(figure -> String.format(Locale.ROOT, "%.6f", figure))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "pulls/joints.csv", numLinesToSkip = 1)
  void aJointReplaysToItsFigures(String name, String reason, String figures) throws IOException {
    Recording recording = stored(name);
    Controller controller = Controller.atStartOf(recording.stored);
    for (int step = 0; controller.finished() == null; step++) {
      controller = controller.after(recording.steps().get(step).tick());
    }
    FinishedPull finished = controller.finished();
    Judgement judgement = finished.judge();
    JointResult result = judgement.result();

    assertThat(result.reasons().stream().map(Finding::code).findFirst().orElse("none"))
        .isEqualTo(reason);
    assertThat(figures(finished, judgement)).isEqualTo(figures);
  }

  static String figures(FinishedPull finished, Judgement judgement) {
    JointResult result = judgement.result();
    return digits(
        1e3 * finished.ended.pull().stopSeconds(),
        1e3 * finished.ended.pull().approach().forecast().dumpSeconds(),
        result.finalTorque().si(),
        result.shutOffTorque() == null ? Double.NaN : result.shutOffTorque().si(),
        result.speed().si(),
        1e3 * judgement.memory().learned.belief.mean().get(Parameter.DUMP_DELAY));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "pulls/runs.csv", numLinesToSkip = 1)
  void aRunOnACouplingGivesItsPoints(String name, String figures) throws IOException {
    assertThat(figures(List.of(stored(name + "-1"), stored(name + "-2")))).isEqualTo(figures);
  }

  static String figures(List<Recording> recordings) {
    List<StaticPoints.Taken> taken =
        recordings.stream()
            .map(each -> new StaticPoints.Taken(1, new CouplingPull(each), each.setup().stopAt()))
            .toList();
    StaticPoints run = new StaticPoints(taken, recordings.get(0).setup().rig().strategy());
    Conditions.Correction correction = run.correction();
    return digits(run.points().stream().mapToDouble(point -> point.torque().si()).toArray())
        + " "
        + digits(
            correction.added().si(),
            correction.uncertainty().si(),
            run.inertia().extraTorque().si());
  }
}
