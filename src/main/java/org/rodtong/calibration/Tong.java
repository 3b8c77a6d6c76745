package org.rodtong.calibration;

import org.jspecify.annotations.Nullable;
import org.rodtong.units.Pressure;
import org.rodtong.units.Torque;

/** One tong, not a model of tong: no two deliver the same. Whatever is null was not stated. */
public record Tong(
    String name,
    @Nullable String model,
    @Nullable String serial,
    @Nullable String owner,
    @Nullable Torque ratedTorque,
    @Nullable Pressure ratedPressure) {

  public static Tong named(String name) {
    return new Tong(name, null, null, null, null, null);
  }
}
