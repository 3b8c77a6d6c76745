package org.rodtong.assessment;

import static org.rodtong.worksheet.Measure.CYCLES;
import static org.rodtong.worksheet.Measure.PERCENT;
import static org.rodtong.worksheet.Measure.STRESS;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.rodtong.units.Stress;
import org.rodtong.worksheet.InputException;

/**
 * The cycles to failure in a corrosive well, on two branches. With g(x) = −ln(1 − e^−x):
 *
 * <pre>
 * N = (N0·σr/σ)·g((σ − σr)/V0)   for σ ≥ σr + k
 * N = (Qcor/σ)·g(σ/Vcor)         below that, with the same value and slope where they meet
 * </pre>
 */
public final class FatigueCurve {
  /** Beyond this, g(x) equals e^−x to the last bit. */
  private static final double FAR = 40;

  private final double limitPa;
  private final Shape shape;
  private final double lowerScalePa;

  /** Qcor overflows for a small k, so its logarithm is kept. */
  private final double logLowerCoefficient;

  /**
   * What stays the same as the endurance limit falls.
   *
   * @param kneeCycles N0
   * @param scale V0
   * @param corrosion k, the height of the branches' meeting above the limit
   */
  public record Shape(double kneeCycles, Stress scale, Stress corrosion) {
    /** As published for 19 mm rods. */
    public static final Shape PUBLISHED =
        new Shape(1e6, Stress.ofMegapascals(450), Stress.ofMegapascals(2));

    public Shape {
      Require.within("knee-cycles", CYCLES.of(kneeCycles), 1e3, 1e9);
      Require.within("stress-scale", STRESS.of(scale), 5, 1e4);
      Require.within("corrosion-offset", STRESS.of(corrosion), 0.05, 100);
    }
  }

  FatigueCurve(double limitPa, Shape shape) {
    this.limitPa = limitPa;
    this.shape = shape;
    double k = shape.corrosion().si();
    double upper = k / shape.scale().si();
    double steepness = steepness(upper) * (limitPa + k) / k;
    // x ≤ steepness(x), which only rises, so the root lies between these two.
    double lower =
        new BrentSolver(1e-14, 1e-16, 0)
            .solve(200, x -> steepness(x) - steepness, upper / 2, 2 * steepness);
    this.lowerScalePa = (limitPa + k) / lower;
    this.logLowerCoefficient = Math.log(shape.kneeCycles() * limitPa) + logG(upper) - logG(lower);
  }

  public static FatigueCurve of(Stress enduranceLimit, Shape shape) {
    Require.within("endurance-limit", STRESS.of(enduranceLimit), 0.1, 1500);
    return new FatigueCurve(enduranceLimit.si(), shape);
  }

  /** Returns the curve that this share of rods outlasts: σr = mean − t·s, for a normal scatter. */
  public FatigueCurve survivedBy(double probability, Stress scatter) {
    Require.within("survival", PERCENT.of(probability), 1, 99.99);
    Require.within("scatter", STRESS.of(scatter), 0, 1500);
    double t = new NormalDistribution(null, 0, 1).inverseCumulativeProbability(probability);
    double limit = limitPa - t * scatter.si();
    if (limit < 1e5) {
      throw new InputException(
          "survival", "no_endurance", PERCENT.of(probability), STRESS.of(scatter));
    }
    return new FatigueCurve(limit, shape);
  }

  public Stress enduranceLimit() {
    return new Stress(limitPa);
  }

  public Shape shape() {
    return shape;
  }

  /** Vcor. */
  public Stress lowerScale() {
    return new Stress(lowerScalePa);
  }

  /** Qcor, in MPa times cycles. */
  public double lowerCoefficient() {
    return Math.exp(logLowerCoefficient) / 1e6;
  }

  /** Returns the cycles to failure at a fully reversed amplitude. */
  public double cycles(Stress amplitude) {
    Require.within("amplitude", STRESS.of(amplitude), 0.001, 3000);
    return Math.exp(logCycles(amplitude.si()));
  }

  /**
   * Returns the damage at which the endurance limit has fallen to {@code fallen}: d = 1 − N(1.5·σr;
   * limit σi)/N(1.5·σr; limit σr).
   */
  public double damageAt(Stress fallen) {
    return 1 - controlCycles(fallen.si()) / controlCycles(limitPa);
  }

  /** Returns the upper branch's life at 1.5 times this limit, once the limit has fallen. */
  double controlCycles(double fallenPa) {
    double control = 1.5 * limitPa;
    return shape.kneeCycles() * fallenPa / control * g((control - fallenPa) / shape.scale().si());
  }

  double logCycles(double amplitudePa) {
    if (amplitudePa >= limitPa + shape.corrosion().si()) {
      return Math.log(shape.kneeCycles() * limitPa / amplitudePa)
          + logG((amplitudePa - limitPa) / shape.scale().si());
    }
    return logLowerCoefficient - Math.log(amplitudePa) + logG(amplitudePa / lowerScalePa);
  }

  /** Written as it stands, g loses its digits near zero and is nought beyond 37. */
  static double g(double x) {
    return x < Math.log(2) ? -Math.log(-Math.expm1(-x)) : -Math.log1p(-Math.exp(-x));
  }

  private static double logG(double x) {
    return x > FAR ? -x : Math.log(g(x));
  }

  /** −x·g′(x)/g(x), the slope of g on logarithmic axes. */
  private static double steepness(double x) {
    return x > FAR ? x : x / (Math.expm1(x) * g(x));
  }
}
