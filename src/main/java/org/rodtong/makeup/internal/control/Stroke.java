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
 * @param loadedSeconds when the joint was last seen to be loaded
 * @param leftLoaded whether the lever has been let go on a loaded joint
 */
public record Stroke(
    boolean held,
    double pulledSeconds,
    double heldSeconds,
    boolean switched,
    double loadedSeconds,
    boolean leftLoaded) {
  /** With no lever input, a rise by this share of the rated pressure is a pull. */
  public static final double START_SHARE = 0.01;

  static final Stroke FIRST = new Stroke(true, 0, 0, false, Double.NEGATIVE_INFINITY, false);

  /** With no lever input, the operator has let go when the pressure has been gone for this long. */
  private static final double QUIET_SECONDS = 0.15;

  /**
   * The pressure can be gone this long before the lever is known to be let go. By then the measured
   * torque has fallen with it, and no longer shows that the joint was loaded.
   */
  static final double LOOK_BACK_SECONDS = 0.4;

  Stroke after(Progress pull, RecentReadings recent, double nowSeconds) {
    Trace trace = pull.trace();
    boolean loaded = pull.climb().isLoaded(trace.targetNm()) && !pull.isSurging();
    boolean seen = switched || recent.isOn(Signal.LEVER);
    boolean now = seen ? recent.isOn(Signal.LEVER) : !isQuiet(trace);
    // A lever can be pulled again before it has been quiet for long, so a loaded joint waits for
    // nothing.
    boolean letGo = !now || (!seen && trace.drive().smooth < quietNm(trace));
    return new Stroke(
        now,
        now && !held ? nowSeconds : pulledSeconds,
        now ? nowSeconds : heldSeconds,
        seen,
        loaded ? nowSeconds : loadedSeconds,
        leftLoaded || (letGo && heldSeconds - loadedSeconds < LOOK_BACK_SECONDS));
  }

  static boolean isQuiet(Trace trace) {
    SampleHistory drive = trace.drive();
    return drive.seconds > QUIET_SECONDS
        && drive.highestBetween(drive.seconds - QUIET_SECONDS, drive.seconds) < quietNm(trace);
  }

  private static double quietNm(Trace trace) {
    Setup setup = trace.setup();
    return trace.restNm() + Drive.spanNm(setup, setup.rig().ratedPressure().times(START_SHARE));
  }
}
