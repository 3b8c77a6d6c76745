package org.rodtong.makeup;

import org.apache.commons.math3.util.FastMath;

/** A value for each {@link Unknown}. It never changes. */
final class Estimate {
  static final Estimate ZERO = new Estimate(new double[Unknown.COUNT]);

  private final double[] values;

  private Estimate(double[] values) {
    this.values = values;
  }

  @SuppressWarnings("EnumOrdinal") // The index is never stored.
  private static int index(Unknown unknown) {
    return unknown.ordinal();
  }

  double get(Unknown unknown) {
    return values[index(unknown)];
  }

  double exp(Unknown unknown) {
    return FastMath.exp(get(unknown));
  }

  Estimate with(Unknown unknown, double value) {
    double[] changed = values.clone();
    changed[index(unknown)] = value;
    return new Estimate(changed);
  }

  Estimate withLog(Unknown unknown, double value) {
    return with(unknown, FastMath.log(value));
  }

  /** Moves one unknown by a number of its spreads. */
  Estimate moved(Unknown unknown, double spreads) {
    return with(unknown, get(unknown) + spreads * unknown.spread);
  }

  /** Returns the static torque at a pressure, in N·m. */
  double staticNm(double megapascals, double ratedNm) {
    double chord = exp(Unknown.SLOPE) * (1 + get(Unknown.OWN_SLOPE));
    return get(Unknown.CONSTANT) * ratedNm
        + chord * megapascals * (1 + get(Unknown.CURVATURE) * megapascals / 10);
  }
}
