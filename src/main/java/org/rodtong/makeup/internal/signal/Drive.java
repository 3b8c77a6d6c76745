package org.rodtong.makeup.internal.signal;

import java.time.Duration;
import org.rodtong.makeup.Equipment;
import org.rodtong.makeup.Setup;
import org.rodtong.units.Pressure;

/**
 * Pressure as drive torque: what the tong would hold at that pressure, standing still. Working in
 * it, the controller needs no displacement or efficiency.
 */
public final class Drive {
  private Drive() {}

  public static double nm(Setup setup, Pressure pressure) {
    return setup.curve().torqueAt(pressure).si();
  }

  /** Returns the drive torque that a difference in pressure makes, near zero. */
  public static double spanNm(Setup setup, Pressure difference) {
    return nm(setup, difference) - nm(setup, new Pressure(0));
  }

  public static double valveDelaySeconds(Equipment rig, double otherwise) {
    Duration delay = rig.valveDelay();
    return delay == null ? otherwise : delay.toNanos() / 1e9;
  }
}
