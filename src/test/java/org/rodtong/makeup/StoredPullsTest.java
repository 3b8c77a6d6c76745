package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.rodtong.calibration.Conditions;
import org.rodtong.simulator.Defect;
import org.rodtong.simulator.RodSpec;
import org.rodtong.testing.SteppedJob;
import org.rodtong.testing.SteppedJob.Draw;
import org.rodtong.testing.SteppedJob.Made;
import org.rodtong.testing.WornRigs;
import org.rodtong.units.Angle;

/**
 * Simulated pulls that were stored once give the same figures on every machine. So this fails on
 * any change to the method, wanted or not. For one that is wanted, run the benchmarks, then write
 * the tables anew and read their difference:
 *
 * <pre>mvn -Dquick test -Dtest=StoredPullsTest -DwriteFigures</pre>
 *
 * <p>That also records the joints anew, since a pull that one method stopped shows another a valve
 * that opens at the wrong time. The pulls on a test coupling are kept.
 */
class StoredPullsTest {
  private static final Path FOLDER = Path.of("src/test/resources/org/rodtong/makeup/pulls");

  private static final boolean WRITES = Boolean.getBoolean("writeFigures");

  @Test
  void eachJointReplaysToItsFigures() throws IOException {
    if (WRITES) {
      recordJoints();
    }
    List<String> rows = new ArrayList<>();
    rows.add("pull,reason,stop_ms final_nm uncertainty_nm shut_off_nm rad_per_s delay_ms");
    for (String name : names("joints.csv")) {
      rows.add(name + "," + joint(name));
    }
    assertTable("joints.csv", rows);
  }

  @Test
  void eachRunOnACouplingGivesItsPoints() throws IOException {
    List<String> rows = new ArrayList<>();
    rows.add("run,point_nm added_nm uncertainty_nm inertia_nm");
    for (String name : names("runs.csv")) {
      rows.add(name + "," + run(List.of(stored(name + "-1"), stored(name + "-2"))));
    }
    assertTable("runs.csv", rows);
  }

  private static void assertTable(String table, List<String> rows) throws IOException {
    if (WRITES) {
      Files.writeString(FOLDER.resolve(table), String.join("\n", rows) + "\n");
    }
    assertThat(rows)
        .hasSizeGreaterThan(1)
        .containsExactlyElementsOf(Files.readAllLines(FOLDER.resolve(table)));
  }

  private static List<String> names(String table) throws IOException {
    return Files.readAllLines(FOLDER.resolve(table)).stream()
        .skip(1)
        .map(row -> row.substring(0, row.indexOf(',')))
        .toList();
  }

  private static Recording stored(String name) throws IOException {
    return Recording.decode(Files.readAllBytes(FOLDER.resolve(name + ".bin")));
  }

  private static String digits(double... figures) {
    return Arrays.stream(figures)
        .mapToObj(figure -> String.format(Locale.ROOT, "%.6f", figure))
        .collect(Collectors.joining(" "));
  }

  private static String joint(String name) throws IOException {
    Recording recording = stored(name);
    Controller controller = Controller.atStartOf(recording.stored);
    for (Recording.Step step : recording.steps()) {
      controller = controller.after(step.tick());
    }
    assertThat(controller.finished()).as("%s closes on its last tick", name).isNotNull();
    Judgement judgement = controller.finished().judge();
    JointResult result = judgement.result();
    assertThat(judgement.uncertainty()).as("%s: %s", name, result).isNotNull();
    return result.reasons().stream().map(Finding::code).findFirst().orElse("none")
        + ","
        + digits(
            1e3 * controller.finished().ended.pull().stopSeconds(),
            result.finalTorque().si(),
            judgement.uncertainty().si(),
            result.shutOffTorque() == null ? Double.NaN : result.shutOffTorque().si(),
            result.speed() == null ? Double.NaN : result.speed().si(),
            1e3 * judgement.memory().learned.deadSeconds());
  }

  private static void recordJoints() throws IOException {
    SteppedJob slow = job(WornRigs.typical(), Strategy.SLOW_THEN_DUMP, true);
    store("slow-first", slow.pull());
    store("slow", slow.learn(3).pull());
    store("slow-yielding", slow.pull(Defect.YIELDING));
    store("slow-slip", slow.pull(Defect.JAW_SLIP));
    SteppedJob dump = job(Draw.typical(), Strategy.DUMP_AHEAD, false);
    store("dump-first", dump.pull());
    store("dump", dump.learn(6).pull());
    store("dump-released", dump.pull(Defect.RELEASED_EARLY));
    store("dump-galled", dump.pull(Defect.GALLED));
    store("dump-yielding", dump.pull(Defect.YIELDING));
    dump.changeRods(RodSpec.typical(dump.rods.target(), Angle.ofDegrees(500)));
    store("dump-long-run-in", dump.pull());
    store("relief", job(WornRigs.typical(), Strategy.PROPORTIONAL_RELIEF, true).learn(2).pull());
    SteppedJob handSet = job(WornRigs.typical(), Strategy.HAND_SET_RELIEF, true);
    handSet.setReliefByHand();
    store("hand-set", handSet.learn(2).pull());
  }

  private static SteppedJob job(Draw draw, Strategy strategy, boolean angle) {
    return WornRigs.job(draw, strategy, angle, 2);
  }

  private static void store(String name, Made made) throws IOException {
    Files.write(FOLDER.resolve(name + ".bin"), made.recording().encode());
  }

  private static String run(List<Recording> recordings) {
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
