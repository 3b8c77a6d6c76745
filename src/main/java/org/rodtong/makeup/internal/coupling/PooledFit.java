package org.rodtong.makeup.internal.coupling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Levenberg-Marquardt over many pulls that share some unknowns, in units of each one's spread. Each
 * pull's own unknowns are eliminated first (a Schur complement), so the work grows only in
 * proportion to the pulls. A library's dense solver would take it to their third power.
 */
final class PooledFit {
  private static final double NUDGE = 1e-5;
  private static final double SETTLED_COST = 0.2;
  private static final double MOST_DAMPING = 1e9;

  private final List<BenchParameter> shared;
  private final List<Member> members;
  private final double cost;

  /**
   * One pull of the fit.
   *
   * @param expected the first guess, from which each unknown is held within its spread
   */
  record Member(BenchPull pull, Estimate expected, Estimate estimate) {
    Member at(Estimate other) {
      return new Member(pull, expected, other);
    }

    List<BenchParameter> own() {
      return pull.unknowns().stream().filter(unknown -> !unknown.isShared()).toList();
    }

    double[] departures(List<BenchParameter> unknowns) {
      return unknowns.stream()
          .mapToDouble(each -> (estimate.get(each) - expected.get(each)) / each.spread)
          .toArray();
    }

    double cost() {
      return dot(pull.errors(estimate)) + dot(departures(own()));
    }
  }

  /** The normal equations of one pull, with the shared unknowns first. */
  private record Normal(RealMatrix curvature, RealVector gradient) {}

  /** The shared unknowns' equations, and for each pull how its own follow from them. */
  private record Reduced(
      RealMatrix curvature, RealVector gradient, List<RealVector> alone, List<RealMatrix> follow) {}

  private PooledFit(List<BenchParameter> shared, List<Member> members) {
    this.shared = shared;
    this.members = members;
    cost =
        members.stream().mapToDouble(Member::cost).sum() + dot(members.get(0).departures(shared));
  }

  /** Starts from members that agree on the shared unknowns. */
  static PooledFit of(List<Member> members) {
    return new PooledFit(
        members.stream()
            .flatMap(member -> member.pull.unknowns().stream())
            .filter(BenchParameter::isShared)
            .distinct()
            .sorted()
            .toList(),
        members);
  }

  /** Starts a fit of one pull's own unknowns. */
  static PooledFit ofOwn(Member member) {
    return new PooledFit(List.of(), List.of(member));
  }

  List<Member> members() {
    return members;
  }

  double cost() {
    return cost;
  }

  PooledFit improved(int mostIterations) {
    PooledFit fit = this;
    double damping = 30;
    for (int iteration = 0; iteration < mostIterations; iteration++) {
      List<Normal> normals = fit.normals();
      PooledFit next = fit.stepped(normals, damping);
      while (!(next.cost < fit.cost) && damping < MOST_DAMPING) {
        damping = Math.max(1, 6 * damping);
        next = fit.stepped(normals, damping);
      }
      // A heavily damped step is short, and so gains little however far there is to go.
      boolean settled =
          !(next.cost < fit.cost - (damping > 100 ? SETTLED_COST / 20 : SETTLED_COST));
      fit = next.cost < fit.cost ? next : fit;
      if (settled) {
        break;
      }
      damping /= 6;
    }
    return fit;
  }

  /** Returns the variance that the shared unknowns give to a figure worked out from the members. */
  double variance(ToDoubleFunction<List<Member>> figure) {
    Reduced reduced = reduced(normals(), 0);
    double here = figure.applyAsDouble(members);
    RealVector slopes = new ArrayRealVector(shared.size());
    for (int i = 0; i < shared.size(); i++) {
      RealVector step = new ArrayRealVector(shared.size());
      step.setEntry(i, -NUDGE);
      slopes.setEntry(i, (figure.applyAsDouble(moved(reduced, step, 0)) - here) / NUDGE);
    }
    return slopes.dotProduct(inverse(reduced.curvature).operate(slopes));
  }

  private List<Normal> normals() {
    return members.stream().map(this::normal).toList();
  }

