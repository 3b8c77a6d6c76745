package org.rodtong.workshop;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rodtong.calibration.Calibration;
import org.rodtong.calibration.Comparison;
import org.rodtong.problem.BadInputException;
import org.rodtong.store.Database;
import org.rodtong.store.StoredCalibration;
import org.rodtong.units.UnitSystem;

/** Picks the calibrations to compare: over time, tong against tong, or by lubricant. */
public final class Comparisons {
  private final Register register;
  private final Equipment equipment;

  /**
   * Two calibrations and how they differ.
   *
   * @param warnings other differences between the two runs, which could explain the result
   */
  public record Compared(
      StoredCalibration first,
      StoredCalibration second,
      Comparison comparison,
      List<String> warnings) {}

  public Comparisons(Database database, UnitSystem units) {
    this.register = new Register(database, units);
    this.equipment = new Equipment(database);
  }

  /** Compares each of a tong's calibrations in one gear with the one before, oldest first. */
  public List<Compared> drift(String tong, @Nullable String gear) {
    List<StoredCalibration> series = series(tong, gear);
    List<Compared> steps = new ArrayList<>();
    for (int i = 1; i < series.size(); i++) {
      if (Comparison.of(series.get(i - 1).calibration(), series.get(i).calibration()).isPresent()) {
        steps.add(compare(series.get(i - 1), series.get(i)));
      }
    }
    if (steps.isEmpty()) {
      throw new BadInputException(
          "Drift needs two calibrations of tong %s over the same pressures. Calibrate it again first."
              .formatted(series.get(0).calibration().subject()));
    }
    return steps;
  }

  /** Compares two calibrations. Each is named by its id, or by a tong whose current one it is. */
  public Compared between(String first, String second, @Nullable String gear) {
    return compare(named(first, gear), named(second, gear));
  }

  /** Compares a tong's latest calibrations with two lubricants. */
  public Compared lubricants(String tong, @Nullable String gear, String first, String second) {
    List<StoredCalibration> series = series(tong, gear);
    return compare(latestWith(series, first), latestWith(series, second));
  }

  private StoredCalibration named(String name, @Nullable String gear) {
    if (equipment.findTong(name).isPresent()) {
      return register.current(name, gear);
    }
    return register
        .find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s is neither a tong nor a calibration's id. See 'rodtong calibrate list'."
                        .formatted(Typed.required("name", name))));
  }

  private List<StoredCalibration> series(String tong, @Nullable String gear) {
    Calibration current = register.current(tong, gear).calibration();
    return register.history(tong).stream()
        .filter(stored -> Register.isAlike(stored.calibration(), current))
        .toList();
  }

  private static StoredCalibration latestWith(List<StoredCalibration> series, String typed) {
    String lubricant = Typed.required("lubricant", typed);
    return series.stream()
        .filter(stored -> lubricant.equalsIgnoreCase(stored.calibration().conditions().lubricant()))
        .reduce((earlier, later) -> later)
        .orElseThrow(
            () ->
                new BadInputException(
                    "Tong %s has no calibration with the lubricant '%s'. Name it with --lubricant when you calibrate."
                        .formatted(series.get(0).calibration().subject(), lubricant)));
  }

  private static Compared compare(StoredCalibration first, StoredCalibration second) {
    Calibration one = first.calibration();
    Calibration other = second.calibration();
    Comparison comparison =
        Comparison.of(one, other)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Calibrations %s and %s cover no common range of pressure, and a curve is not extrapolated. Choose two that overlap."
                            .formatted(first.shortId(), second.shortId())));
    List<String> warnings = new ArrayList<>();
    String both = "Calibrations %s and %s ".formatted(first.shortId(), second.shortId());
    if (one.simulated() != other.simulated()) {
      warnings.add(both + "are a real and a simulated one.");
    }
    if (!Objects.equals(one.conditions().speed(), other.conditions().speed())) {
      warnings.add(both + "were taken at different speeds.");
    }
    if (one.conditions().oil() != null
        && other.conditions().oil() != null
        && !one.conditions().oil().equalsIgnoreCase(other.conditions().oil())) {
      warnings.add(both + "were taken with different hydraulic oils.");
    }
    if (one.fit().oil() != null
        && other.fit().oil() != null
        && one.fit().oil().isFarFrom(other.fit().oil().mean())
        && other.fit().oil().isFarFrom(one.fit().oil().mean())) {
      warnings.add(both + "were taken at different oil temperatures.");
    }
    return new Compared(first, second, comparison, warnings);
  }
}
