package org.rodtong.calibration;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rodtong.units.Temperature;
import org.rodtong.units.UnitSystem;

/** The oil temperatures at which the points were taken. */
public record OilRange(Temperature coldest, Temperature mean, Temperature warmest) {
  private static final double TOLERATED_K = 10;

  /** Returns null unless every point has a temperature. */
  static @Nullable OilRange of(List<Point> points) {
    DoubleSummaryStatistics celsius =
        points.stream()
            .map(Point::oilTemperature)
            .filter(Objects::nonNull)
            .mapToDouble(Temperature::celsius)
            .summaryStatistics();
    return celsius.getCount() < points.size()
        ? null
        : new OilRange(
            new Temperature(celsius.getMin()),
            new Temperature(celsius.getAverage()),
            new Temperature(celsius.getMax()));
  }

  /** Whether a temperature is more than 10 K outside the range. */
  public boolean isFarFrom(Temperature oil) {
    return kelvinOutside(oil) > TOLERATED_K;
  }

  /** Returns how far a temperature is outside the range, in K, or zero. */
  double kelvinOutside(Temperature oil) {
    return Math.abs(oil.si() - mean.si() - warmer(oil));
  }

  public String format(UnitSystem units) {
    String top = warmest.format(units);
    return coldest.format(units).equals(top) ? top : coldest.number(units) + " to " + top;
  }

  /** Returns Δt, held within the range so that the temperature term is never extrapolated. */
  double warmer(@Nullable Temperature oil) {
    return oil == null ? 0 : Math.max(coldest.si(), Math.min(warmest.si(), oil.si())) - mean.si();
  }
}
