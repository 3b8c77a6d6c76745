package org.rodtong.makeup.internal.control;

import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.Command;
import org.rodtong.makeup.Equipment;
import org.rodtong.makeup.Finding;
import org.rodtong.makeup.Reading;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.Tick;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.signal.Drive;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.RecentReadings;
import org.rodtong.makeup.internal.signal.SampleHistory;
import org.rodtong.makeup.internal.signal.Trace;

/** The checks that drop run and latch. Each returns the fault that it finds, or null. */
public final class Faults {
  public static final String STOPPED = "stopped";
  public static final String FROZEN = "sensor_frozen";
  private static final String CHECK_SENSOR = "Release the lever. Check the sensor and its cable.";

  /** The fastest that any tong of the class can raise its drive torque, in N·m/s. */
  private static final double FASTEST_PUMP = 20_000;

  /** Below this share of the rated pressure, an open dump valve cannot be told from a shut one. */
  public static final double LOADED_SHARE = 0.075;

  private static final double LONE_PEAK_SHARE = 0.2;
  private static final long IDLE_GRACE_MICROS = 1_000_000;

  private Faults() {}

  /** Checks what matters at any time. */
  public static @Nullable Finding always(Tick tick, RecentReadings watch, boolean idle) {
    if (tick.failure() != null) {
      return tick.failure();
    }
    if (watch.isOn(Signal.ESTOP)) {
      return new Finding(
          "emergency_stop",
          "The emergency stop is pressed.",
          "Release the lever, and make the tong safe before you reset it.");
    }
    // Judging and storing a joint can hold up a small computer, which does no harm while run is
    // off.
    Signal silent = watch.silent(idle ? IDLE_GRACE_MICROS : 0);
    if (silent != null) {
      return silence(silent);
    }
    return tick.command() == Command.STOP
        ? new Finding(STOPPED, "The tong was stopped on request.", "Release the lever.")
        : null;
  }

  private static Finding silence(Signal signal) {
    return new Finding(
        "sensor_silent",
        "The " + signal.label() + " input stopped answering.",
        "Release the lever. Check the sensor and its cable, and that this computer is not"
            + " overloaded.");
  }

  /**
   * Returns when the pressure counts as frozen unless it changes first. With no limit in the
   * profile, a sensor that has been lively is given twenty of its usual intervals.
   */
  public static double frozenSeconds(Trace trace) {
    var limit = trace.setup().rig().frozenAfter();
    if (limit != null) {
      return trace.changedSeconds() + limit.toNanos() / 1e9;
    }
    boolean mayStand = !trace.setup().rig().strategy().timesTheDump() && trace.changes() < 100;
    return trace.changes() < 10 || mayStand
        ? KnownConditions.NEVER
        : trace.changedSeconds() + Math.max(0.1, 20 * trace.periodSeconds());
  }

  public static @Nullable Finding frozen(Trace trace, RecentReadings watch) {
    if (watch.nowMicros() < trace.micros(frozenSeconds(trace))) {
      return null;
    }
    Reading latest = watch.latest(Signal.PRESSURE);
    boolean answering =
        latest != null
            && trace.seconds(latest.micros()) > (trace.changedSeconds() + frozenSeconds(trace)) / 2;
    return answering
        ? new Finding(FROZEN, "The pressure reading froze during the pull.", CHECK_SENSOR)
        : silence(Signal.PRESSURE);
  }

  /**
   * Returns the newest sample's step from the one before, over the most that the pump could add.
   */
  public static double jump(Trace trace, TongMemory memory) {
    SampleHistory now = trace.drive();
    SampleHistory before = now.earlier();
    double scale = Math.max(1, trace.setup().rig().ratedTorque().si() / 2100);
    double pump = memory.joints == 0 ? scale * FASTEST_PUMP : 2 * memory.belief.pumpNmPerSecond();
    // A sample's time is known only to within a period, and a busy link adds to that.
    double seconds =
        Math.max(now.seconds - before.seconds, Math.min(0.02, trace.periodSeconds())) + 0.006;
    double rippleNm = 0.06 * (Math.min(now.value, before.value) - trace.restNm());
    return (now.value - before.value)
        / (pump * seconds + 10 * trace.noiseNm() + Math.max(0, rippleNm));
  }

  /**
   * Returns whether the sample before the newest stood far above both of its neighbours. Between
   * the slowest sensor's samples the pump could make such a rise, but only an open valve the fall.
   */
  public static boolean isLonePeak(Trace trace) {
    SampleHistory peak = trace.drive().earlier();
    double before = peak.earlier().value;
    double riseNm = peak.value - before;
    return riseNm
            > Drive.spanNm(
                trace.setup(), trace.setup().rig().ratedPressure().times(LONE_PEAK_SHARE))
        && Math.abs(trace.drive().value - before) < 0.1 * riseNm;
  }

  /** Returns a fault if the drive has climbed far past where it was when the angle last changed. */
  public static @Nullable Finding frozenAngle(Trace trace) {
    SampleHistory drive = trace.drive();
    double stillSince = trace.turnedSeconds();
    if (trace.angle().size == 0 || drive.seconds - stillSince < 0.1) {
      return null;
    }
    // The jaw may stand while the drive recovers from a swing, but not while it makes new highs.
    double beforeNm = Math.max(0, drive.highestBetween(stillSince - 0.25, stillSince + 0.02));
    return drive.smooth > beforeNm + 0.15 * trace.setup().window().target().si() + 60
            && trace.setup().couplingLimit() == null
        ? new Finding(
            "angle_frozen", "The angle reading stood still while the torque climbed.", CHECK_SENSOR)
        : null;
  }

  public static Finding spike() {
    return new Finding(
        "sensor_spike",
        "The pressure reading jumped faster than the pump can raise it.",
        CHECK_SENSOR);
  }

  public static Finding leverUnseen() {
    return new Finding(
        "lever_unseen",
        "The tong is running, but the lever input reads neutral.",
        "Release the lever. Check the lever's switch.");
  }

  /** Returns whether the pressure is high and not falling, though run has long enough been off. */
  public static boolean isStuck(Equipment rig, RecentReadings watch, long runOffMicros) {
    Reading latest = watch.latest(Signal.PRESSURE);
    double loadedPa = LOADED_SHARE * rig.ratedPressure().si();
    double graceSeconds = 0.08 + 1.5 * Math.max(0.04, Drive.valveDelaySeconds(rig, 0));
    if (latest == null
        || latest.si() < loadedPa
        || rig.strategy() == Strategy.RECORD_ONLY
        || watch.nowMicros() - runOffMicros < graceSeconds * 1e6) {
      return false;
    }
    double earlierPa = watch.meanPa(70_000, 35_000);
    return earlierPa > loadedPa && watch.meanPa(35_000, 0) > 0.93 * earlierPa;
  }

  public static Finding stuck() {
    return new Finding(
        "valve_stuck",
        "The tong is still under pressure: the dump valve has not opened.",
        "RELEASE THE LEVER. Do not run the tong until the valve has been checked.");
  }
}
