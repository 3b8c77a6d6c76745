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
import org.rodtong.simulator.Habits;
import org.rodtong.simulator.RodSpec;
import org.rodtong.simulator.TongSpec;
import org.rodtong.simulator.Wear;
import org.rodtong.station.RunOrder;
import org.rodtong.store.Database;
import org.rodtong.store.LearnedStore;
import org.rodtong.testing.SteppedBench;

/**
 * Whole guided runs on drawn tongs and couplings, against each tong's true curve, each followed by
 * a field check. The arguments are the runs for each row, and optionally the rows to run, such as
 * 0,2.
 */
public final class GuidedRunBenchmark {
  private record Row(String title, Strategy kind, boolean worn) {}

  private static final Row[] ROWS = {
    new Row("Slow valve", Strategy.SLOW_THEN_DUMP, false),
    new Row("Dump only", Strategy.DUMP_AHEAD, false),
    new Row("Proportional relief", Strategy.PROPORTIONAL_RELIEF, false),
    new Row("Hand-set relief", Strategy.HAND_SET_RELIEF, false),
    new Row("No outputs", Strategy.RECORD_ONLY, false),
    new Row("Worn, slow valve", Strategy.SLOW_THEN_DUMP, true),
    new Row("Worn, dump only", Strategy.DUMP_AHEAD, true),
    new Row("Worn, proportional relief", Strategy.PROPORTIONAL_RELIEF, true),
    new Row("Worn, hand-set relief", Strategy.HAND_SET_RELIEF, true),
    new Row("Worn, no outputs", Strategy.RECORD_ONLY, true),
  };

  /** The envelope of a rig with a slow valve or a relief valve reaches at least this speed. */
  private static final double WIDENED_RPM = 80;

  private final DescriptiveStatistics worst = new DescriptiveStatistics();
  private final DescriptiveStatistics uncorrected = new DescriptiveStatistics();
  private final DescriptiveStatistics covered = new DescriptiveStatistics();
  private final DescriptiveStatistics top = new DescriptiveStatistics();
  private final DescriptiveStatistics load = new DescriptiveStatistics();
  private final DescriptiveStatistics taught = new DescriptiveStatistics();
  private final DescriptiveStatistics untaught = new DescriptiveStatistics();
  private final DescriptiveStatistics checks = new DescriptiveStatistics();
  private int checksRefused;
  private long nextSeed = 100_000;
  private int made;
  private int refused;

  private GuidedRunBenchmark() {}

  public static void main(String[] args) throws IOException {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : 25;
    GuidedRunBenchmark[] tallies = new GuidedRunBenchmark[ROWS.length];
    Arrays.setAll(tallies, index -> new GuidedRunBenchmark());
    // The whole takes long, so the figures so far are printed along the way.
    for (int done = 0; done < runs; ) {
      done = Math.min(runs, done + 50);
      for (int index = 0; index < ROWS.length; index++) {
        if (args.length < 2 || args[1].contains(String.valueOf(index))) {
          tallies[index].runUpTo(ROWS[index], done);
        }
      }
      System.out.println();
    }
  }

  private void runUpTo(Row row, int runs) throws IOException {
    while (made < runs) {
      run(row, nextSeed++);
    }
    print(row, runs);
  }

  /** Makes a run, unless the tong is outside its envelope. Every other rig has an encoder. */
  private void run(Row row, long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    TongSpec tong = row.worn ? TongSpec.drawFromField(random) : TongSpec.draw(random);
    RodSpec coupling = RodSpec.draw(random);
    boolean widened = row.kind != Strategy.DUMP_AHEAD && tong.speed().rpm() <= WIDENED_RPM;
    if (row.worn
        && !widened
        && tong.secondsToTarget(coupling) < 6 * tong.valves().dumpDeadSeconds()) {
      return;
    }
    made++;
    SteppedBench bench =
        new SteppedBench(
            tong,
            coupling,
            row.worn ? SteppedBench.onCoupling(Wear.draw(random), coupling) : Wear.NONE,
            row.worn ? SteppedBench.onCoupling(Habits.draw(random)) : Habits.PERFECT,
            row.kind,
            seed,
            seed % 2 == 0 ? new Input[0] : new Input[] {Input.ANGLE});
    try (Scratch scratch = new Scratch();
        Database database = Database.open(scratch.folder())) {
      Calibration calibration = bench.calibrate(database, RunOrder.of("T"));
      score(bench, calibration);
      load.addValue(Math.max(bench.highestNm / 21, bench.highestPa / 14e4));
      if (row.kind == Strategy.DUMP_AHEAD && !row.worn) {
        RodSpec rods = RodSpec.draw(random);
        while (!tong.inEnvelope(rods) || !calibration.curveAt(null).covers(rods.target())) {
          rods = RodSpec.draw(random);
        }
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
      double errorNm = at.torque().si() - bench.trueNm(at.pressure());
      covered.addValue(Math.abs(errorNm) <= at.expandedOfCurve().si() ? 100 : 0);
    }
    uncorrected.addValue(
        100 * correction.added().si() / calibration.budgets().get(0).torque().si());
    double reachNm = Math.min(2100, bench.tong.stallTorque(TongSpec.RATED_PRESSURE).si());
    top.addValue(100 * calibration.curveAt(null).highestTorque().si() / reachNm);
  }

  private void print(Row row, int runs) {
    System.out.printf(
        Locale.ROOT,
        "%s: %d runs, %d refused%n  within 0.5 %%: %.1f %% of runs; worst error: median %.2f %%,"
            + " 95th percentile %.2f %%, largest %.2f %%%n  correction at 20 %% of the range:"
            + " median %.1f %%%n  covered: %.1f %%; top of the range: median %.0f %% of"
            + " what the ratings allow; highest load: %.1f %% of a rating%n",
        row.title,
        runs,
        refused,
        100.0 * Arrays.stream(worst.getValues()).filter(each -> each <= 0.5).count() / runs,
        worst.getPercentile(50),
        worst.getPercentile(95),
        worst.getMax(),
        uncorrected.getPercentile(50),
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
