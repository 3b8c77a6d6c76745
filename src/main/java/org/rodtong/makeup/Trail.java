package org.rodtong.makeup;

import org.jspecify.annotations.Nullable;

/** A signal so far, newest sample first. Adding a sample shares the old ones and changes none. */
final class Trail {
  static final Trail EMPTY = new Trail(Double.NEGATIVE_INFINITY, Double.NaN, null);

  private static final double SMOOTHING_SECONDS = 0.0125;

  final double seconds;
  final double value;

  /** The mean of the samples of the last 12 ms. */
  final double smooth;

  final int size;
  private final @Nullable Trail earlier;

  private Trail(double seconds, double value, @Nullable Trail earlier) {
    this.seconds = seconds;
    this.value = value;
    this.earlier = earlier;
    size = earlier == null ? 0 : earlier.size + 1;
    double sum = value;
    int count = 1;
    for (Trail at = earlier;
        at != null && at.seconds > seconds - SMOOTHING_SECONDS;
        at = at.earlier) {
      sum += at.value;
      count++;
    }
    smooth = sum / count;
  }

  /** Adds a sample, unless it is no newer than the last. */
  Trail plus(double atSeconds, double sample) {
    return atSeconds > seconds ? new Trail(atSeconds, sample, this) : this;
  }

  /** Returns the trail without its newest sample. */
  Trail earlier() {
    return earlier == null ? this : earlier;
  }

  /** Returns the highest smoothed value between two times, or −∞ if there is none. */
  double highestBetween(double fromSeconds, double toSeconds) {
    double highest = Double.NEGATIVE_INFINITY;
    for (Trail at = this; at.size > 0 && at.seconds >= fromSeconds; at = at.earlier()) {
      if (at.seconds <= toSeconds && at.smooth > highest) {
        highest = at.smooth;
      }
    }
    return highest;
  }

  /** Returns the last time at which the smoothed value was at or below a level; −∞ if never. */
  double lastAtOrBelow(double level) {
    Trail at = this;
    while (at.size > 0 && at.smooth > level) {
      at = at.earlier();
    }
    return at.seconds;
  }

  Series since(double fromSeconds) {
    Trail before = this;
    while (before.size > 0 && before.seconds >= fromSeconds) {
      before = before.earlier();
    }
    double[] times = new double[size - before.size];
    double[] values = new double[times.length];
    Trail at = this;
    for (int i = times.length - 1; i >= 0; i--) {
      times[i] = at.seconds;
      values[i] = at.value;
      at = at.earlier();
    }
    return new Series(times, values);
  }

  Series all() {
    return since(Double.NEGATIVE_INFINITY);
  }
}
