package org.rodtong.makeup;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rodtong.units.Pressure;

/**
 * A pull's signals so far. Times are seconds from the tick on which the pull was noticed.
 *
 * @param restNm the drive torque at rest, just before the pull
 * @param noiseNm the standard deviation of one drive sample
 * @param coupling the test coupling's torque; empty unless the pull is on one
 * @param changedSeconds when the raw pressure last changed
 * @param changes how often it has changed since the lead-in began
 * @param turnedSeconds when the raw angle last changed
 */
record Trace(
    Setup setup,
    long startMicros,
    double restNm,
    double noiseNm,
    Trail drive,
    Trail angle,
    Trail coupling,
    double changedSeconds,
    int changes,
    double turnedSeconds) {

  /** A pull may have begun this long before it was noticed. */
  static final double EARLIEST_SECONDS = -0.15;

  /** The lever's signal may trail the flow by this much, so rest is taken from before then. */
  private static final double REST_ENDS_SECONDS = -0.04;

  /** A value that has stood for this long is a true reading of now, and not a held old one. */
  private static final double HELD_SECONDS = 0.025;

  /** No rig is taken as quieter than this share of its rated pressure. */
  private static final double LEAST_NOISE = 0.0008;

  /** Starts from the ticks that lead up to a pull, the last of which shows its start. */
  static Trace begin(Setup setup, Memory memory, List<Tick> leadIn) {
    long startMicros = leadIn.get(leadIn.size() - 1).micros();
    Trace trace =
        new Trace(setup, startMicros, 0, 0, Trail.EMPTY, Trail.EMPTY, Trail.EMPTY, 0, 0, 0);
    for (Tick tick : leadIn) {
      trace = trace.after(tick);
    }
    Series all = trace.drive.all();
    Series rest = all.between(Double.NEGATIVE_INFINITY, REST_ENDS_SECONDS);
    double restNm = rest.isEmpty() ? all.value(0) : rest.median();
    double leastNm = setup.spanNm(setup.rig().ratedPressure().times(LEAST_NOISE));
    double seenNm = Double.isNaN(memory.habits.noiseNm()) ? rest.noise() : memory.habits.noiseNm();
    double noiseNm = seenNm > leastNm ? seenNm : leastNm;
    return new Trace(
        setup,
        startMicros,
        restNm,
        noiseNm,
        trace.drive,
        trace.angle,
        trace.coupling,
        0,
        trace.changes,
        0);
  }

  Trace after(Tick tick) {
    Reading pressure = tick.reading(Signal.PRESSURE);

    Reading turn = tick.reading(Signal.ANGLE);
    boolean changed = pressure != null && pressure.changed();
    return new Trace(
        setup,
        startMicros,
        restNm,
        noiseNm,
        pressure != null && isNews(pressure, drive)
            ? drive.plus(seconds(pressure.micros()), setup.driveNm(new Pressure(pressure.si())))
            : drive,
        plus(angle, turn),
        setup.couplingLimit() == null
            ? coupling
            : plus(coupling, tick.reading(Signal.COUPLING_TORQUE)),
        pressure != null && changed
            ? Math.max(changedSeconds, seconds(pressure.micros()))
            : changedSeconds,
        changed ? changes + 1 : changes,
        turn != null && turn.changed() ? seconds(turn.micros()) : turnedSeconds);
  }

  private Trail plus(Trail trail, @Nullable Reading reading) {
    return reading != null && isNews(reading, trail)
        ? trail.plus(seconds(reading.micros()), reading.si())
        : trail;
  }

  private boolean isNews(Reading reading, Trail trail) {
    return reading.changed() || seconds(reading.micros()) - trail.seconds > HELD_SECONDS;
  }

  double seconds(long micros) {
    return (micros - startMicros) / 1e6;
  }

  long micros(double seconds) {
    return Double.isFinite(seconds)
        ? startMicros + (long) Math.ceil(seconds * 1e6)
        : Long.MAX_VALUE;
  }

  /** Returns the mean time between new pressure values. */
  double periodSeconds() {
    return (changedSeconds + Watch.LOOK_BACK_MICROS / 1e6) / Math.max(1, changes);
  }

  /** Returns the smallest rise of the smoothed drive torque that noise cannot explain. */
  double marginNm() {
    double averaged = Math.max(1, Math.floor(0.0125 / periodSeconds()) + 1);
    return 4 * noiseNm / Math.sqrt(averaged) + 0.01 * setup.targetNm();
  }

  /** Returns the readings since a time. An encoder may count either way. */
  Readings since(double seconds) {
    Series angles = angle.since(seconds);
    boolean down = !angles.isEmpty() && angles.last() < angles.value(0);
    return new Readings(drive.since(seconds), down ? angles.times(-1) : angles, noiseNm);
  }

  Course course(boolean relieved, double slowSeconds, double dumpSeconds) {
    return new Course(
        restNm, setup.targetNm(), setup.curveSpeed().si(), relieved, slowSeconds, dumpSeconds);
  }
}
