package org.rodtong.makeup;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rodtong.units.Pressure;
import org.rodtong.units.Torque;

/**
 * What the controller is told about the hardware.
 *
 * @param valveDelay the data sheet's dead time of the dump valve
 * @param frozenAfter how long the pressure may stay unchanged during a pull
 * @param silenceLimits every input that the rig has, with the longest healthy gap in its readings
 */
public record Equipment(
    Strategy strategy,
    Torque ratedTorque,
    Pressure ratedPressure,
    @Nullable Duration valveDelay,
    @Nullable Duration frozenAfter,
    Map<Signal, Duration> silenceLimits) {

  public boolean has(Signal signal) {
    return silenceLimits.containsKey(signal);
  }
}
