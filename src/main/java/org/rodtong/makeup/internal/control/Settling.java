package org.rodtong.makeup.internal.control;

import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.Finding;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.internal.signal.RecentReadings;

/**
 * Whether a pull's record can be closed. It stays open after the stop to see the valve open, the
 * operator let go, and the pressure return to its zero.
 *
 * @param fault the one that was latched already, or a zero that has moved
 */
public record Settling(boolean over, @Nullable Finding fault) {
  private static final double LEAST_SECONDS = 0.25;
  private static final double MOST_SECONDS = 3;

  public static Settling of(
      Pull pull, RecentReadings watch, double zeroPa, @Nullable Finding fault, boolean alarm) {
    double sinceStopSeconds = pull.trace().seconds(watch.nowMicros()) - pull.stopSeconds();
    if (!(sinceStopSeconds > LEAST_SECONDS)) {
      return new Settling(false, fault);
    }
    boolean hasLever = pull.setup().rig().has(Signal.LEVER);
    boolean atRest = hasLever ? watch.isLeverAtRest() : pull.hasComeToRest();
    if (fault == null && atRest && hasLever) {
      Finding drift = Zero.faultDuringPull(pull.trace(), Zero.read(watch) - zeroPa);
      // Pressure that is still bleeding away is no drift, so a zero that looks wrong is given time.
      boolean over = drift == null || watch.leverNeutralMicros() > Zero.PATIENCE_MICROS;
      return new Settling(over, over ? drift : null);
    }
    return new Settling(
        atRest || sinceStopSeconds > MOST_SECONDS || (fault != null && !alarm), fault);
  }
}
