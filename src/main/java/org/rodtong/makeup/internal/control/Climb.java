package org.rodtong.makeup.internal.control;

import java.util.List;
import java.util.stream.Stream;
import org.rodtong.makeup.internal.model.TongState;
import org.rodtong.makeup.internal.model.Variable;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.Trace;

/**
 * Tells the climb past the shoulder from the run-in, by the joint's measured torque. The start-up
 * surge, the ringing and a lever that moves are in the drive but not in that torque.
 *
 * @param levelNm the joint's torque over about the last radian
 * @param runInNm that level when the climb was noticed
 * @param foundSeconds when it was noticed; infinite in the run-in
 * @param marks the turn at which the torque first passed each step above the run-in
 */
public record Climb(
    double levelNm,
    double turnRad,
    double runInNm,
    double foundSeconds,
    double highestNm,
    List<Double> marks) {
  /** What a clean thread takes, at most, before any has been measured. */
  private static final double CLEAN_NM = 30;

  public static final Climb AHEAD =
      new Climb(CLEAN_NM, 0, CLEAN_NM, KnownConditions.NEVER, 0, List.of());

  /** The marks are this share of the target apart. */
  static final double MARK_SHARE = 0.05;

  // No thread takes more than both of these, however badly it is galled.
  private static final double ROUGHEST_SHARE = 0.35;
  private static final double ROUGHEST_NM = 150;

  // For this long after a surge of flow, the margin is so many times as wide.
  private static final double SURGE_SECONDS = 0.3;
  private static final double SURGE_MARGINS = 2.5;

  /** What any thread takes. */
  private static final double LEAST_NM = 8;

  /** The level follows a thread whose torque comes and goes once a turn, but not a climb. */
  private static final double LEVEL_RAD = 1;

  // The rise that a thread's own roughness cannot explain.
  private static final double MARGIN_NM = 18;
  private static final double MARGIN_SHARE = 0.025;
  private static final double MARGIN_DEVIATIONS = 1.5;

  /** A joint is loaded from this share of the target above its run-in, and by at least so much. */
  private static final double LOADED_SHARE = 0.12;

  private static final double LOADED_NM = 50;

  /** The rod spins freely once the jaw has turned this far with a low torque. */
  private static final double FREE_RAD = Math.toRadians(15);

  private static final double COUPLING_LOADED_NM = 60;

  /** On a test coupling the margin is wider by this share of the tong's rating. */
  private static final double COUPLING_MARGIN_SHARE = 0.1;

  public boolean isFound() {
    return foundSeconds < KnownConditions.NEVER;
  }

  /** Returns whether the faces have plainly been squeezed, so that a second pull would be a hit. */
  public boolean isLoaded(double targetNm) {
    return isFound() && highestNm - runInNm > Math.max(LOADED_NM, LOADED_SHARE * targetNm);
  }

  boolean isRunningIn() {
    return !isFound() && turnRad > FREE_RAD;
  }

  Climb after(Trace trace, TongState tong, KnownConditions valves) {
    // Whatever the filter makes of a surge, a climb is there only if the pressure shows it too.
    double torqueNm = Math.min(tong.torqueNm(), trace.drive().smooth + MARGIN_NM);
    double rad = Math.max(turnRad, tong.get(Variable.TURN));
    // A pause that no lever input shows is at first taken for a torque far below zero.
    double level =
        levelNm
            + (Math.max(LEAST_NM, torqueNm) - levelNm)
                * (rad - turnRad)
                / (LEVEL_RAD + rad - turnRad);
    double sureNm = torqueNm - MARGIN_DEVIATIONS * Math.sqrt(tong.doubt().torque());
    double marginNm = MARGIN_NM + MARGIN_SHARE * trace.targetNm();
    // The flow surges again when the slow valve is released after a false start.
    double sinceRelease = tong.seconds() - valves.slowOffSeconds();
    marginNm *= !isFound() && sinceRelease > 0 && sinceRelease < SURGE_SECONDS ? SURGE_MARGINS : 1;
    // A test coupling shows its own torque.
    boolean shown =
        trace.coupling().size > 0 && Math.abs(trace.coupling().value) > COUPLING_LOADED_NM;
    // On one, the curve may be far off, so the drive counts only once it is past any surge.
    marginNm +=
        PullKind.of(trace.setup()) == PullKind.COUPLING
            ? COUPLING_MARGIN_SHARE * trace.setup().rig().ratedTorque().si()
            : 0;
    // A climb that has levelled off low down was only a rough patch in the threads.
    boolean climbing =
        isFound()
            ? torqueNm > level + marginNm / 2
                || highestNm > Math.max(ROUGHEST_NM, ROUGHEST_SHARE * trace.targetNm())
            : sureNm > level + marginNm;
    if (!climbing && !shown) {
      return new Climb(level, rad, level, KnownConditions.NEVER, 0, List.of());
    }
    List<Double> passed = marks;
    while (torqueNm - runInNm > MARK_SHARE * trace.targetNm() * passed.size()
        && passed.size() < 2 / MARK_SHARE) {
      passed = Stream.concat(passed.stream(), Stream.of(rad)).toList();
    }
    return new Climb(
        level,
        rad,
        runInNm,
        Math.min(foundSeconds, tong.seconds()),
        Math.max(highestNm, sureNm),
        passed);
  }
}
