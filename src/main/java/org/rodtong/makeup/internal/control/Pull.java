package org.rodtong.makeup.internal.control;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.Finding;
import org.rodtong.makeup.Reading;
import org.rodtong.makeup.Setup;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.Tick;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.signal.Drive;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.RecentReadings;
import org.rodtong.makeup.internal.signal.SampleHistory;
import org.rodtong.makeup.internal.signal.Trace;
import org.rodtong.units.Pressure;
import org.rodtong.units.Torque;

/**
 * One pull, from its start until the tong has settled after the stop. Times are seconds from its
 * start, and infinite for what has not happened.
 *
 * @param leverSeconds when the lever input last read "held"; −∞ if it has not
 * @param stop null while the tong may still run
 */
public record Pull(
    TongMemory memory,
    Trace trace,
    Shoulder shoulder,
    Approach approach,
    double leverSeconds,
    @Nullable Stop stop,
    double stopSeconds) {
  /** With no lever input, a rise by this share of the rated pressure is the start of a pull. */
  public static final double START_SHARE = 0.01;

  private static final double LONGEST_SECONDS = 90;
  private static final double STALL_SECONDS = 0.3;
  private static final double QUICKEST_VALVE_SECONDS = 0.012;

  /** The slowest valve, a sample and a strain-gauge amplifier's filter. */
  private static final double COUPLING_LEAD_SECONDS = 0.08;

  public static Pull begin(Setup setup, TongMemory memory, List<Tick> leadIn) {
    return new Pull(
        memory,
        Trace.begin(setup, memory, leadIn),
        Shoulder.AHEAD,
        Approach.ready(setup, memory),
        Double.NEGATIVE_INFINITY,
        null,
        KnownConditions.NEVER);
  }

  public Setup setup() {
    return trace.setup();
  }

  /** Takes in a tick, and stops the pull if its time has come. */
  public Pull after(Tick tick, RecentReadings watch) {
    Trace longer = trace.after(tick);
    double now = longer.seconds(tick.micros());
    double seen = watch.isOn(Signal.LEVER) ? now : leverSeconds;
    if (stop != null) {
      return new Pull(memory, longer, shoulder, approach, seen, stop, stopSeconds);
    }
    boolean sampled = longer.drive().size > trace.drive().size;
    // Whatever can end the pull at once is looked at before any time goes into a forecast.
    Pull next =
        new Pull(
            memory,
            longer,
            sampled ? shoulder.after(longer, memory) : shoulder,
            approach,
            seen,
            null,
            stopSeconds);
    Stop reason = next.reasonToStop(watch, now, sampled);
    if (reason == null && sampled) {
      next =
          new Pull(
              memory,
              longer,
              next.shoulder,
              approach.after(longer, next.shoulder, memory, now),
              seen,
              null,
              stopSeconds);
      reason = next.approach.reasonToStop(longer, now);
    }
    return reason == null ? next : next.stopped(reason, tick);
  }

  /** Stops the pull, unless it has stopped already. */
  public Pull stopped(Stop reason, Tick tick) {
    return stop != null
        ? this
        : new Pull(
            memory, trace, shoulder, approach, leverSeconds, reason, trace.seconds(tick.micros()));
  }

  private @Nullable Stop reasonToStop(RecentReadings watch, double now, boolean sampled) {
    if (now >= approach.forecast().dumpSeconds()) {
      return Stop.TARGET;
    }
    if (wasLeverSeen() ? !watch.isOn(Signal.LEVER) : hasComeToRest()) {
      return Stop.RELEASED;
    }
    if (now > LONGEST_SECONDS) {
      return Stop.TIMEOUT;
    }
    if (!sampled) {
      return null;
    }
    if (Math.abs(Faults.jump(trace, memory)) > 1) {
      return Stop.PRESSURE_FELL;
    }
    return setup().rig().strategy() == Strategy.RECORD_ONLY ? null : reasonInTheTorque();
  }

  private @Nullable Stop reasonInTheTorque() {
    SampleHistory drive = trace.drive();
    double allowedNm =
        setup().stopAt().si() + setup().window().highest().si() - setup().window().target().si();
    double ratedNm = Drive.nm(setup(), setup().rig().ratedPressure());
    // The run-in level holds the viscous drag, which is no part of the joint's torque.
    double dragNm =
        shoulder.isFound()
            ? Math.min(shoulder.runInNm(), 0.4 * setup().window().target().si())
            : shoulder.surgeNm();
    if (drive.smooth > ratedNm
        || threatensCoupling()
        || (shoulder.isSettled() && drive.smooth > allowedNm + dragNm)) {
      return Stop.LIMIT;
    }
    if (shoulder.hasNoRunIn(trace, memory)) {
      return Stop.NO_RUN_IN;
    }
    boolean handSet = setup().rig().strategy() == Strategy.HAND_SET_RELIEF;
    double waitSeconds = handSet ? STALL_SECONDS : 4 * STALL_SECONDS;
    boolean stalled =
        drive.seconds - shoulder.foundSeconds() > waitSeconds
            && drive.highestBetween(drive.seconds - waitSeconds, drive.seconds)
                < drive.highestBetween(
                        drive.seconds - 1.5 * waitSeconds, drive.seconds - waitSeconds)
                    + trace.noiseNm();
    return stalled ? Stop.STALLED : null;
  }

  /** Returns whether a test coupling would pass its limit before the slowest valve could open. */
  private boolean threatensCoupling() {
    Torque limit = setup().couplingLimit();
    SampleHistory coupling = trace.coupling();
    if (limit == null || coupling.size == 0) {
      return false;
    }
    double slope = coupling.since(coupling.seconds - 0.03).line().getSlope();
    double comingNm = coupling.value + (Double.isNaN(slope) ? 0 : slope * COUPLING_LEAD_SECONDS);
    return Math.max(Math.abs(coupling.value), Math.abs(comingNm)) >= limit.si();
  }

  private boolean wasLeverSeen() {
    return leverSeconds > Double.NEGATIVE_INFINITY;
  }

  /**
   * Returns whether the operator ended the pull. The pressure can show that before the lever does.
   */
  public boolean wasLetGo() {
    return stop == Stop.RELEASED
        || (stop == Stop.PRESSURE_FELL && leverSeconds < stopSeconds + 0.08);
  }

  /** Without a lever input, only the pressure shows that the operator has let go. */
  public boolean hasComeToRest() {
    SampleHistory drive = trace.drive();
    double quietNm =
        trace.restNm() + Drive.spanNm(setup(), setup().rig().ratedPressure().times(START_SHARE));
    return drive.seconds > 0.15
        && drive.highestBetween(drive.seconds - 0.15, drive.seconds) < quietNm;
  }

  /** Returns the fault that the pull's own readings show, if any. */
  public @Nullable Finding fault(Tick tick, RecentReadings watch) {
    double now = trace.seconds(tick.micros());
    Reading pressure = tick.reading(Signal.PRESSURE);
    boolean shut =
        shoulder.isSettled() && trace.drive().seconds < stopSeconds + QUICKEST_VALVE_SECONDS;
    if (pressure != null
        && pressure.changed()
        && (Faults.jump(trace, memory) > 1 || (shut && Faults.isLonePeak(trace)))) {
      return Faults.spike();
    }
    var leverLimit = setup().rig().silenceLimits().get(Signal.LEVER);
    if (leverLimit != null && !wasLeverSeen() && now > 0.1 + leverLimit.toNanos() / 1e9) {
      return Faults.leverUnseen();
    }
    Finding frozen = isWatchedForFreezing() ? Faults.frozen(trace, watch) : null;
    return frozen == null && shoulder.isSettled() && now <= stopSeconds
        ? Faults.frozenAngle(trace)
        : frozen;
  }

  /** A sensor at rest may stand still, but one that froze just before the stop must be caught. */
  private boolean isWatchedForFreezing() {
    return stop == null || trace.changedSeconds() <= stopSeconds;
  }

  /** Returns when the pull next needs a tick, even if no reading comes. */
  public long deadlineMicros() {
    double frozen = isWatchedForFreezing() ? Faults.frozenSeconds(trace) : KnownConditions.NEVER;
    return Math.min(trace.micros(frozen), dumpMicros());
  }

  public long dumpMicros() {
    return stop == null ? trace.micros(approach.forecast().dumpSeconds()) : Long.MAX_VALUE;
  }

  public boolean slow() {
    return approach.slowSeconds() < KnownConditions.NEVER;
  }

  public Pressure relief() {
    return approach.relief(setup());
  }
}
