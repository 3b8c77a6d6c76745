package org.rodtong.assessment;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Any number of cycles by their size, in fixed memory. Sizes within 0.8 % of each other share a
 * bin, which keeps their mean, so that a sum of damage errs only in the second order.
 */
public final class Spectrum {
  /** The exponent and the first seven bits of a double's fraction number its bin. */
  private static final int DROPPED_BITS = 52 - 7;

  private static final int FIRST = (int) (Double.doubleToLongBits(1) >> DROPPED_BITS);
  private static final int BINS = 33 << 7;

  private final double[] counts = new double[BINS];
  private final double[] sums = new double[BINS];
  private double largest;

  /** Cycles of nearly one size. */
  public record Bin(double size, double count) {}

  /** Adds cycles whose size is in Pa or N. Those of no size are not cycles. */
  public void add(double size, double count) {
    if (size > 0) {
      int bin = (int) (Double.doubleToRawLongBits(size) >> DROPPED_BITS) - FIRST;
      bin = Math.max(0, Math.min(BINS - 1, bin));
      counts[bin] += count;
      sums[bin] += count * size;
      largest = Math.max(largest, size);
    }
  }

  /** Returns the bins that hold something, the smallest first. */
  public List<Bin> bins() {
    return IntStream.range(0, BINS)
        .filter(bin -> counts[bin] > 0)
        .mapToObj(bin -> new Bin(sums[bin] / counts[bin], counts[bin]))
        .toList();
  }

  public double largest() {
    return largest;
  }

  /** Returns the number of cycles of at least this size. */
  public double countFrom(double size) {
    return bins().stream().filter(bin -> bin.size() >= size).mapToDouble(Bin::count).sum();
  }
}
