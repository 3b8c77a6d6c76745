package org.rodtong.makeup.internal.coupling;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.rodtong.makeup.internal.signal.Series;

/** One signal of a pull on a test coupling, in bins whose errors are compared with a model's. */
final class BenchChannel {
  /** A reading's time is known to about this, which counts where the signal is steep. */
  private static final double TIMING_SECONDS = 0.0004;

  private static final double MOST_CORRELATION = 0.9;

  final Series series;
  final int rows;
  private final int[] rowOf;
  private final double[] weights;
  private double trust = 1;

  /**
   * @param noise the standard deviation of a sample, from its time
   * @param binSeconds the length of a bin, from the time at which it begins
   */
  BenchChannel(Series series, DoubleUnaryOperator noise, DoubleUnaryOperator binSeconds) {
    this.series = series;
    rowOf = new int[series.size()];
    weights = new double[series.size()];
    int count = 0;
    for (int first = 0; first < rowOf.length; count++) {
      double from = series.seconds(first);
      int end = Math.max(first + 1, series.indexAt(from + binSeconds.applyAsDouble(from)));
      double slope = (series.at(from + 0.015) - series.at(from - 0.015)) / 0.03;
      double sigma = Math.hypot(noise.applyAsDouble(from), TIMING_SECONDS * slope);
      Arrays.fill(rowOf, first, end, count);
      Arrays.fill(weights, first, end, 1 / (sigma * Math.sqrt(end - first)));
      first = end;
    }
    rows = count;
  }

  /** Adds each bin's error, in standard deviations, and returns the row after the last. */
  int compare(DoubleUnaryOperator model, double[] into, int firstRow) {
    for (int i = 0; i < rowOf.length; i++) {
      double error = model.applyAsDouble(series.seconds(i)) - series.value(i);
      into[firstRow + rowOf[i]] += trust * weights[i] * error;
    }
    return firstRow + rows;
  }

  /**
   * Takes the noise from the errors that a fit has left, and returns the row after the last. Errors
   * that run on from bin to bin are a shape that the model lacks, and count as fewer readings.
   */
  int reweigh(double[] errors, int firstRow) {
    // A few bins of unit error keep a short signal from being trusted by luck.
    double squares = 5;
    double products = 0;
    for (int row = firstRow; row < firstRow + rows; row++) {
      squares += Math.pow(errors[row] / trust, 2);
      products += row > firstRow ? errors[row] * errors[row - 1] / (trust * trust) : 0;
    }
    double correlation = Math.max(0, Math.min(MOST_CORRELATION, products / squares));
    trust = Math.sqrt((rows + 5) / squares * (1 - correlation) / (1 + correlation));
    return firstRow + rows;
  }
}
