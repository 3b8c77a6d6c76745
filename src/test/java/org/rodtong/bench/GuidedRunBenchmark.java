package org.rodtong.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.rodtong.calibration.Budget;
import org.rodtong.calibration.Calibration;
import org.rodtong.calibration.Verification;
import org.rodtong.driver.Input;
import org.rodtong.makeup.Strategy;
import org.rodtong.problem.BadInputException;
import org.rodtong.problem.HardwareException;
import org.rodtong.simulator.RodSpec;
import org.rodtong.simulator.TongSpec;
import org.rodtong.station.RunOrder;
import org.rodtong.store.Database;
import org.rodtong.store.LearnedStore;
import org.rodtong.testing.SteppedBench;

/**
 * Whole guided runs on drawn tongs and couplings, against each tong's true stall torque, each
 * followed by a field check. The arguments are the runs for each row, and optionally the rows to
 * run, such as 0,2.
 */
public final class GuidedRunBenchmark {
  private record Row(String title, Strategy kind, boolean encoder, boolean clamped, int share) {}

  private static final Row[] ROWS = {
    new Row("Slow valve", Strategy.SLOW_THEN_DUMP, false, false, 5),
    new Row("Proportional relief", Strategy.PROPORTIONAL_RELIEF, false, false, 5),
    new Row("Dump only, encoder", Strategy.DUMP_AHEAD, true, false, 5),
    new Row("Dump only", Strategy.DUMP_AHEAD, false, false, 5),
    new Row("Hand-set relief", Strategy.HAND_SET_RELIEF, false, false, 1),
    new Row("No outputs", Strategy.RECORD_ONLY, false, false, 1),
    new Row("Slow valve, clamped", Strategy.SLOW_THEN_DUMP, false, true, 1),
    new Row("Dump only, clamped", Strategy.DUMP_AHEAD, false, true, 1),
  };

  private final DescriptiveStatistics worst = new DescriptiveStatistics();
  private final DescriptiveStatistics uncorrected = new DescriptiveStatistics();
  private final DescriptiveStatistics covered = new DescriptiveStatistics();
  private final DescriptiveStatistics skewErrorMs = new DescriptiveStatistics();
  private final DescriptiveStatistics top = new DescriptiveStatistics();
  private final DescriptiveStatistics load = new DescriptiveStatistics();
  private final DescriptiveStatistics taught = new DescriptiveStatistics();
  private final DescriptiveStatistics untaught = new DescriptiveStatistics();
  private final DescriptiveStatistics checks = new DescriptiveStatistics();
  private int checksRefused;
  private int made;
  private int refused;

  private GuidedRunBenchmark() {}

  public static void main(String[] args) throws IOException {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : 250;
    GuidedRunBenchmark[] tallies = new GuidedRunBenchmark[ROWS.length];
    Arrays.setAll(tallies, index -> new GuidedRunBenchmark());
    // The whole takes long, so the figures so far are printed along the way.
    for (int done = 0; done < runs; ) {
      done = Math.min(runs, done + 50);
      for (int index = 0; index < ROWS.length; index++) {
        if (args.length < 2 || args[1].contains(String.valueOf(index))) {
          tallies[index].runUpTo(ROWS[index], 100_000L * (index + 1), done * ROWS[index].share / 5);
        }
      }
      System.out.println();
    }
  }

  private void runUpTo(Row row, long firstSeed, int runs) throws IOException {
    for (; made < runs; made++) {
      run(row, firstSeed + made);
    }
    print(row, runs);
  }

