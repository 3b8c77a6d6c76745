package org.rodtong.calibration;

import org.jspecify.annotations.Nullable;
import org.rodtong.units.Speed;
import org.rodtong.units.Torque;

/**
 * How the tong was run while its points were taken.
 *
 * @param speed of the jaw if the points were taken in motion, so that the curve already lacks the
 *     viscous drag of that speed; null if the tong was stalled or creeping
 * @param inertia if it was measured
 * @param oil the hydraulic oil's name
 * @param lubricant on the test coupling's thread
 */
public record Conditions(
    @Nullable Speed speed,
    @Nullable Inertia inertia,
    @Nullable String oil,
    @Nullable String lubricant) {
  public static final Conditions STATIC = new Conditions(null, null, null, null);

  /** The torque that a joint gets beyond the curve's when the tong is stopped from a speed. */
  public record Inertia(Torque extraTorque, Speed speed) {}

  public boolean isStatic() {
    return speed == null;
  }
}
