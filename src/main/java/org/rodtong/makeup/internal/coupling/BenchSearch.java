package org.rodtong.makeup.internal.coupling;

import static org.rodtong.makeup.internal.coupling.BenchParameter.CONSTANT;
import static org.rodtong.makeup.internal.coupling.BenchParameter.COUPLING_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.GRIP;
import static org.rodtong.makeup.internal.coupling.BenchParameter.INERTIA;
import static org.rodtong.makeup.internal.coupling.BenchParameter.KNEE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.KNEE_TAIL;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEAK;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEVER_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEVER_RAMP;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OIL_STIFFNESS;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_LEVER;
import static org.rodtong.makeup.internal.coupling.BenchParameter.PRESSURE_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_GAIN;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_RATE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOPE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_DELAY;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_FLOW;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_STROKE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SPEED;
import static org.rodtong.makeup.internal.coupling.BenchParameter.STIFFNESS;
import static org.rodtong.makeup.internal.coupling.BenchParameter.TAKE_UP;
import static org.rodtong.makeup.internal.coupling.BenchParameter.VISCOUS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.internal.coupling.PooledFit.Member;
import org.rodtong.makeup.internal.signal.KnownConditions;

/**
 * Finds the {@link PooledFit} of a run. Ringing has false minima, so the tong is first sought in
 * one pull from several guesses, and in another if the rest do not agree with it.
 *
 * @param zeroNm what the coupling reads at rest
 * @param handSet whether a relief valve with a fixed setting may open
 */
record BenchSearch(List<CouplingSignals> pulls, double zeroNm, boolean handSet) {
  /** The search looks this far past one pull's shoulder. */
  private static final double SEARCH_SECONDS = 0.7;

  /** A mean squared error of a bin that noise and ripple account for. */
  private static final double GOOD_MISFIT = 1.6;

  PooledFit fit() {
    List<CouplingSignals> falling =
        pulls.stream().sorted(Comparator.comparingDouble(pull -> -pull.peakTorque().si())).toList();
    PooledFit rough = roughly(falling.get(0));
    for (int quarter = 1; quarter < 3 && usualMisfit(rough) > GOOD_MISFIT; quarter++) {
      PooledFit other = roughly(falling.get(quarter * falling.size() / 4));
      rough = usualMisfit(other) < usualMisfit(rough) ? other : rough;
    }
    // A pull that went astray under the first values of the tong gets another try under these.
    double usual = usualMisfit(rough);
    PooledFit fine =
        PooledFit.of(
            rough.members().stream()
                .map(each -> misfit(each) > 1.3 * usual ? alone(each.pull(), each, each) : each)
                .toList());
    for (int pass = 0; pass < 2; pass++) {
      fine.members().forEach(member -> member.pull().reweigh(member.estimate()));
      fine = PooledFit.of(fine.members()).improved(12);
    }
    return fine;
  }

  private PooledFit roughly(CouplingSignals first) {
    Member seed = seed(first);
    return PooledFit.of(
            pulls.stream()
                .map(
                    pull ->
                        alone(
                            new BenchPull(pull, zeroNm, handSet, KnownConditions.NEVER),
                            seed,
                            null))
                .toList())
        .improved(10);
  }

  private static double usualMisfit(PooledFit fit) {
    return new Median().evaluate(fit.members().stream().mapToDouble(BenchSearch::misfit).toArray());
  }

  static double misfit(Member member) {
    return member.cost() / Math.max(1, member.pull().errors(member.estimate()).length);
  }

  /** Fits one pull from several first guesses. */
  private Member seed(CouplingSignals from) {
    BenchPull pull = new BenchPull(from, zeroNm, handSet, SEARCH_SECONDS);
    Estimate usual = usual(from);
    double oil = usual.exp(OIL_STIFFNESS);
    List<PooledFit> tries = new ArrayList<>();
    for (double joint : from.angle.isEmpty() ? new double[] {0.35, 1.4} : new double[] {1}) {
      double stiffness = from.angle.isEmpty() ? joint * oil : pull.stiffness(usual);
      Estimate tong = usual.withLog(SPEED, pull.fullNmPerSecond(usual) * (1 / oil + 1 / stiffness));
      for (double inertia : new double[] {-1, 0, 1}) {
        for (double leverSeconds : new double[] {0.015, 0.1}) {
          Estimate guess =
              pull.guess(tong.moved(INERTIA, inertia).withLog(LEVER_RAMP, leverSeconds));
          Estimate expected = pull.guess(from.angle.isEmpty() ? usual : tong);
          tries.add(PooledFit.of(List.of(new Member(pull, expected, guess))).improved(12));
        }
      }
    }
    tries.sort(Comparator.comparingDouble(PooledFit::cost));
    return best(tries.stream().limit(3).map(each -> each.improved(25)).toList());
  }

  /** Returns a mid-range tong whose curve passes near a pull's end. */
  private Estimate usual(CouplingSignals pull) {
    double size = pull.ratedNm / 2100;
    double constant = -0.022;
    double slope =
        (pull.peakTorque().si() - zeroNm - constant * pull.ratedNm)
            / pull.finalPressure().megapascals();
    return Estimate.ZERO
        .with(CONSTANT, constant)
        .withLog(SLOPE, slope)
        .withLog(OIL_STIFFNESS, slope * slope / (11 * size))
        .withLog(INERTIA, 0.45 * size)
        .withLog(VISCOUS, 12 * size)
        .with(LEAK, 0.12)
        .withLog(SPEED, 2.7)
        .withLog(PRESSURE_LAG, 0.0035)
        .withLog(COUPLING_LAG, 0.006)
        .withLog(LEVER_RAMP, 0.025)
        .withLog(LEVER_LAG, 0.005)
        .withLog(KNEE, 0.06)
        .withLog(KNEE_TAIL, 0.01)
        .with(GRIP, 0.5)
        .withLog(TAKE_UP, 0.08)
        .with(SLOW_DELAY, 0.036)
        .withLog(SLOW_LAG, 0.006)
        .with(SLOW_FLOW, 0.275)
        .withLog(SLOW_STROKE, 0.008)
        .withLog(RELIEF_RATE, 80)
        .with(RELIEF_GAIN, 1)
        .withLog(RELIEF_LAG, 0.018);
  }

  /** Fits a pull's own unknowns, with the tong's taken from another. */
  private static Member alone(BenchPull pull, Member like, @Nullable Member sofar) {
    Estimate guess = pull.guess(like.estimate());
    Estimate expected = guess;
    for (BenchParameter unknown : BenchParameter.values()) {
      expected =
          unknown.isShared() ? expected.with(unknown, like.expected().get(unknown)) : expected;
    }
    List<Estimate> starts =
        new ArrayList<>(List.of(guess.with(STIFFNESS, like.estimate().get(STIFFNESS))));
    if (sofar == null) {
      starts.add(guess);
    } else {
      starts.addAll(
          List.of(sofar.estimate(), guess.moved(OWN_LEVER, 1), guess.moved(OWN_LEVER, -1)));
    }
    Member member = new Member(pull, expected, guess);
    return best(
        starts.stream().map(start -> PooledFit.ofOwn(member.at(start)).improved(7)).toList());
  }

  private static Member best(List<PooledFit> fits) {
    return fits.stream()
        .min(Comparator.comparingDouble(PooledFit::cost))
        .orElseThrow()
        .members()
        .get(0);
  }
}
