package org.rodtong.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rodtong.testing.Needs;

class RainflowTest {
  @Test
  void countsTheExampleOfAstmE1049() throws IOException {
    List<List<Double>> cycles = new ArrayList<>();
    Map<Double, Double> counts = new TreeMap<>();
    Rainflow rainflow =
        new Rainflow(
            (lowest, highest, count) -> {
              cycles.add(List.of(highest - lowest, (highest + lowest) / 2, count));
              counts.merge(highest - lowest, count, Double::sum);
            });
    reference("history.csv").forEach(row -> rainflow.add(row.get(0)));
    rainflow.finish();
    assertThat(cycles)
        .containsExactlyInAnyOrderElementsOf(
            reference("cycles.csv").stream().map(row -> row.subList(0, 3)).toList());
    assertThat(counts)
        .isEqualTo(
            reference("counts.csv").stream()
                .collect(Collectors.toMap(row -> row.get(0), row -> row.get(1))));
  }

  @Property(seed = "1")
  void agreesWithTheStandardsThreePointRule(@ForAll @LongRange(min = 0, max = 9999) long seed) {
    double[] history = history(seed);
    assertThat(counts(history, Rainflow::finish)).isEqualTo(threePoint(history));
  }

  @Property(seed = "1")
  void aRepeatingHistoryCountsTheSameWhereverItIsCut(
      @ForAll @LongRange(min = 0, max = 9999) long seed,
      @ForAll @IntRange(min = 1, max = 79) int cut) {
    double[] history = history(seed);
    double[] turned =
        IntStream.range(0, history.length)
            .mapToDouble(i -> history[(i + cut) % history.length])
            .toArray();
    assertThat(counts(turned, Rainflow::finishRepeating))
        .isEqualTo(counts(history, Rainflow::finishRepeating));
  }

  @Test
  void aCardThatBeginsMidStrokeIsOneWholeCycle() {
    assertThat(counts(new double[] {5, 9, 9, 4, 1, 3}, Rainflow::finishRepeating))
        .isEqualTo(Map.of(8.0, 1.0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSwingThatNeverClosesStillCountsInFixedMemory(boolean growing) {
    int reversals = 3 * Rainflow.MOST_OPEN;
    double[] history =
        IntStream.range(0, reversals)
            .mapToDouble(i -> (i % 2 * 2 - 1) * (growing ? i + 1 : reversals - i))
            .toArray();
    TreeMap<Double, Double> counts = counts(history, Rainflow::finish);
    TreeMap<Double, Double> exact = threePoint(history);
    assertThat(counts.lastKey()).isEqualTo(exact.lastKey());
    assertThat(damage(counts)).isCloseTo(damage(exact), withinPercentage(0.01));
  }

  private static double damage(Map<Double, Double> counts) {
    return counts.entrySet().stream()
        .mapToDouble(one -> Math.pow(one.getKey(), 3) * one.getValue())
        .sum();
  }

  /** Few levels, so that there are plateaus and equal ranges. */
  private static double[] history(long seed) {
    return new Random(seed).ints(80, -6, 7).asDoubleStream().toArray();
  }

  private static TreeMap<Double, Double> counts(double[] history, Consumer<Rainflow> finish) {
    TreeMap<Double, Double> counts = new TreeMap<>();
    Rainflow rainflow =
        new Rainflow(
            (lowest, highest, count) -> counts.merge(highest - lowest, count, Double::sum));
    Arrays.stream(history).forEach(rainflow::add);
    finish.accept(rainflow);
    return counts;
  }

  /** The steps of ASTM E1049, 5.4.4, with the whole history in memory. */
  private static TreeMap<Double, Double> threePoint(double[] history) {
    List<Double> reversals = new ArrayList<>();
    for (double value : history) {
      int n = reversals.size();
      if (n >= 2
          && (value - reversals.get(n - 1)) * (reversals.get(n - 1) - reversals.get(n - 2)) >= 0) {
        reversals.set(n - 1, value);
      } else if (n == 0 || value != reversals.get(n - 1)) {
        reversals.add(value);
      }
    }
    TreeMap<Double, Double> counts = new TreeMap<>();
    List<Double> open = new ArrayList<>();
    for (double value : reversals) {
      open.add(value);
      for (int n = open.size(); n >= 3; n = open.size()) {
        double before = Math.abs(open.get(n - 2) - open.get(n - 3));
        if (Math.abs(value - open.get(n - 2)) < before) {
          break;
        }
        counts.merge(before, n == 3 ? 0.5 : 1, Double::sum);
        open.subList(n - 3, n == 3 ? 1 : n - 1).clear();
      }
    }
    for (int i = 1; i < open.size(); i++) {
      counts.merge(Math.abs(open.get(i) - open.get(i - 1)), 0.5, Double::sum);
    }
    return counts;
  }

  private static List<List<Double>> reference(String name) throws IOException {
    return Files.readAllLines(Needs.reference("astm-e1049/" + name)).stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).map(Double::valueOf).toList())
        .toList();
  }
}
