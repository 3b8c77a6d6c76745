package org.rodtong.report.pdf;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.rodtong.statistics.Histogram;

/** Maps values to a stretch of a page or a screen, with ticks at round numbers. */
public record Axis(double lowest, double highest, double step, float fromPt, float toPt) {
  private static final double MARGIN = 0.04;

  public static Axis fitting(DoubleStream values, float fromPt, float toPt, float tickSpacingPt) {
    double[] finite = values.filter(Double::isFinite).toArray();
    DoubleSummaryStatistics range = DoubleStream.of(finite).summaryStatistics();
    double lowest = range.getCount() == 0 ? 0 : range.getMin();
    double highest = range.getCount() == 0 ? 1 : range.getMax();
    double size = Math.max(Math.abs(lowest), Math.abs(highest));
    boolean flat = highest - lowest <= 1e-9 * size;
    double margin = flat ? Math.max(1, MARGIN * size) : MARGIN * (highest - lowest);
    lowest = lowest == 0 && !flat ? 0 : lowest - margin;
    highest += margin;
    double step = Histogram.roundStep((highest - lowest) * tickSpacingPt / Math.abs(toPt - fromPt));
    // There is no half of a pull or a position.
    boolean counts = DoubleStream.of(finite).allMatch(value -> value == Math.rint(value));
    return new Axis(lowest, highest, counts ? Math.max(1, step) : step, fromPt, toPt);
  }

  /** Returns an axis with exactly these ends. */
  public static Axis between(
      double lowest, double highest, float fromPt, float toPt, float tickSpacingPt) {
    double step = Histogram.roundStep((highest - lowest) * tickSpacingPt / Math.abs(toPt - fromPt));
    return new Axis(lowest, highest, step, fromPt, toPt);
  }

  /** The inverse of {@link #at}. */
  public double valueAt(double pt) {
    return lowest + (pt - fromPt) / (toPt - fromPt) * (highest - lowest);
  }

  public float at(double value) {
    return (float) (fromPt + (value - lowest) / (highest - lowest) * (toPt - fromPt));
  }

  public double[] ticks() {
    return LongStream.rangeClosed(
            (long) Math.ceil(lowest / step), (long) Math.floor(highest / step))
        .mapToDouble(tick -> tick * step)
        .toArray();
  }

  public String label(double tick) {
    int decimals = (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
    return String.format(Locale.ROOT, "%,." + decimals + "f", tick).replace('-', '−');
  }
}
