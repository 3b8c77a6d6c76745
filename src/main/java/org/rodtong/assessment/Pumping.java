package org.rodtong.assessment;

import static org.rodtong.worksheet.Measure.NUMBER;

/** The pace of a pumping unit. */
public final class Pumping {
  private Pumping() {}

  /** Returns the days that a number of strokes takes. */
  public static double days(double strokes, double strokesPerMinute) {
    Require.within("strokes-per-minute", NUMBER.of(strokesPerMinute), 0.01, 100);
    return strokes / (strokesPerMinute * 60 * 24);
  }
}
