package org.rodtong.makeup.internal.control;

import org.rodtong.makeup.Setup;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.internal.signal.Drive;
import org.rodtong.makeup.internal.signal.RecentReadings;
import org.rodtong.makeup.internal.signal.SampleHistory;
import org.rodtong.makeup.internal.signal.Trace;

/**
 * What the operator is doing with the lever. Times are seconds from the start of the pull.
 *
 * @param pulledSeconds when the lever was last pulled
 * @param heldSeconds when it was last seen to be held
 * @param switched whether the lever's own switch has been seen on
 */
public record Stroke(boolean held, double pulledSeconds, double heldSeconds, boolean switched) {
  /** With no lever input, a rise by this share of the rated pressure is a pull. */
  public static final double START_SHARE = 0.01;

  static final Stroke FIRST = new Stroke(true, 0, 0, false);

  /** With no lever input, the operator has let go when the pressure has been gone for this long. */
  private static final double QUIET_SECONDS = 0.15;

  Stroke after(Trace trace, RecentReadings recent, double nowSeconds) {
    boolean seen = switched || recent.isOn(Signal.LEVER);
    boolean now = seen ? recent.isOn(Signal.LEVER) : !isQuiet(trace);
    return new Stroke(
        now, now && !held ? nowSeconds : pulledSeconds, now ? nowSeconds : heldSeconds, seen);
  }

  static boolean isQuiet(Trace trace) {
    SampleHistory drive = trace.drive();
    Setup setup = trace.setup();
    double quietNm =
        trace.restNm() + Drive.spanNm(setup, setup.rig().ratedPressure().times(START_SHARE));
    return drive.seconds > QUIET_SECONDS
        && drive.highestBetween(drive.seconds - QUIET_SECONDS, drive.seconds) < quietNm;
  }
}