  private void run(Row row, long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    TongSpec tong = TongSpec.draw(random);
    RodSpec drawn = RodSpec.draw(random);
    RodSpec coupling = row.clamped ? SteppedBench.clamped(drawn) : drawn;
    SteppedBench bench =
        new SteppedBench(
            tong, coupling, row.kind, seed, row.encoder ? new Input[0] : new Input[] {Input.ANGLE});
    try (Scratch scratch = new Scratch();
        Database database = Database.open(scratch.folder())) {
      Calibration calibration = bench.calibrate(database, RunOrder.of("T"));
      score(bench, calibration);
      load.addValue(Math.max(bench.highestNm / 21, bench.highestPa / 14e4));
      RodSpec rods = RodSpec.draw(random);
      while (!tong.inEnvelope(rods) || !calibration.curveAt(null).covers(rods.target())) {
        rods = RodSpec.draw(random);
      }
      if (row.kind == Strategy.DUMP_AHEAD) {
        taught.addValue(bench.makeUp(database, "T", rods));
        new LearnedStore(database, "T", calibration.gear(), true).forget();
        untaught.addValue(bench.makeUp(database, "T", rods));
      }
      bench.rig.changeRods(coupling);
      check(bench, database, calibration, seed);
    } catch (HardwareException | BadInputException refusal) {
      refused++;
      System.err.println("Seed " + seed + ": " + refusal.getMessage());
    }
  }

  private void check(SteppedBench bench, Database database, Calibration calibration, long seed) {
    try {
      checks.addValue(100 * Math.abs(bench.check(database, calibration).worstError()));
    } catch (HardwareException | BadInputException refusal) {
      checksRefused++;
      System.err.println("Seed " + seed + ", check: " + refusal.getMessage());
    }
  }

  private void score(SteppedBench bench, Calibration calibration) {
    worst.addValue(bench.worstPercent(calibration));
    var correction = calibration.conditions().correction();
    for (Budget at : calibration.budgets()) {
      double errorNm = at.torque().si() - bench.tong.stallTorque(at.pressure()).si();
      covered.addValue(Math.abs(errorNm) <= at.expandedOfCurve().si() ? 100 : 0);
    }
    uncorrected.addValue(
        100 * correction.added().si() / calibration.budgets().get(0).torque().si());
    // The simulated coupling's amplifier has a time constant of 9 ms.
    skewErrorMs.addValue(
        1e3 * Math.abs(correction.skewSeconds() - (0.009 - bench.tong.sensor().lagSeconds())));
    double reachNm = Math.min(2100, bench.tong.stallTorque(TongSpec.RATED_PRESSURE).si());
    top.addValue(100 * calibration.curveAt(null).highestTorque().si() / reachNm);
  }

  private void print(Row row, int runs) {
    System.out.printf(
        Locale.ROOT,
        "%s: %d runs, %d refused%n  within 0.5 %%: %.1f %% of runs; worst error: median %.2f %%,"
            + " largest %.2f %%%n  correction at 20 %% of the range: median %.1f %%; skew off by:"
            + " 95th percentile %.1f ms%n  covered: %.1f %%; top of the range: median %.0f %% of"
            + " what the ratings allow; highest load: %.1f %% of a rating%n",
        row.title,
        runs,
        refused,
        100.0 * Arrays.stream(worst.getValues()).filter(each -> each <= 0.5).count() / runs,
        worst.getPercentile(50),
        worst.getMax(),
        uncorrected.getPercentile(50),
        skewErrorMs.getPercentile(95),
        covered.getMean(),
        top.getPercentile(50),
        load.getMax());
    System.out.printf(
        Locale.ROOT,
        "  field checks: %d made, %d refused, %d failed; worst error %.2f %%%n",
        checks.getN(),
        checksRefused,
        Arrays.stream(checks.getValues())
            .filter(each -> each > 100 * Verification.USUAL_TOLERANCE)
            .count(),
        checks.getMax());
    if (taught.getN() > 0) {
      System.out.println("  first joint, taught by the run: " + spread(taught));
      System.out.println("  first joint, with that forgotten: " + spread(untaught));
    }
  }

  private static String spread(DescriptiveStatistics errors) {
    return String.format(
        Locale.ROOT,
        "%.1f %% within ±5 %%, from %+.1f to %+.1f %%",
        100.0
            * Arrays.stream(errors.getValues()).filter(each -> Math.abs(each) <= 5).count()
            / errors.getN(),
        errors.getMin(),
        errors.getMax());
  }
}
