package org.rodtong.makeup.internal.control;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.Finding;
import org.rodtong.makeup.Setup;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.signal.Drive;
import org.rodtong.makeup.internal.signal.RecentReadings;
import org.rodtong.makeup.internal.signal.Trace;
import org.rodtong.units.Pressure;

/**
 * The pressure read with the tong at rest and run off. It is watched and never subtracted: a sensor
 * whose zero moves has to be looked at, and may have moved in span too.
 */
public final class Zero {
  /** How long a reading that looks wrong is given to settle. */
  public static final long PATIENCE_MICROS = 1_000_000;

  private static final long WINDOW_MICROS = 100_000;

  /** A reading above this share of the rated pressure is not a zero at all. */
  private static final double WORST_SHARE_OF_RATING = 0.05;

  private static final double WARNING_SHARE_OF_TARGET = 0.015;
  private static final double FAULT_SHARE_OF_TARGET = 0.04;
  private static final String ACTION =
      "Compare the sensor with a gauge and zero it if it is off, then run the pre-job check.";

  private Zero() {}

  /** Returns the mean pressure of the last moments, in Pa. */
  public static double read(RecentReadings watch) {
    return watch.meanPa(WINDOW_MICROS, 0);
  }

  /** Returns why the tong cannot be armed with this reading, or null. */
  public static @Nullable Finding fault(Setup setup, TongMemory memory, double zeroPa) {
    if (!(Math.abs(zeroPa) < WORST_SHARE_OF_RATING * setup.rig().ratedPressure().si())) {
      return offset(setup, zeroPa);
    }
    double shiftPa = zeroPa - memory.habits.zeroPa();
    // Oil that flows through the open dump valve is the only sign of a held lever that is not read.
    if (!setup.rig().has(Signal.LEVER)
        && Drive.spanNm(setup, new Pressure(shiftPa))
            > Math.max(3 * memory.habits.noiseNm(), 0.005 * setup.window().target().si())) {
      return new Finding(
          "not_at_rest",
          "The pressure is above its usual value at rest, by " + share(setup, shiftPa),
          "Release the lever. If it is in neutral: " + ACTION);
    }
    return moved(setup, memory, shiftPa, FAULT_SHARE_OF_TARGET);
  }

  /** Returns a fault if the zero moved while the joint was being pulled, or null. */
  public static @Nullable Finding faultDuringPull(Trace trace, double shiftPa) {
    Setup setup = trace.setup();
    double limitNm =
        Math.max(WARNING_SHARE_OF_TARGET * setup.window().target().si(), 3 * trace.noiseNm());
    return Math.abs(Drive.spanNm(setup, new Pressure(shiftPa))) > limitNm
        ? drift(setup, shiftPa)
        : null;
  }

  public static @Nullable Finding warning(Setup setup, TongMemory memory, double zeroPa) {
    if (Double.isNaN(memory.habits.zeroPa())) {
      return exceeds(setup, memory, zeroPa, WARNING_SHARE_OF_TARGET) ? offset(setup, zeroPa) : null;
    }
    return moved(setup, memory, zeroPa - memory.habits.zeroPa(), WARNING_SHARE_OF_TARGET);
  }

  private static Finding offset(Setup setup, double zeroPa) {
    return new Finding(
        "zero_offset",
        "The pressure does not read zero at rest: it is off by " + share(setup, zeroPa),
        ACTION);
  }

  private static @Nullable Finding moved(
      Setup setup, TongMemory memory, double shiftPa, double limit) {
    return exceeds(setup, memory, shiftPa, limit) ? drift(setup, shiftPa) : null;
  }

  private static Finding drift(Setup setup, double shiftPa) {
    return new Finding(
        "zero_drift", "The pressure sensor's zero has moved by " + share(setup, shiftPa), ACTION);
  }

  private static boolean exceeds(Setup setup, TongMemory memory, double pascals, double limit) {
    double noiseNm =
        Double.isNaN(memory.habits.noiseNm())
            ? Drive.spanNm(setup, setup.rig().ratedPressure().times(0.0015))
            : memory.habits.noiseNm();
    // A zero is the mean of ten samples or more; the noise term keeps small targets from crying
    // wolf.
    return Math.abs(Drive.spanNm(setup, new Pressure(pascals)))
        > limit * (setup.window().target().si() + 40 * noiseNm);
  }

  private static String share(Setup setup, double pascals) {
    return String.format(
        Locale.ROOT,
        "%+.1f %% of the target.",
        100 * Drive.spanNm(setup, new Pressure(pascals)) / setup.window().target().si());
  }
}
