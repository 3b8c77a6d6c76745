package org.rodtong.assessment;

import static org.rodtong.worksheet.Measure.LENGTH;
import static org.rodtong.worksheet.Measure.NUMBER;
import static org.rodtong.worksheet.Measure.STRESS;
import static org.rodtong.worksheet.Measure.TORQUE;
import static org.rodtong.worksheet.Measure.TOUGHNESS;

import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.rodtong.units.Length;
import org.rodtong.units.Stress;
import org.rodtong.units.Torque;
import org.rodtong.units.Toughness;
import org.rodtong.worksheet.InputException;

/**
 * A rod with a semi-elliptical surface crack, which grows by Paris's law and keeps its shape.
 *
 * @param length of the crack along the surface, 2l
 */
public record CrackedRod(
    Length diameter,
    Stress yieldStrength,
    Stress tension,
    Stress bending,
    Torque torque,
    Length depth,
    Length length,
    Toughness toughness,
    Paris paris) {
  private static final double PA_IN_DAN_PER_MM2 = 1e7;

  /** The two ways to the critical depth and the stress intensity. */
  public enum Approach {
    /** The paper's own, which is optimistic. */
    PUBLISHED,
    /** With the textbook shape factor. */
    STANDARD
  }

  /** dh/dN = C·K^m, with h in mm and K in daN/mm^1.5. */
  public record Paris(double coefficient, double exponent) {
    public static final Paris ROD_STEEL = new Paris(1.37e-12, 3.45);

    public Paris {
      Require.within("growth-coefficient", NUMBER.of(coefficient), 1e-25, 1e-4);
      Require.within("growth-exponent", NUMBER.of(exponent), 2, 8);
    }
  }

  public CrackedRod {
    Require.within("diameter", LENGTH.of(diameter), 1, 500);
    Require.within("yield", STRESS.of(yieldStrength), 50, 3000);
    Require.within("tension", STRESS.of(tension), 0, 3000);
    Require.within("bending", STRESS.of(bending), 0, 6000);
    Require.within("torque", TORQUE.of(torque), 0, 1e7);
    Require.within("toughness", TOUGHNESS.of(toughness), 1, 500);
    if (depth.si() >= diameter.si()) {
      throw new InputException("depth", "crack_too_deep", LENGTH.of(depth), LENGTH.of(diameter));
    }
    if (length.si() > Math.PI * diameter.si()) {
      throw new InputException(
          "length", "crack_too_long", LENGTH.of(length), LENGTH.of(Math.PI * diameter.si()));
    }
    Require.within("depth", LENGTH.of(depth), 0.001, diameter.millimetres());
    Require.within("length", LENGTH.of(length), 0.001, Math.PI * diameter.millimetres());
    double normal = tension.si() + bending.si() / 2;
    if (normal < 1e3) {
      throw new InputException("tension", "no_stress");
    }
    double equivalent = Math.hypot(normal, 2 * torque.si() / polarModulus(diameter));
    if (equivalent > yieldStrength.si()) {
      String cause = tension.si() > bending.si() / 2 ? "tension" : "bending";
      throw new InputException(
          normal > yieldStrength.si() ? cause : "torque",
          "above_yield",
          STRESS.of(equivalent),
          STRESS.of(yieldStrength));
    }
  }

  /** σ = σ_tension + σ_bending/2. */
  public Stress normalStress() {
    return new Stress(tension.si() + bending.si() / 2);
  }

  /** τ = 16·M/(π·d³). */
  public Stress shearStress() {
    return new Stress(torque.si() / polarModulus(diameter));
  }

  /** σe = √(σ² + 4τ²). */
  public Stress equivalentStress() {
    return new Stress(Math.hypot(normalStress().si(), 2 * shearStress().si()));
  }

  /** Returns the torque that brings the equivalent stress to yield. */
  public Torque yieldTorque() {
    double spare = Math.pow(yieldStrength.si(), 2) - Math.pow(normalStress().si(), 2);
    return new Torque(Math.sqrt(spare) / 2 * polarModulus(diameter));
  }

  public CrackedRod under(Torque other) {
    return new CrackedRod(
        diameter, yieldStrength, tension, bending, other, depth, length, toughness, paris);
  }

  public Length criticalDepth(Approach approach) {
    return new Length(criticalDepth(approach, depth.si()));
  }

  /** Returns the cycles left, which are none if the crack is already critical. */
  public double cycles(Approach approach) {
    return cyclesTo(approach, criticalDepth(approach));
  }

  /** Returns the cycles in which the crack grows to a depth. */
  public double cyclesTo(Approach approach, Length reached) {
    return Math.max(0, growth(approach, depth.si(), reached.si()));
  }

  /**
   * Returns the life to plan by: the shortest that either approach gives for this crack, or for a
   * shallower one of the same length.
   *
   * <p>A crack cannot outlast one that it contains. The standard approach alone says that it does,
   * once it is about 0.3 of its length deep, because it keeps that blunt shape for ever.
   */
  public double shortestCycles() {
    double contained =
        new BrentOptimizer(1e-9, 1e-15)
            .optimize(
                new MaxEval(1000),
                new UnivariateObjectiveFunction(
                    h -> growth(Approach.STANDARD, h, criticalDepth(Approach.STANDARD, h))),
                GoalType.MINIMIZE,
                new SearchInterval(
                    Math.min(depth.si(), length.si()) / 100, Math.min(depth.si(), length.si())))
            .getValue();
    return Math.min(
        Math.max(0, contained), Math.min(cycles(Approach.STANDARD), cycles(Approach.PUBLISHED)));
  }

  /** Q = (3π/8 + (π/8)·a²)² − 0.212·(σe/σy)², where a is l/h as published and h/l as standard. */
  private double shapeFactor(Approach approach, double depthM) {
    double ratio = 2 * depthM / length.si();
    double aspect = approach == Approach.STANDARD ? ratio : 1 / ratio;
    return Math.pow(Math.PI / 8 * (3 + aspect * aspect), 2)
        - 0.212 * Math.pow(equivalentStress().si() / yieldStrength.si(), 2);
  }

  /** h = (K_IC/(1.12·σe))²·Q/π, with √Q for Q as published. */
  private double criticalDepth(Approach approach, double depthM) {
    double shape = shapeFactor(approach, depthM);
    return Math.pow(toughness.si() / (1.12 * equivalentStress().si()), 2)
        * (approach == Approach.STANDARD ? shape : Math.sqrt(shape))
        / Math.PI;
  }

  /** N = ∫ dh/(C·K^m) in closed form, for K = 0.8·σ·√(πh) or 1.12·σe·√(πh/Q). */
  private double growth(Approach approach, double fromM, double toM) {
    double stress =
        approach == Approach.STANDARD
            ? 1.12 * equivalentStress().si() / Math.sqrt(shapeFactor(approach, fromM))
            : 0.8 * normalStress().si();
    double fromMm = fromM * 1e3;
    double intensity = stress / PA_IN_DAN_PER_MM2 * Math.sqrt(Math.PI * fromMm);
    double power = 1 - paris.exponent() / 2;
    double span = Math.log(toM / fromM);
    return fromMm
        / (paris.coefficient() * Math.pow(intensity, paris.exponent()))
        * (power == 0 ? span : Math.expm1(power * span) / power);
  }

  private static double polarModulus(Length diameter) {
    return Math.PI * Math.pow(diameter.si(), 3) / 16;
  }
}
