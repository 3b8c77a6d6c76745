package org.rodtong.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rodtong.calibration.Budget.Source;
import org.rodtong.units.Pressure;
import org.rodtong.units.Temperature;
import org.rodtong.units.Torque;

/** Two curves side by side, at five pressures that both cover. */
public record Comparison(List<Line> lines) {
  private static final int PRESSURES = 5;

  /**
   * Both torques at one pressure.
   *
   * @param uncertainty expanded (k = 2), of their difference
   */
  public record Line(Pressure pressure, Torque first, Torque second, Torque uncertainty) {
    public Torque difference() {
      return new Torque(second.si() - first.si());
    }

    /** Returns the difference as a share of the first torque. */
    public double change() {
      return difference().si() / first.si();
    }

    public boolean significant() {
      return Math.abs(difference().si()) > uncertainty.si();
    }
  }

  /** Compares two calibrations, unless their ranges have nothing in common. */
  public static Optional<Comparison> of(Calibration first, Calibration second) {
    double top = Math.min(first.fit().highest().si(), second.fit().highest().si());
    double bottom =
        Math.max(
            Calibration.LOW_END * top,
            Math.max(first.fit().lowest().si(), second.fit().lowest().si()));
    if (bottom >= top) {
      return Optional.empty();
    }
    // An instrument that served both under one certificate has the same error in both.
    Predicate<Source> counted =
        source ->
            switch (source) {
              case REFERENCE -> !Objects.equals(first.reference(), second.reference());
              case SENSOR -> !Objects.equals(first.sensor(), second.sensor());
              case REPEATABILITY -> false;
              default -> true;
            };
    Temperature oil = commonOil(first.fit(), second.fit());
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < PRESSURES; i++) {
      Pressure pressure = new Pressure(bottom + (top - bottom) * i / (PRESSURES - 1));
      Torque one = first.curveAt(oil).torqueAt(pressure);
      Torque other = second.curveAt(oil).torqueAt(pressure);
      double uncertaintyNm =
          Math.hypot(
              first.budgetAt(one, oil).expanded(counted).si(),
              second.budgetAt(other, oil).expanded(counted).si());
      lines.add(new Line(pressure, one, other, new Torque(uncertaintyNm)));
    }
    return Optional.of(new Comparison(List.copyOf(lines)));
  }

  public Line largest() {
    return lines.stream()
        .max(Comparator.comparingDouble(line -> Math.abs(line.change())))
        .orElseThrow();
  }

  public boolean significant() {
    return lines.stream().anyMatch(Line::significant);
  }

  /** A curve that can follow temperature is brought to the temperature of the other. */
  private static @Nullable Temperature commonOil(Fit first, Fit second) {
    boolean follows = first.oil() == null || first.temperatureCoefficient() != 0;
    OilRange range = follows && second.oil() != null ? second.oil() : first.oil();
    return range == null ? null : range.mean();
  }
}