  private Normal normal(Member member) {
    List<BenchParameter> all = Stream.concat(shared.stream(), member.own().stream()).toList();
    double[] here = member.pull.errors(member.estimate);
    double[][] slopes = new double[all.size()][];
    double[][] curvature = new double[all.size()][all.size()];
    double[] gradient = new double[all.size()];
    for (int i = 0; i < slopes.length; i++) {
      double[] there = member.pull.errors(member.estimate.moved(all.get(i), NUDGE));
      Arrays.setAll(there, row -> (there[row] - here[row]) / NUDGE);
      slopes[i] = there;
      gradient[i] = dot(there, here);
      for (int j = 0; j <= i; j++) {
        curvature[i][j] = dot(there, slopes[j]);
        curvature[j][i] = curvature[i][j];
      }
    }
    double[] departures = member.departures(all);
    for (int i = shared.size(); i < gradient.length; i++) {
      curvature[i][i] += 1;
      gradient[i] += departures[i];
    }
    return new Normal(MatrixUtils.createRealMatrix(curvature), new ArrayRealVector(gradient));
  }

  private Reduced reduced(List<Normal> normals, double damping) {
    int count = shared.size();
    RealMatrix curvature = MatrixUtils.createRealIdentityMatrix(count);
    RealVector gradient = new ArrayRealVector(members.get(0).departures(shared));
    List<RealVector> alone = new ArrayList<>();
    List<RealMatrix> follow = new ArrayList<>();
    for (Normal normal : normals) {
      RealMatrix damped = damped(normal.curvature, damping);
      int last = damped.getRowDimension() - 1;
      RealMatrix ownInverse = inverse(damped.getSubMatrix(count, last, count, last));
      RealMatrix mixed = damped.getSubMatrix(count, last, 0, count - 1);
      RealVector ownStep =
          ownInverse.operate(normal.gradient.getSubVector(count, last + 1 - count));
      RealMatrix following = ownInverse.multiply(mixed);
      curvature =
          curvature
              .add(damped.getSubMatrix(0, count - 1, 0, count - 1))
              .subtract(mixed.transpose().multiply(following));
      gradient =
          gradient.add(normal.gradient.getSubVector(0, count)).subtract(mixed.preMultiply(ownStep));
      alone.add(ownStep);
      follow.add(following);
    }
    return new Reduced(curvature, gradient, alone, follow);
  }

  private PooledFit stepped(List<Normal> normals, double damping) {
    if (shared.isEmpty()) {
      Normal normal = normals.get(0);
      Member only = members.get(0);
      RealVector step = inverse(damped(normal.curvature, damping)).operate(normal.gradient);
      return ofOwn(only.at(lessened(only.estimate, only.own(), step)));
    }
    Reduced reduced = reduced(normals, damping);
    RealVector step = inverse(reduced.curvature).operate(reduced.gradient);
    return new PooledFit(shared, moved(reduced, step, 1));
  }

  /**
   * Takes a step off the shared unknowns. Each pull's own follow, and take a share of their own.
   */
  private List<Member> moved(Reduced reduced, RealVector step, double ownShare) {
    List<Member> moved = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      RealVector ownStep =
          reduced.alone.get(i).mapMultiply(ownShare).subtract(reduced.follow.get(i).operate(step));
      moved.add(
          member.at(lessened(lessened(member.estimate, shared, step), member.own(), ownStep)));
    }
    return moved;
  }

  private static Estimate lessened(Estimate from, List<BenchParameter> unknowns, RealVector step) {
    Estimate to = from;
    for (int i = 0; i < unknowns.size(); i++) {
      to = to.moved(unknowns.get(i), -step.getEntry(i));
    }
    return to;
  }

  private static RealMatrix damped(RealMatrix curvature, double damping) {
    RealMatrix damped = curvature.copy();
    for (int i = 0; i < damped.getRowDimension(); i++) {
      damped.addToEntry(i, i, damping);
    }
    return damped;
  }

  private static RealMatrix inverse(RealMatrix matrix) {
    return new LUDecomposition(matrix, 0).getSolver().getInverse();
  }

  private static double dot(double[] values) {
    return dot(values, values);
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
