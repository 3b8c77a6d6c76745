package org.rodtong.calibration;

import org.jspecify.annotations.Nullable;
import org.rodtong.units.Pressure;
import org.rodtong.units.Temperature;
import org.rodtong.units.Torque;

/**
 * A pressure and the torque that the test coupling showed with it.
 *
 * @param row the row of the file or the number of the pull, by which messages name the point
 * @param pressureUncertainty standard, of this reading alone
 * @param torqueUncertainty standard, of this reading alone
 * @param direction null if it was not recorded
 * @param exclusion why a person left the point out of the fit; it stays on record
 */
public record Point(
    long row,
    Pressure pressure,
    Torque torque,
    @Nullable Pressure pressureUncertainty,
    @Nullable Torque torqueUncertainty,
    @Nullable Temperature oilTemperature,
    @Nullable Direction direction,
    @Nullable String exclusion) {

  /** The side from which the pressure was reached. */
  public enum Direction {
    RISING,
    FALLING
  }

  public static Point of(long row, Pressure pressure, Torque torque) {
    return new Point(row, pressure, torque, null, null, null, null, null);
  }

  public Point at(@Nullable Temperature oil) {
    return new Point(
        row, pressure, torque, pressureUncertainty, torqueUncertainty, oil, direction, exclusion);
  }

  public Point excluded(String reason) {
    return new Point(
        row,
        pressure,
        torque,
        pressureUncertainty,
        torqueUncertainty,
        oilTemperature,
        direction,
        reason);
  }

  public boolean used() {
    return exclusion == null;
  }
}
