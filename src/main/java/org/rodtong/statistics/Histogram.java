package org.rodtong.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Counts of values in bins of one round width. */
public record Histogram(List<Bin> bins) {
  private static final int MOST_BINS = 30;
  private static final double NARROWEST = 1e-3;

  /** Counts the values from {@code from} up to, but not including, {@code to}. */
  public record Bin(double from, double to, int count) {}

  /** Takes up to about 2·∛n bins (Rice's rule). */
  public static Histogram of(double[] values) {
    if (values.length == 0) {
      return new Histogram(List.of());
    }
    double lowest = StatUtils.min(values);
    double highest = StatUtils.max(values);
    double wanted = Math.min(MOST_BINS, Math.ceil(2 * Math.cbrt(values.length)));
    double width = roundStep(Math.max(NARROWEST, (highest - lowest) / wanted));
    double first = Math.floor(lowest / width);
    int[] counts = new int[(int) (Math.floor(highest / width) - first) + 1];
    Arrays.stream(values).forEach(value -> counts[(int) (Math.floor(value / width) - first)]++);
    return new Histogram(
        IntStream.range(0, counts.length)
            .mapToObj(i -> new Bin((first + i) * width, (first + i + 1) * width, counts[i]))
            .toList());
  }

  /** Returns the smallest of 1, 2 or 5 times a power of ten that is at least {@code step}. */
  public static double roundStep(double step) {
    double decade = Math.pow(10, Math.floor(Math.log10(step)));
    double leading = step / decade;
    return decade * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
  }
}
