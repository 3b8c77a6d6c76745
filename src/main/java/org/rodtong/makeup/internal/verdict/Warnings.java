package org.rodtong.makeup.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.Finding;
import org.rodtong.makeup.Setup;
import org.rodtong.makeup.internal.control.Zero;
import org.rodtong.makeup.internal.model.Parameter;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.units.Temperature;

/** What has not spoiled a joint yet, but will if it goes on. */
public final class Warnings {
  private static final double COLDEST_CELSIUS = 30;

  /** This much from the calibration's temperature moves a tong's torque by about 1 %. */
  private static final double WIDEST_KELVIN = 8;

  private static final double SLOWING_SECONDS = 0.005;

  private Warnings() {}

  public static List<Finding> of(
      Setup setup, TongMemory memory, double zeroPa, @Nullable Temperature oil) {
    List<Finding> warnings = new ArrayList<>();
    Finding zero = Zero.warning(setup, memory, zeroPa);
    if (zero != null) {
      warnings.add(zero);
    }
    Temperature calibrated = setup.curveOil();
    if (oil != null
        && oil.celsius()
            < (calibrated == null ? COLDEST_CELSIUS : calibrated.celsius() - WIDEST_KELVIN)) {
      warnings.add(
          new Finding(
              "cold_oil",
              "The oil is cold, so joints will be looser than the pressure shows.",
              "Run the power unit until the oil is warm."));
    }
    if (oil != null
        && calibrated != null
        && oil.celsius() > calibrated.celsius() + 2 * WIDEST_KELVIN) {
      warnings.add(
          new Finding(
              "hot_oil",
              "The oil is much hotter than when the tong was calibrated.",
              "Let it cool, or calibrate the tong at this temperature."));
    }
    double delaySeconds = memory.belief.mean().get(Parameter.DUMP_DELAY);
    if (delaySeconds > memory.habits.dumpDelaySeconds() + SLOWING_SECONDS) {
      warnings.add(
          new Finding(
              "valve_slowing",
              String.format(
                  Locale.ROOT,
                  "The dump valve now takes %.0f ms to open, up from %.0f ms.",
                  1e3 * delaySeconds,
                  1e3 * memory.habits.dumpDelaySeconds()),
              "Have the valve and the oil filter checked, then run the pre-job check."));
    }
    if (memory.joints > 0 && setup.rig().strategy().timesTheDump()) {
      Envelope.of(setup, memory).warning().ifPresent(warnings::add);
    }
    return warnings;
  }
}
