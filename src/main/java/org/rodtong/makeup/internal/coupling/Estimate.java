package org.rodtong.makeup.internal.coupling;

import org.apache.commons.math3.util.FastMath;

/** A value for each {@link BenchParameter}. It never changes. */
final class Estimate {
  static final Estimate ZERO = new Estimate(new double[BenchParameter.COUNT]);

  private final double[] values;

  private Estimate(double[] values) {
    this.values = values;
  }

  @SuppressWarnings("EnumOrdinal") // The index is never stored.
  private static int index(BenchParameter unknown) {
    return unknown.ordinal();
  }

  double get(BenchParameter unknown) {
    return values[index(unknown)];
  }

  double exp(BenchParameter unknown) {
    return FastMath.exp(get(unknown));
  }

  Estimate with(BenchParameter unknown, double value) {
    double[] changed = values.clone();
    changed[index(unknown)] = value;
    return new Estimate(changed);
  }

  Estimate withLog(BenchParameter unknown, double value) {
    return with(unknown, FastMath.log(value));
  }

  /** Moves one unknown by a number of its spreads. */
  Estimate moved(BenchParameter unknown, double spreads) {
    return with(unknown, get(unknown) + spreads * unknown.spread);
  }

  /** Returns the static torque at a pressure, in N·m. */
  double staticNm(double megapascals, double ratedNm) {
    double chord = exp(BenchParameter.SLOPE) * (1 + get(BenchParameter.OWN_SLOPE));
    return get(BenchParameter.CONSTANT) * ratedNm
        + chord * megapascals * (1 + get(BenchParameter.CURVATURE) * megapascals / 10);
  }
}
