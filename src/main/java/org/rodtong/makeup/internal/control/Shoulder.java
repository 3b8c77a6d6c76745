package org.rodtong.makeup.internal.control;

import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.SampleHistory;
import org.rodtong.makeup.internal.signal.Series;
import org.rodtong.makeup.internal.signal.Trace;

/**
 * Tells the shoulder from the start-up surge, the ringing and the noise.
 *
 * <p>Ringing only dies away, so once the surge is over, a drive torque above everything seen one
 * swing earlier can only come from the joint. Times are infinite until the thing has happened.
 *
 * @param settledSeconds when the surge was seen to be over
 * @param surgeNm its highest drive torque
 * @param foundSeconds when the climb was noticed
 * @param foundNm the drive torque then
 * @param onsetSeconds when the drive torque left its run-in level
 * @param runInNm that level
 */
public record Shoulder(
    double settledSeconds,
    double surgeNm,
    double foundSeconds,
    double foundNm,
    double onsetSeconds,
    double runInNm) {
  public static final Shoulder AHEAD =
      new Shoulder(KnownConditions.NEVER, 0, KnownConditions.NEVER, 0, KnownConditions.NEVER, 0);

  /**
   * A steep climb shows against the recent past, and a gentle one only against the distant past.
   */
  private static final double[] GAPS_SECONDS = {0.06, 0.25};

  private static final double SLOWEST_RING_SECONDS = 0.22;

  /** The surge is over when it has made no new high for this long. */
  private static final double SETTLING_SECONDS = 0.06;

  /** A climb that stands still for this long, low down, was only a rough patch in the threads. */
  private static final double FALSE_START_SECONDS = 0.4;

  /** The drive torque that a clean thread and warm oil take at the highest speed. */
  private static final double HIGHEST_RUN_IN_NM = 120;

  private static final double COUPLING_LOADED_NM = 60;

  public boolean isSettled() {
    return settledSeconds < KnownConditions.NEVER;
  }

  public boolean isFound() {
    return foundSeconds < KnownConditions.NEVER;
  }

  public Shoulder after(Trace trace, TongMemory memory) {
    SampleHistory drive = trace.drive();
    if (!isFound()
        && trace.coupling().size > 0
        && Math.abs(trace.coupling().value) > COUPLING_LOADED_NM) {
      // A test coupling shows its own torque, so it needs no run-in to tell the climb from.
      double level = Math.min(drive.smooth, HIGHEST_RUN_IN_NM);
      return isSettled()
          ? found(trace, drive.seconds - GAPS_SECONDS[0], SLOWEST_RING_SECONDS)
          : new Shoulder(drive.seconds, level, drive.seconds, drive.smooth, 0, level);
    }
    if (!isSettled()) {
      double surge = drive.highestBetween(Trace.EARLIEST_SECONDS, drive.seconds);
      boolean over =
          surge > trace.restNm() + 2 * trace.marginNm()
              && surge
                      - drive.highestBetween(
                          Trace.EARLIEST_SECONDS, drive.seconds - SETTLING_SECONDS)
                  < trace.noiseNm();
      return over
          ? new Shoulder(drive.seconds, surge, KnownConditions.NEVER, 0, KnownConditions.NEVER, 0)
          : this;
    }
    if (isFound()) {
      return isFalseStart(trace)
          ? new Shoulder(
              settledSeconds, surgeNm, KnownConditions.NEVER, 0, KnownConditions.NEVER, 0)
          : this;
    }
    double ringSeconds =
        memory.joints == 0
            ? SLOWEST_RING_SECONDS
            : Math.max(0.08, 1.1 * memory.belief.ringSeconds());
    for (double gap : GAPS_SECONDS) {
      double until = Math.max(drive.seconds - gap, settledSeconds - SETTLING_SECONDS);
      double before =
          drive.highestBetween(
              Math.min(until, drive.seconds - GAPS_SECONDS[0]) - ringSeconds, until);
      // A slow hand on the lever is a gentle climb too, so the start is no reference for one.
      boolean fair = gap == GAPS_SECONDS[0] || until > settledSeconds + 0.15;
      if (fair && Double.isFinite(before) && drive.smooth > before + trace.marginNm()) {
        return found(trace, until, ringSeconds);
      }
    }
    return this;
  }

  private boolean isFalseStart(Trace trace) {
    SampleHistory drive = trace.drive();
    double waited = drive.seconds - foundSeconds;
    if (waited > FALSE_START_SECONDS && drive.smooth < foundNm) {
      return foundNm - runInNm < 0.3 * trace.setup().window().target().si();
    }
    // A lever that is opened slowly raises the drive soon after the start, and then no further.
    return waited > 0.15
        && foundSeconds - settledSeconds < 0.4
        && drive.smooth < HIGHEST_RUN_IN_NM
        && trace.setup().rig().strategy().timesTheDump()
        && drive.highestBetween(drive.seconds - 0.12, drive.seconds)
            <= drive.highestBetween(foundSeconds, drive.seconds - 0.12);
  }

  private Shoulder found(Trace trace, double untilSeconds, double ringSeconds) {
    SampleHistory drive = trace.drive();
    double from = Math.max(settledSeconds - SETTLING_SECONDS, untilSeconds - 2 * ringSeconds);
    Series runIn = drive.since(from).between(from, untilSeconds);
    double level = runIn.isEmpty() ? surgeNm : runIn.median();
    double onset = Math.max(from, drive.lastAtOrBelow(level + trace.noiseNm()));
    return new Shoulder(settledSeconds, surgeNm, drive.seconds, drive.smooth, onset, level);
  }

  /** Returns whether the drive has climbed from the start, higher or longer than any surge. */
  public boolean hasNoRunIn(Trace trace, TongMemory memory) {
    if (isSettled() || trace.setup().couplingLimit() != null) {
      return false;
    }
    // The strongest surge of a 2,100 N·m class tong is near 360 N·m, and over within 0.15 s.
    double scale = Math.max(1, trace.setup().rig().ratedTorque().si() / 2100);
    double sinceRise =
        trace.drive().seconds - trace.drive().lastAtOrBelow(trace.restNm() + 2 * trace.marginNm());
    double ceilingNm = scale * (sinceRise < 0.15 ? 400 : 220);
    double learnedNm = 1.3 * memory.habits.surgeNm() + 60;
    // A galled thread's run-in is high too. It is given room to show itself for what it is.
    double galledNm = 0.38 * trace.setup().window().target().si();
    return trace.drive().smooth
        > Math.max(
            galledNm, Double.isNaN(learnedNm) ? ceilingNm : Math.max(learnedNm, scale * 220));
  }
}
