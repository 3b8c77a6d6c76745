package org.rodtong.makeup.internal.signal;

import org.rodtong.makeup.Reading;

/**
 * How often a reading takes a new value. A module that is read a thousand times a second may sample
 * only ten times, so reads say nothing.
 *
 * @param periodSeconds the module's time between samples; infinite until three gaps have been seen
 * @param beats rises with each gap that is like the one before, and falls with each that is not
 * @param beatSeconds the running median of the gaps that came in a row of like ones; NaN before any
 * @param beatMicros when the last of those came
 */
public record ChangeRate(
    long changedMicros,
    double gapSeconds,
    double earlierGapSeconds,
    double periodSeconds,
    int beats,
    double beatSeconds,
    long beatMicros) {
  public static final ChangeRate UNSEEN =
      new ChangeRate(
          Long.MIN_VALUE,
          Double.NaN,
          Double.NaN,
          Double.POSITIVE_INFINITY,
          0,
          Double.NaN,
          Long.MIN_VALUE);

  /** A sample can repeat the last value, so a long gap raises the period only by this factor. */
  private static final double RISE = 1.03;

  /** Polling moves a slow module's gaps by less than this share. */
  private static final double LIKE_SHARE = 0.1;

  /** Random gaps are alike one time in twenty, so this many in a row are no chance. */
  private static final int STEADY_BEATS = 4;

  /** Late replies and repeated values can hide a beat for a while, but not for this long. */
  private static final long BEAT_LASTS_MICROS = 3_000_000;

  public ChangeRate after(Reading reading) {
    if (!reading.changed() || reading.micros() <= changedMicros) {
      return this;
    }
    double gap =
        changedMicros == Long.MIN_VALUE ? Double.NaN : (reading.micros() - changedMicros) / 1e6;
    // A late reply makes one gap long and the next short. The middle one of three is neither.
    double middle =
        Math.max(Math.min(gap, gapSeconds), Math.min(Math.max(gap, gapSeconds), earlierGapSeconds));
    boolean like = Math.abs(gap - gapSeconds) < LIKE_SHARE * gap;
    boolean beat = like && beats > 0;
    double nudged =
        Double.isNaN(beatSeconds)
            ? gap
            : Math.max(beatSeconds / RISE, Math.min(beatSeconds * RISE, gap));
    return new ChangeRate(
        reading.micros(),
        gap,
        gapSeconds,
        Double.isNaN(middle) ? periodSeconds : Math.min(middle, RISE * periodSeconds),
        Math.max(0, Math.min(2 * STEADY_BEATS, beats + (like ? 1 : -1))),
        beat ? nudged : beatSeconds,
        beat ? reading.micros() : beatMicros);
  }

  /** Returns whether values come like clockwork. A quiet sensor's last digit flips at random. */
  public boolean isSteady() {
    return beats >= STEADY_BEATS;
  }

  /**
   * Returns whether values have lately come at even gaps, which {@link #beatSeconds} then gives.
   */
  public boolean hasBeat(long nowMicros) {
    return beatMicros > nowMicros - BEAT_LASTS_MICROS;
  }
}
