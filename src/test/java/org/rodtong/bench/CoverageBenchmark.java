package org.rodtong.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import org.rodtong.calibration.Budget;
import org.rodtong.calibration.SimulatedWorkshop;
import org.rodtong.calibration.SimulatedWorkshop.Trial;
import org.rodtong.calibration.Weights;

/**
 * How often the stated uncertainty covers the truth, over 1,000 simulated calibrations in each of
 * several workshops. The baseline is the textbook budget: the chosen model's covariance, with one
 * standard deviation for the whole range and no allowance for few points.
 */
public final class CoverageBenchmark {
  private static final int RUNS = 1000;
  private static final List<Double> MEGAPASCALS = List.of(2.8, 5.6, 8.4, 11.2, 14.0);

  private CoverageBenchmark() {}

  public static void main(String[] args) {
    long seed = args.length > 0 ? Long.parseLong(args[0]) : 1;
    SimulatedWorkshop laboratory = SimulatedWorkshop.LABORATORY;
    System.out.println("Coverage in % over the range, and at 20, 40, 60, 80 and 100 % of it");
    report("Laboratory instruments, pulls scatter 0.1 %", laboratory, seed);
    report("Laboratory instruments, pulls scatter 0.3 %", laboratory.withScatter(0.003), seed);
    report("Laboratory instruments, pulls scatter 1 %", laboratory.withScatter(0.01), seed);
    report("Field instruments, pulls scatter 0.5 %", SimulatedWorkshop.FIELD, seed);
  }

  private static void report(String title, SimulatedWorkshop workshop, long seed) {
    List<Trial> trials = workshop.trials(RUNS, seed, Weights.EQUAL);
    System.out.printf("%n%s%n", title);
    line("curve", trials, Trial::curveCoveredAt);
    line(
        "curve, textbook",
        trials,
        (trial, p) -> Math.abs(trial.errorAt(p)) <= textbook(trial, p, 0));
    line("one joint", trials, Trial::pullCoveredAt);
    line(
        "one joint, textbook",
        trials,
        (trial, p) ->
            Math.abs(
                    trial.errorAt(p)
                        + trial.truth().applyAsDouble(p)
                        - trial.pull().applyAsDouble(p))
                <= textbook(trial, p, trial.calibration().fit().residualDeviation().si()));
    accuracy("equal weights", trials);
    List<Trial> relative = workshop.trials(RUNS, seed, Weights.RELATIVE);
    line("curve, relative", relative, Trial::curveCoveredAt);
    accuracy("relative weights", relative);
  }

  private static void accuracy(String name, List<Trial> trials) {
    double[] worst =
        trials.stream().mapToDouble(trial -> 100 * trial.worstError()).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "  worst error, %s: median %.2f %%, 95th percentile %.2f %%; within 0.5 %% in %.1f"
            + " %% of runs%n",
        name,
        worst[RUNS / 2],
        worst[RUNS * 95 / 100],
        100.0 * DoubleStream.of(worst).filter(error -> error <= 0.5).count() / RUNS);
  }

  private static void line(String name, List<Trial> trials, BiPredicate<Trial, Double> covered) {
    double[] percents =
        MEGAPASCALS.stream()
            .mapToDouble(
                p -> 100.0 * trials.stream().filter(trial -> covered.test(trial, p)).count() / RUNS)
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "  %-20s %5.1f   %s%n",
        name,
        DoubleStream.of(percents).average().orElseThrow(),
        Arrays.toString(percents));
  }

  private static double textbook(Trial trial, double megapascals, double scatterNm) {
    double variance = scatterNm * scatterNm;
    for (Budget.Source source : List.of(Budget.Source.REFERENCE, Budget.Source.SENSOR)) {
      variance += Math.pow(trial.budget(megapascals).standard().get(source).si(), 2);
    }
    List<List<Double>> covariance = trial.calibration().fit().surface().covariance();
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        variance += covariance.get(i).get(j) * Math.pow(megapascals, i + j);
      }
    }
    return 2 * Math.sqrt(variance);
  }
}
