package org.rodtong.statistics;

/**
 * How well a spread of values fits between two limits.
 *
 * @param cp the width between the limits, in units of 6σ
 * @param cpl the distance from the lower limit up to the mean, in units of 3σ
 * @param cpu the distance from the mean up to the upper limit, in units of 3σ
 */
public record Capability(double cp, double cpl, double cpu) {
  public static Capability of(double lowest, double highest, double mean, double sigma) {
    if (!(sigma > 0)) {
      throw new IllegalArgumentException("Capability needs a spread above zero");
    }
    return new Capability(
        (highest - lowest) / (6 * sigma),
        (mean - lowest) / (3 * sigma),
        (highest - mean) / (3 * sigma));
  }

  public double cpk() {
    return Math.min(cpl, cpu);
  }
}
