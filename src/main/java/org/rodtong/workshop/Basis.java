package org.rodtong.workshop;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rodtong.calibration.Calibration;
import org.rodtong.calibration.OilRange;
import org.rodtong.calibration.TorqueCurve;
import org.rodtong.units.Temperature;
import org.rodtong.units.Torque;
import org.rodtong.units.UnitSystem;

/**
 * The calibration that a tong may be armed with. Ask for a new one after {@code jointsLeft} pulls
 * or at {@code until}, whichever comes first.
 *
 * @param id of the calibration's entry, which each pull cites
 * @param jointsLeft {@link Long#MAX_VALUE} under an override, which only time ends
 * @param warnings for the crew, before the first joint
 */
public record Basis(
    String id,
    Calibration calibration,
    long jointsLeft,
    Instant until,
    boolean overridden,
    List<String> warnings) {

  /** Returns the tong's name as the register spells it. */
  public String tong() {
    return calibration.tong().name();
  }

  public String gear() {
    return calibration.gear();
  }

  public TorqueCurve curveAt(@Nullable Temperature oil) {
    return calibration.curveAt(oil);
  }

  /** Returns the expanded uncertainty (k = 2) of one joint's derived torque. */
  public Torque uncertaintyAt(Torque torque, @Nullable Temperature oil) {
    return calibration.budgetAt(torque, oil).expanded();
  }

  /** Returns a warning if the oil is more than 10 K outside the temperatures of the calibration. */
  public Optional<String> oilWarning(Temperature oil, UnitSystem units) {
    OilRange range = calibration.fit().oil();
    if (range == null || !range.isFarFrom(oil)) {
      return Optional.empty();
    }
    return Optional.of(
        "The oil is at %s, but the tong was calibrated at %s. Let it %s."
            .formatted(
                oil.format(units),
                range.format(units),
                oil.si() < range.mean().si() ? "warm up" : "cool down"));
  }
}
