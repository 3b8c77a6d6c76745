package org.rodtong.report.pdf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.rodtong.statistics.Histogram;

/** Maps values to a stretch of a page or a screen, with ticks at round numbers. */
public record Axis(double lowest, double highest, double step, float fromPt, float toPt) {
  private static final double MARGIN = 0.04;

  /** A tick, and where it stands. */
  public record Mark(float pt, String label) {}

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

  List<Mark> marks() {
    return ticks().mapToObj(tick -> new Mark(at(tick), label(tick))).toList();
  }

  /**
   * Takes the axis for one of common logarithms, and marks round values rather than round powers.
   */
  List<Mark> logarithmicMarks() {
    if (highest - lowest < 1) {
      Axis values =
          between(
              Math.pow(10, lowest),
              Math.pow(10, highest),
              0,
              (float) ((highest - lowest) / step),
              1.5f);
      return values.ticks().mapToObj(tick -> new Mark(at(Math.log10(tick)), brief(tick))).toList();
    }
    long every = (long) Math.ceil(step);
    List<Integer> leads = step <= 0.25 ? List.of(1, 2, 5) : List.of(1);
    return LongStream.rangeClosed((long) Math.floor(lowest), (long) Math.floor(highest))
        .filter(power -> power % every == 0)
        .boxed()
        .flatMap(power -> leads.stream().map(lead -> power + Math.log10(lead)))
        .filter(tick -> tick >= lowest && tick <= highest)
        .map(tick -> new Mark(at(tick), brief(Math.pow(10, tick))))
        .toList();
  }

  private DoubleStream ticks() {
    return LongStream.rangeClosed(
            (long) Math.ceil(lowest / step), (long) Math.floor(highest / step))
        .mapToDouble(tick -> tick * step);
  }

  private String label(double tick) {
    int decimals = (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
    return String.format(Locale.ROOT, "%,." + decimals + "f", tick).replace('-', '−');
  }

  /** Writes 200, 0.05, 10⁶ or 2.5·10⁶. */
  private static String brief(double value) {
    BigDecimal round = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
    int power = round.precision() - round.scale() - 1;
    if (power > -4 && power < 4) {
      return round.toPlainString();
    }
    StringBuilder text =
        new StringBuilder(round.movePointLeft(power).stripTrailingZeros().toPlainString() + "·10");
    Integer.toString(power)
        .chars()
        .forEach(digit -> text.append(digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
    return text.toString().replaceFirst("^1·", "");
  }
}
