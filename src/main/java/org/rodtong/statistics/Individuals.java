package org.rodtong.statistics;

import org.apache.commons.math3.stat.StatUtils;

/**
 * Shewhart's chart for single values. Its spread comes from the steps between neighbours, so a slow
 * drift does not widen its limits.
 *
 * @param movingRange the mean absolute difference between one value and the next
 */
public record Individuals(double mean, double movingRange) {
  /** The expected range of two normal values, in standard deviations, as the tables give it. */
  private static final double D2 = 1.128;

  /** Sets the chart from two or more values, in the order in which they were made. */
  public static Individuals of(double[] values) {
    if (values.length < 2) {
      throw new IllegalArgumentException("A moving range needs two values");
    }
    double steps = 0;
    for (int index = 1; index < values.length; index++) {
      steps += Math.abs(values[index] - values[index - 1]);
    }
    return new Individuals(StatUtils.mean(values), steps / (values.length - 1));
  }

  public double sigma() {
    return movingRange / D2;
  }

  public double lowerLimit() {
    return mean - 3 * sigma();
  }

  public double upperLimit() {
    return mean + 3 * sigma();
  }
}
