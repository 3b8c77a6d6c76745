package org.rodtong.makeup.internal.coupling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A robust regression of the coupling's torque T on the pressure p, over the stretches of a run:
 *
 * <pre>
 * T = c₀ + c₁·p + c₂·p² − drag(dT/dt, p) − j·d²T/dt² − p·(creep(dT/dt) − creep at a joint's end)
 * </pre>
 *
 * <p>The rate of climb stands for the speed, so its term also takes in a late coupling signal.
 * Torque and pressure are shares of the tong's ratings, and rates of the run's fastest. Each term
 * has a prior, which counts only where the climbs cannot tell. They were set on simulated tongs.
 */
final class ClimbRegression {
  // The curve's terms, then those of motion, then a gain and a drag of each pull's own.
  private static final int CONSTANT = 0;
  private static final int SLOPE = 1;
  private static final int CURVATURE = 2;
  private static final int RATE = 3;
  private static final int RATE_SQUARED = 4;
  private static final int RATE_UNDER_LOAD = 5;
  private static final int ENCODER = 6;
  private static final int INERTIA = 7;
  private static final int CREEP = 8;
  private static final int SHARED = 9;

  /** The weights and the scatter have settled after this many rounds. */
  private static final int ROUNDS = 8;

  /** Errors are taken to follow Student's t with this many degrees of freedom. */
  private static final double TAILS = 4;

  /** Stretches overlap, so this many count as one. */
  private static final double OVERLAP = 1.5;

  /** The scatter of the first round, which counts as a few stretches so that it cannot collapse. */
  private static final double FIRST_SCATTER = 0.003;

  private static final double FIRST_STRETCHES = 3;
  private static final double LEAST_SCATTER = 1e-4;

  /** From this scatter up, a tong is given all the room that wear may take. */
  private static final double WORN_SCATTER = 8e-4;

  /** A motor creeps below about this share of the fastest rate. */
  private static final double CREEP_SHARE = 0.2;

  /** The share of the scatter that does not grow with the pressure. */
  private static final double STEADY_SCATTER = 0.1;

  /** A stretch of this length is twice as uncertain, since a reading's time is not exact. */
  private static final double BRIEF_SECONDS = 0.06;

  /** The error of the inertia's term, in s². */
  private static final double INERTIA_ERROR = 1e-4;

  /** A point is read within this share of the rating, and as much of its own pressure. */
  private static final double BAND = 0.25;

  @SuppressWarnings("ArrayRecordComponent") // A row is never compared, and never leaves this class.
  private record Row(int pull, double[] terms, double torque, double looseness) {}

  private final List<Row> rows = new ArrayList<>();
  private final double fastestPerSecond;
  private final boolean encoder;
  private final double known;
  private final double[] weights;
  private double[] found;
  private RealMatrix covariance;
  private double scatter = FIRST_SCATTER;

  /** The units of a run: its zeros, its ratings, and the rate at which the rig ends a joint. */
  record Scale(
      double zeroNm, double ratedNm, double restMpa, double ratedMpa, double endingNmPerSecond) {
    double share(double megapascals) {
      return (megapascals - restMpa) / ratedMpa;
    }
  }

  /**
   * Fits each pull's stretches.
   *
   * @param stiffness in N·m/rad, or NaN with no encoder
   * @param knownNm what an earlier calibration gives at the pressure of rest, or NaN
   */
  ClimbRegression(
      List<List<CouplingClimb.Stretch>> climbs, Scale scale, double stiffness, double knownNm) {
    known = knownNm / scale.ratedNm;
    double fastest =
        climbs.stream()
            .flatMap(List::stream)
            .mapToDouble(each -> each.torque().rate())
            .reduce(1, Math::max);
    fastestPerSecond = fastest / scale.ratedNm;
    encoder = !Double.isNaN(stiffness);
    found = new double[SHARED + 2 * climbs.size()];
    covariance = MatrixUtils.createRealIdentityMatrix(found.length);
    for (int pull = 0; pull < climbs.size(); pull++) {
      for (CouplingClimb.Stretch stretch : climbs.get(pull)) {
        rows.add(row(pull, stretch, scale, stiffness, fastest));
      }
    }
    weights = new double[rows.size()];
    double[] trust = new double[rows.size()];
    Arrays.fill(trust, 1);
    for (int round = 0; round < ROUNDS; round++) {
      Arrays.setAll(weights, i -> trust[i] / variance(rows.get(i)) / OVERLAP);
      solve();
      reweigh(trust);
    }
  }

  private Row row(
      int pull, CouplingClimb.Stretch stretch, Scale scale, double stiffness, double fastest) {
    double pressure = scale.share(stretch.megapascals());
    double rate = Math.max(0, stretch.torque().rate()) / fastest;
    double[] terms = new double[found.length];
    terms[CONSTANT] = 1;
    terms[SLOPE] = pressure;
    terms[CURVATURE] = pressure * pressure;
    terms[RATE] = rate;
    terms[RATE_SQUARED] = rate * rate;
    terms[RATE_UNDER_LOAD] = rate * pressure;
    terms[ENCODER] = encoder ? stretch.radPerSecond() * stiffness / fastest - rate : 0;
    terms[INERTIA] = stretch.torque().bend() / scale.ratedNm;
    terms[CREEP] = pressure * (creep(rate) - creep(scale.endingNmPerSecond / fastest));
    terms[SHARED + 2 * pull] = pressure;
    terms[SHARED + 2 * pull + 1] = rate;
    double load = STEADY_SCATTER + (1 - STEADY_SCATTER) * pressure;
    double brevity = BRIEF_SECONDS / stretch.seconds();
    return new Row(
        pull,
        terms,
        (stretch.torque().value() - scale.zeroNm) / scale.ratedNm,
        load * load * CouplingClimb.STRETCH_SHARE * scale.ratedNm / stretch.spanNm()
            + brevity * brevity);
  }

  /** Falls from 1 at a standstill towards 0 at speed. */
  private static double creep(double rate) {
    double times = rate / CREEP_SHARE;
    return 1 / (1 + times * Math.sqrt(times));
  }

  private double variance(Row row) {
    double jolt = INERTIA_ERROR * row.terms[INERTIA];
    return scatter * scatter * row.looseness + jolt * jolt;
  }

  /** Returns how far the tong is from one that the regression follows exactly, from 0 to 1. */
  double roughness() {
    double share = Math.min(1, scatter / WORN_SCATTER);
    return share * share;
  }

  /** Returns each term's prior mean and standard deviation. */
  private double[][] priors() {
    double rough = roughness();
    double usualDrag = 0.003 + 0.008 * fastestPerSecond;
    double drag = found[SLOPE] == 0 ? usualDrag : Math.abs(found[RATE] + found[RATE_SQUARED]);
    double[][] priors = new double[found.length][];
    // Dry friction takes 1 to 3 % of the rating, and a curve is nearly straight.
    priors[CONSTANT] =
        Double.isNaN(known) ? new double[] {-0.02, 0.01} : new double[] {known, 0.001};
    priors[SLOPE] = new double[] {1, 1};
    priors[CURVATURE] = new double[] {0, 0.01};
    priors[RATE] = new double[] {-usualDrag, 0.005 + 0.006 * fastestPerSecond};
    // Return-line pressure grows with the square of the speed.
    priors[RATE_SQUARED] = new double[] {-0.03 * rough * drag, (0.03 + 0.15 * rough) * drag};
    // A coupling softens under load, so the same rate then means more speed.
    priors[RATE_UNDER_LOAD] = new double[] {-0.15 * rough * drag, (0.03 + 0.05 * rough) * drag};
    priors[ENCODER] = new double[] {0, 0.01};
    priors[INERTIA] = new double[] {-1e-4, 3e-4};
    // A worn motor lacks up to 5 % at a creep.
    priors[CREEP] = new double[] {-0.015 * rough, 0.006 + 0.008 * rough};
    for (int own = SHARED; own < priors.length; own += 2) {
      priors[own] = new double[] {0, 0.0003 + 0.002 * rough};
      // A coupling's stiffness differs between pulls, which only an encoder shows.
      priors[own + 1] = new double[] {0, (encoder ? 0.03 : 0.07) * drag};
    }
    return priors;
  }

  /** Solves in units of each prior's deviation, which keeps the equations well conditioned. */
  private void solve() {
    double[][] priors = priors();
    int count = priors.length;
    double[] expected = Arrays.stream(priors).mapToDouble(prior -> prior[0]).toArray();
    double[][] normal = MatrixUtils.createRealIdentityMatrix(count).getData();
    double[] pull = new double[count];
    for (int r = 0; r < rows.size(); r++) {
      double[] terms = rows.get(r).terms;
      double error = rows.get(r).torque - dot(terms, expected, 0, count);
      for (int i = 0; i < count; i++) {
        double factor = weights[r] * terms[i] * priors[i][1];
        pull[i] += factor * error;
        for (int j = 0; j < count && factor != 0; j++) {
          normal[i][j] += factor * terms[j] * priors[j][1];
        }
      }
    }
    covariance = new LUDecomposition(MatrixUtils.createRealMatrix(normal)).getSolver().getInverse();
    found = covariance.operate(pull);
    for (int i = 0; i < count; i++) {
      found[i] = expected[i] + priors[i][1] * found[i];
      for (int j = 0; j < count; j++) {
        covariance.multiplyEntry(i, j, priors[i][1] * priors[j][1]);
      }
    }
  }

  private void reweigh(double[] trust) {
    double squares = FIRST_STRETCHES;
    double freedom = FIRST_STRETCHES;
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      double error = row.torque - dot(row.terms, found, 0, found.length);
      double square = error * error / variance(row);
      trust[r] = (TAILS + 1) / (TAILS + square);
      squares += trust[r] * square;
      freedom += 1 - weights[r] * varianceOf(row.terms);
    }
    scatter = Math.max(LEAST_SCATTER, scatter * Math.sqrt(squares / freedom));
  }

  private double varianceOf(double[] terms) {
    return dot(terms, covariance.operate(terms), 0, terms.length);
  }

  private static double dot(double[] first, double[] second, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  double curve(double pressure) {
    return found[CONSTANT] + pressure * (found[SLOPE] + pressure * found[CURVATURE]);
  }

  /** Returns the pressure at which the curve gives a torque. */
  double pressureFor(double torque) {
    double pressure = 0;
    for (int round = 0; round < ROUNDS; round++) {
      pressure += (torque - curve(pressure)) / found[SLOPE];
    }
    return pressure;
  }

  /** Returns the standard uncertainty of the curve at a pressure. */
  double uncertainty(double pressure) {
    double[] terms = new double[found.length];
    terms[CONSTANT] = 1;
    terms[SLOPE] = pressure;
    terms[CURVATURE] = pressure * pressure;
    return Math.sqrt(varianceOf(terms));
  }

  /** Returns what one pull's coupling read around a pressure, with the motion taken out. */
  double measured(int pull, double pressure) {
    double total = 0;
    double sum = 0;
    int ownDrag = SHARED + 2 * pull + 1;
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      double away = (row.terms[SLOPE] - pressure) / (BAND * (1 + pressure));
      double weight = row.pull == pull ? weights[r] * StrictMath.exp(-away * away / 2) : 0;
      total += weight;
      sum +=
          weight
              * (row.torque
                  - dot(row.terms, found, 0, SHARED)
                  - row.terms[ownDrag] * found[ownDrag]);
    }
    return curve(pressure) + sum / total;
  }

  /** Returns what was added to the mean stretch for its motion. */
  double added() {
    return rows.stream()
        .mapToDouble(row -> -dot(row.terms, found, RATE, SHARED))
        .average()
        .orElse(0);
  }

  /** Returns how far the coupling trails the pressure in a steady climb, drag included. */
  double trailingSeconds() {
    return -found[RATE] / fastestPerSecond;
  }
}
