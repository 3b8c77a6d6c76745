package org.rodtong.workshop;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rodtong.calibration.Calibration;
import org.rodtong.calibration.TorqueCurve;
import org.rodtong.units.Temperature;
import org.rodtong.units.Torque;

/**
 * The calibration that a tong may be armed with. It is asked for again before each pull.
 *
 * @param id of the calibration's entry, which each pull cites
 * @param warnings for the crew, before the first joint
 */
public record Basis(String id, Calibration calibration, List<String> warnings) {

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
}
