package org.rodtong.statistics;

/**
 * The exponentially weighted moving average, z = λ·x + (1 − λ)·z', which starts at the centre. It
 * shows a small lasting shift that no single value would.
 *
 * @param sigma the standard deviation of single values
 * @param lambda the weight of the newest value
 */
public record Ewma(double centre, double sigma, double lambda) {
  public static final double USUAL_LAMBDA = 0.2;

  /** Returns the average after each value. */
  public double[] smooth(double[] values) {
    double[] averages = new double[values.length];
    double average = centre;
    for (int index = 0; index < values.length; index++) {
      average += lambda * (values[index] - average);
      averages[index] = average;
    }
    return averages;
  }

  /** Returns the standard deviation that the average settles to: σ·√(λ / (2 − λ)). */
  public double standardError() {
    return sigma * Math.sqrt(lambda / (2 - lambda));
  }

  public double lowerLimit() {
    return centre - 3 * standardError();
  }

  public double upperLimit() {
    return centre + 3 * standardError();
  }
}
