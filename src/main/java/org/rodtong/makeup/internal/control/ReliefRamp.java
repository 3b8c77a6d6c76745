package org.rodtong.makeup.internal.control;

import org.rodtong.makeup.Setup;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.signal.Drive;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.SampleHistory;
import org.rodtong.makeup.internal.signal.Series;
import org.rodtong.makeup.internal.signal.Trace;
import org.rodtong.units.Pressure;
import org.rodtong.units.Torque;

/**
 * Brings a joint to its target on a proportional relief valve.
 *
 * <p>Setting the target's pressure at once would overshoot, by the rotor's momentum and by the
 * valve's own override. So a low setting catches the tong first. The setting then rises on the
 * measured pressure, ever more slowly, which also takes out any error in the valve's scale.
 *
 * @param settingNm the valve's setting, as a drive torque
 * @param overrideNm how far above its setting the valve held the tong when it caught it
 * @param caughtSeconds when the ramp began; infinite before
 */
public record ReliefRamp(
    double settingNm, double overrideNm, double atSeconds, double caughtSeconds) {
  private static final double CATCH_SHARE = 0.45;

  /** The most of the target that the tong should hold when it is caught. */
  private static final double HELD_SHARE = 0.6;

  /** A valve's override at full flow, as a share of the rated pressure, until it has been seen. */
  private static final double USUAL_OVERRIDE = 0.05;

  /** Any lower, and a clean thread might not run in. */
  private static final double LOWEST_NM = 45;

  private static final double GAIN_PER_SECOND = 5;

  /** The ramp's limits, in targets a second. */
  private static final double FASTEST = 0.9;

  private static final double SLOWEST = 0.05;

  /** The setting's ceiling, in targets. */
  private static final double CEILING = 1.15;

  private static final double CAUGHT_SECONDS = 0.08;

  /** The creeping pressure is averaged over this time. */
  public static final double CREEP_SECONDS = 0.1;

  public static ReliefRamp ready(Setup setup, TongMemory memory) {
    double usualNm = Drive.spanNm(setup, setup.rig().ratedPressure().times(USUAL_OVERRIDE));
    double overrideNm =
        Double.isNaN(memory.habits.overrideNm()) ? usualNm : memory.habits.overrideNm();
    double aimNm = setup.stopAt().si();
    double settingNm = Math.min(CATCH_SHARE * aimNm, HELD_SHARE * aimNm - overrideNm);
    return new ReliefRamp(Math.max(LOWEST_NM, settingNm), 0, 0, KnownConditions.NEVER);
  }

  /** Returns the setting that only guards a tong which is stopped some other way. */
  public static Pressure ceiling(Setup setup) {
    return pressure(setup, CEILING * setup.window().highest().si());
  }

  public Pressure setting(Setup setup) {
    return pressure(setup, settingNm);
  }

  private static Pressure pressure(Setup setup, double driveNm) {
    double pascals =
        Math.min(
            setup.curve().pressureFor(new Torque(driveNm)).si(), setup.rig().ratedPressure().si());
    // Whole steps keep the line free of writes that the valve could not tell apart.
    return new Pressure(2000 * Math.rint(pascals / 2000));
  }

  public boolean isCaught() {
    return caughtSeconds < KnownConditions.NEVER;
  }

  public ReliefRamp after(Trace trace, Shoulder shoulder) {
    SampleHistory drive = trace.drive();
    double now = drive.seconds;
    if (!isCaught()) {
      boolean caught =
          drive.smooth > 0.75 * settingNm
              && (shoulder.isFound()
                  || (now > 1
                      && drive.smooth > Math.max(settingNm, 0.4 * trace.setup().stopAt().si())))
              && drive.highestBetween(now - CAUGHT_SECONDS, now)
                  < drive.highestBetween(now - 3 * CAUGHT_SECONDS, now - CAUGHT_SECONDS)
                      + trace.marginNm();
      return caught
          ? new ReliefRamp(
              settingNm, drive.since(now - CAUGHT_SECONDS).mean() - settingNm, now, now)
          : this;
    }
    double aimNm = trace.setup().stopAt().si();
    double comingNm = Math.max(drive.smooth, settingNm + overrideNm);
    double wanted = GAIN_PER_SECOND * (aimNm - comingNm) / aimNm;
    // A setting far ahead of the pressure has lost hold of the tong, so it waits for it.
    double fastest = comingNm - drive.smooth > 0.15 * aimNm ? SLOWEST : FASTEST;
    double rise = aimNm * Math.max(SLOWEST, Math.min(fastest, wanted)) * (now - atSeconds);
    return new ReliefRamp(
        Math.min(CEILING * aimNm, settingNm + rise), overrideNm, now, caughtSeconds);
  }

  /** Returns whether the joint has crept up to its target. */
  public boolean hasArrived(Trace trace) {
    SampleHistory drive = trace.drive();
    if (drive.seconds <= caughtSeconds + CREEP_SECONDS) {
      return false;
    }
    // The mean is 50 ms old and the valve takes 30 ms more, but the jaw trails the pressure.
    return drive.since(drive.seconds - CREEP_SECONDS).mean()
            + 0.07 * creepNmPerSecond(drive.since(drive.seconds - 2 * CREEP_SECONDS))
        >= trace.setup().stopAt().si();
  }

  /**
   * Returns how fast the drive is rising at the end of these samples, over which it was slowing.
   */
  public static double creepNmPerSecond(Series drive) {
    double slope = drive.line().getSlope();
    return slope > 0 ? 0.7 * slope : 0;
  }
}
