package org.rodtong.makeup.internal.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rodtong.makeup.internal.coupling.BenchTrace.through;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rodtong.makeup.Strategy;
import org.rodtong.units.Torque;

/** Straight climbs of a tong that gives 150 N·m a MPa less 30, and whose coupling trails 15 ms. */
class CouplingFitTest {
  private static final List<Double> TWO_SPEEDS = List.of(3000.0, 3000.0, 800.0, 3000.0, 800.0);

  private static CouplingFit run(List<Double> rates, double ripple) {
    return new CouplingFit(
        IntStream.range(0, rates.size())
            .mapToObj(i -> new CouplingFit.Taken(i, pull(rates.get(i), ripple, i), new Torque(900)))
            .toList(),
        Strategy.DUMP_AHEAD);
  }

  private static CouplingSignals pull(double nmPerSecond, double ripple, double phase) {
    double end = 0.5 + 1600 / nmPerSecond;
    DoubleUnaryOperator nm = through(0.5, 0, end, 1600);
    DoubleUnaryOperator open = through(0, 0, 0.03, 1, end, 1, end + 0.1, 0);
    BenchTrace trace = new BenchTrace();
    trace.newtonMetres =
        at -> nm.applyAsDouble(at) * (1 + ripple * Math.sin(nm.applyAsDouble(at) / 120 + phase));
    trace.megapascals =
        at -> open.applyAsDouble(at) * (nm.applyAsDouble(at) + 30 + 0.015 * nmPerSecond) / 150;
    trace.dumpSeconds = end - 0.03;
    return trace.until(end + 0.4);
  }

  @Test
  void climbsAtTwoSpeedsMeasureTheDrag() {
    CouplingFit run = run(TWO_SPEEDS, 0);
    assertThat(run.points())
        .hasSize(5)
        .allSatisfy(
            point ->
                assertThat(point.torque().si())
                    .isCloseTo(150 * point.pressure().megapascals() - 30, within(2.0)));
    assertThat(run.correction().skewSeconds()).isCloseTo(0.015, within(0.001));
    assertThat(run.sound()).containsExactly(0, 1, 3);
  }

  @Test
  void climbsAtOneSpeedLeaveTheCorrectionUncertain() {
    assertThat(run(List.of(3000.0, 3000.0, 3000.0), 0).correction().uncertainty().si())
        .isGreaterThan(3 * run(TWO_SPEEDS, 0).correction().uncertainty().si());
  }

  @Test
  void aRoughTongKeepsItsPointsAndIsLessCertain() {
    CouplingFit rough = run(TWO_SPEEDS, 0.03);
    assertThat(rough.points()).hasSize(5);
    assertThat(rough.correction().uncertainty().si())
        .isGreaterThan(2 * run(TWO_SPEEDS, 0).correction().uncertainty().si());
  }
}
