package org.rodtong.worksheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rodtong.units.Dimension;
import org.rodtong.units.Quantity;
import org.rodtong.units.Unit;
import org.rodtong.units.UnitSystem;

/** What a number measures, and so how it is typed, shown and named in JSON. */
@SuppressWarnings("ImmutableEnumChecker") // Dimensions and units never change.
public enum Measure {
  TORQUE("_nm", Dimension.TORQUE),
  STRESS("_mpa", Dimension.STRESS),
  PRESSURE("_mpa", Dimension.PRESSURE),
  MODULUS("_gpa", Dimension.MODULUS),
  FORCE("_kn", Dimension.FORCE),
  LENGTH("_mm", Dimension.LENGTH),
  AREA("_cm2", Dimension.AREA),
  TOUGHNESS("_mpa_sqrt_m", Dimension.TOUGHNESS),
  ANGLE("_deg", Dimension.ANGLE),
  SPEED("_rpm", Dimension.SPEED),
  TIME("_s", Dimension.TIME),
  /** Held in N·m for each N. */
  TORQUE_PER_FORCE("_nm_per_kn", unit("N·m/kN", 1e-3), unit("ft·lbf/kip", 0.3048e-3)),
  /** Held as a fraction of one. */
  PERCENT("_percent", unit("%", 0.01), unit("%", 0.01)),
  NUMBER,
  /** A whole number. */
  COUNT,
  /** A life, of which only the first digits mean anything. */
  CYCLES;

  private final String suffix;
  private final Function<UnitSystem, Unit> units;
  private final @Nullable Dimension dimension;

  Measure() {
    this("", unit("", 1), unit("", 1));
  }

  Measure(String suffix, Dimension dimension) {
    this.suffix = suffix;
    this.units = dimension::shownIn;
    this.dimension = dimension;
  }

  Measure(String suffix, Unit si, Unit us) {
    this.suffix = suffix;
    this.units = system -> system == UnitSystem.SI ? si : us;
    this.dimension = null;
  }

  public Value.Figure of(double si) {
    return new Value.Figure(this, si);
  }

  /** Returns a figure that is unknown if the quantity is null. */
  public Value.Figure of(@Nullable Quantity quantity) {
    return of(quantity == null ? Double.NaN : quantity.si());
  }

  /** Returns the unit that is shown. That of a plain number has an empty symbol. */
  public Unit unit(UnitSystem system) {
    return units.apply(system);
  }

  /** Returns the dimension whose units may be typed, or nothing for a plain number. */
  public Optional<Dimension> dimension() {
    return Optional.ofNullable(dimension);
  }

  /** Returns the end of a JSON key, which names the SI unit. */
  public String suffix() {
    return suffix;
  }

  private static Unit unit(String symbol, double factor) {
    return new Unit(symbol, factor, 0, 0, List.of());
  }
}
