package org.rodtong.makeup.internal.signal;

import java.util.Arrays;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Samples of one signal, oldest first. Times are seconds from the start of the pull. */
public final class Series {
  public static final Series EMPTY = new Series(new double[0], new double[0]);

  /** The median of |x| over the standard deviation of a normal x. */
  private static final double MEDIAN_DEVIATION = 0.6745;

  private final double[] seconds;
  private final double[] values;

  public Series(double[] seconds, double[] values) {
    this.seconds = seconds;
    this.values = values;
  }

  public int size() {
    return seconds.length;
  }

  public boolean isEmpty() {
    return seconds.length == 0;
  }

  public double seconds(int index) {
    return seconds[index];
  }

  public double value(int index) {
    return values[index];
  }

  public double lastSeconds() {
    return seconds[size() - 1];
  }

  public double last() {
    return values[size() - 1];
  }

  /** Returns the samples from one time up to, and without, another. */
  public Series between(double fromSeconds, double toSeconds) {
    int from = indexAt(fromSeconds);
    int to = Math.max(from, indexAt(toSeconds));
    return new Series(Arrays.copyOfRange(seconds, from, to), Arrays.copyOfRange(values, from, to));
  }

  /** Returns the index of the first sample at or after a time. */
  public int indexAt(double atSeconds) {
    int found = Arrays.binarySearch(seconds, atSeconds);
    return found >= 0 ? found : -found - 1;
  }

  /** Interpolates, and holds the end values outside the samples. */
  public double at(double atSeconds) {
    int after = indexAt(atSeconds);
    if (after == 0 || after == size()) {
      return values[Math.min(after, size() - 1)];
    }
    double share = (atSeconds - seconds[after - 1]) / (seconds[after] - seconds[after - 1]);
    return values[after - 1] + share * (values[after] - values[after - 1]);
  }

  public Series times(double factor) {
    return new Series(seconds, Arrays.stream(values).map(value -> value * factor).toArray());
  }

  /** Returns the mean, or NaN if there are no samples. So do the other statistics. */
  public double mean() {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }

  public double max() {
    return Arrays.stream(values).max().orElse(Double.NaN);
  }

  public double median() {
    return median(values.clone());
  }

  public double deviation() {
    double mean = mean();
    return Math.sqrt(
        Arrays.stream(values).map(v -> (v - mean) * (v - mean)).average().orElse(Double.NaN));
  }

  /** Returns the usual time between samples. */
  public double periodSeconds() {
    double[] gaps = new double[Math.max(0, size() - 1)];
    Arrays.setAll(gaps, i -> seconds[i + 1] - seconds[i]);
    return median(gaps);
  }

  /** Returns the standard deviation of the noise, from each sample's distance to its neighbours. */
  public double noise() {
    double[] distances = new double[Math.max(0, size() - 2)];
    Arrays.setAll(
        distances,
        i -> {
          double share = (seconds[i + 1] - seconds[i]) / (seconds[i + 2] - seconds[i]);
          return Math.abs(values[i + 1] - values[i] - share * (values[i + 2] - values[i]));
        });
    return median(distances) / MEDIAN_DEVIATION / Math.sqrt(1.5);
  }

  /** Returns the least-squares line against time. */
  public SimpleRegression line() {
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < size(); i++) {
      line.addData(seconds[i], values[i]);
    }
    return line;
  }

  private static double median(double[] scratch) {
    Arrays.sort(scratch);
    return scratch.length == 0
        ? Double.NaN
        : (scratch[(scratch.length - 1) / 2] + scratch[scratch.length / 2]) / 2;
  }
}
