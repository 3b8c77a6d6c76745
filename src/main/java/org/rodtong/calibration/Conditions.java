package org.rodtong.calibration;

import org.jspecify.annotations.Nullable;
import org.rodtong.units.Pressure;
import org.rodtong.units.Speed;
import org.rodtong.units.Torque;

/**
 * How the tong was run while its points were taken.
 *
 * @param speed of the jaw if the points were taken in motion, so that the curve already lacks the
 *     viscous drag of that speed; null if the tong was stalled or creeping
 * @param inertia if it was measured
 * @param correction if the points were read in motion and then made static
 * @param oil the hydraulic oil's name
 * @param lubricant on the test coupling's thread
 */
public record Conditions(
    @Nullable Speed speed,
    @Nullable Inertia inertia,
    @Nullable Correction correction,
    @Nullable String oil,
    @Nullable String lubricant) {
  public static final Conditions STATIC = new Conditions(null, null, null, null, null);

  /**
   * The torque that a joint gets beyond the curve's when the tong is stopped from a speed.
   *
   * @param speed null for a working speed that was not measured
   */
  public record Inertia(Torque extraTorque, @Nullable Speed speed) {}

  /**
   * What was done to readings taken in motion to make them static.
   *
   * @param skewSeconds how far the coupling's signal trails the pressure's in a climb, drag
   *     included
   * @param added to the mean point, for the skew, the drag and the inertia together
   * @param uncertainty standard, of the part of that which is common to all points
   * @param couplingZero what the coupling read at rest, which was subtracted
   * @param pressureZero what the sensor read at rest, which stays in the curve as it does in a job
   */
  public record Correction(
      double skewSeconds,
      Torque added,
      Torque uncertainty,
      Torque couplingZero,
      Pressure pressureZero) {}

  public boolean isStatic() {
    return speed == null;
  }
}
