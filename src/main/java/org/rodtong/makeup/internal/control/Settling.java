package org.rodtong.makeup.internal.control;

import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.Equipment;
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
  /** By then the slowest valve has opened, or has been found stuck. */
  private static final double LEAST_SECONDS = 0.25;

  /** A lever that is held for longer does not keep the crew from the verdict. */
  private static final double MOST_SECONDS = 3;

  /** A tong that is still reversing by then is left to the check of its zero at the next arming. */
  private static final double REVERSING_SECONDS = 15;

  public static Settling of(
      Pull pull, RecentReadings recent, double zeroPa, @Nullable Finding fault, boolean alarm) {
    double sinceStopSeconds = pull.trace().seconds(recent.nowMicros()) - pull.stopSeconds();
    if (!(sinceStopSeconds > LEAST_SECONDS)) {
      return new Settling(false, fault);
    }
    Equipment rig = pull.setup().rig();
    boolean hasLever = rig.has(Signal.LEVER);
    boolean letGo = hasLever ? recent.isLeverAtRest() : Stroke.isQuiet(pull.trace());
    if (fault == null && letGo && hasLever) {
      double shiftPa = Zero.read(recent) - zeroPa;
      Finding drift = Zero.faultDuringPull(pull.trace(), shiftPa);
      // Pressure that is still bleeding away, or comes of reversing, is no drift.
      boolean settled = recent.restMicros() > Zero.patienceMicros(rig, shiftPa);
      return new Settling(
          drift == null || settled || sinceStopSeconds > REVERSING_SECONDS, settled ? drift : null);
    }
    return new Settling(
        letGo || sinceStopSeconds > MOST_SECONDS || (fault != null && !alarm), fault);
  }
}
