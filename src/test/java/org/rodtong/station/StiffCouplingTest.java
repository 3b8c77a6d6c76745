package org.rodtong.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rodtong.calibration.Point;
import org.rodtong.makeup.Strategy;
import org.rodtong.problem.HardwareException;
import org.rodtong.simulator.Easing;
import org.rodtong.simulator.RodSpec;
import org.rodtong.simulator.TongSpec;
import org.rodtong.store.Database;
import org.rodtong.testing.SteppedBench;
import org.rodtong.units.Angle;
import org.rodtong.units.Speed;
import org.rodtong.units.Temperature;
import org.rodtong.units.Torque;

/** A fast tong on a stiff coupling, where a low pull is dumped just after its shoulder. */
class StiffCouplingTest {
  private static final TongSpec FAST = TongSpec.typical().withSpeed(Speed.ofRpm(36));
  private static final RodSpec STIFF =
      new RodSpec(
          new Torque(2000),
          Angle.ofDegrees(20),
          Easing.SMOOTH,
          0.1,
          new Torque(15),
          Angle.ofDegrees(90));

  private Database database;

  @BeforeEach
  void open(@TempDir Path folder) {
    database = Database.open(folder);
  }

  @AfterEach
  void close() {
    database.close();
  }

  private GuidedRun.Measured measure(SteppedBench bench, double topNm) {
    RunPlan plan = new RunPlan(3, 1, 1, new Torque(300), new Torque(topNm), new Temperature(35));
    try (GuidedRun run = bench.open(database, new RunOrder("T", null, null, null, plan))) {
      while (!run.isComplete()) {
        bench.pull(run);
      }
      return run.measure();
    }
  }

  private static void assertOnTheCurve(List<Point> points, double percent) {
    assertThat(points)
        .hasSize(3)
        .allSatisfy(
            point ->
                assertThat(point.torque().si())
                    .isCloseTo(FAST.stallTorque(point.pressure()).si(), withinPercentage(percent)));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aSlowValveIsClosedEarlySoThatEachPullReachesItsStep(long seed) {
    SteppedBench bench = new SteppedBench(FAST, STIFF, Strategy.SLOW_THEN_DUMP, seed);

    List<Point> points = measure(bench, 800).points();

    assertOnTheCurve(points, 3);
    assertThat(points.get(1).torque().si()).isCloseTo(550, withinPercentage(1));
    assertThat(points.get(2).torque().si()).isGreaterThan(700);
    assertThat(bench.rig.lastPull().number()).as("no pull is repeated").isEqualTo(4);
    assertThat(bench.highestNm).isLessThan(840);
  }

  @Test
  void withOnlyADumpValveItIsAimedFurtherPastEachStep() {
    SteppedBench bench = new SteppedBench(FAST, STIFF, Strategy.DUMP_AHEAD, 1);
    assertOnTheCurve(measure(bench, 1800).points(), 2);
  }

  @Test
  void whereItMayGoNoFurtherAFewReadingsGiveNoPoint() {
    SteppedBench bench =
        new SteppedBench(FAST.withSpeed(Speed.ofRpm(50)), STIFF, Strategy.DUMP_AHEAD, 1);
    bench.slowsWhenAsked = false;
    assertThatThrownBy(() -> measure(bench, 800))
        .isInstanceOf(HardwareException.class)
        .hasMessageContainingAll("too few readings", "slow it down");
    assertThat(bench.highestNm).isLessThan(840);
  }
}
