package org.rodtong.worksheet;

import java.util.List;

/** A plot as plain data, in SI units. */
public record Chart(String key, Axis x, Axis y, List<Series> series) {
  /** An axis. On a logarithmic one every value is above zero. */
  public record Axis(String key, Measure measure, boolean logarithmic) {
    public Axis(String key, Measure measure) {
      this(key, measure, false);
    }

    public Phrase label() {
      return Phrase.of("result." + key);
    }
  }

  /** How a series is drawn. */
  public enum Style {
    LINE,
    DASHED,
    POINTS,
    /** A dashed line that must not be passed. */
    LIMIT
  }

  /** A point of a series. */
  public record Point(double x, double y) {}

  /** Points in the order of drawing. Those that are not finite are dropped. */
  public record Series(Phrase name, Style style, List<Point> points) {
    public Series {
      points = points.stream().filter(point -> Double.isFinite(point.x() + point.y())).toList();
    }
  }

  public Chart {
    series = series.stream().filter(one -> !one.points().isEmpty()).toList();
  }

  public Phrase title() {
    return Phrase.of("plot." + key);
  }
}
