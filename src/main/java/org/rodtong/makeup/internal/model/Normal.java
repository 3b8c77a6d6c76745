package org.rodtong.makeup.internal.model;

/** One figure, and how well it is known. */
public record Normal(double mean, double variance) {
  public static Normal of(double mean, double deviation) {
    return new Normal(mean, deviation * deviation);
  }

  public double deviation() {
    return Math.sqrt(variance);
  }

  /** Returns the best estimate from this and an independent one. */
  public Normal and(Normal other) {
    double gain = variance / (variance + other.variance);
    return new Normal(mean + gain * (other.mean - mean), variance * (1 - gain));
  }

  public Normal loosened(double deviation) {
    return new Normal(mean, variance + deviation * deviation);
  }

  public Normal plus(double offset) {
    return new Normal(mean + offset, variance);
  }
}
