package org.rodtong.makeup.internal.signal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.Reading;
import org.rodtong.makeup.Setup;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.Tick;
import org.rodtong.makeup.internal.model.TongMemory;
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
public record Trace(
    Setup setup,
    long startMicros,
    double restNm,
    double noiseNm,
    SampleHistory drive,
    SampleHistory angle,
    SampleHistory coupling,
    double changedSeconds,
    int changes,
    double turnedSeconds) {

  /** A pull may have begun this long before it was noticed. */
  public static final double EARLIEST_SECONDS = -0.15;

  /** The lever's signal may trail the flow by this much, so rest is taken from before then. */
  private static final double REST_ENDS_SECONDS = -0.04;

  /** A value that has stood for this long is a true reading of now, and not a held old one. */
  private static final double HELD_SECONDS = 0.025;

  /** No rig is taken as quieter than this share of its rated pressure. */
  private static final double LEAST_NOISE = 0.0008;

  /** Starts from the ticks that lead up to a pull, the last of which shows its start. */
  public static Trace begin(Setup setup, TongMemory memory, List<Tick> leadIn) {
    long startMicros = leadIn.get(leadIn.size() - 1).micros();
    Trace trace =
        new Trace(
            setup,
            startMicros,
            0,
            0,
            SampleHistory.EMPTY,
            SampleHistory.EMPTY,
            SampleHistory.EMPTY,
            0,
            0,
            0);
    for (Tick tick : leadIn) {
      trace = trace.after(tick);
    }
    Series all = trace.drive.all();
    Series rest = all.between(Double.NEGATIVE_INFINITY, REST_ENDS_SECONDS);
    double restNm = rest.isEmpty() ? all.value(0) : rest.median();
    double leastNm = Drive.spanNm(setup, setup.rig().ratedPressure().times(LEAST_NOISE));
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

  public Trace after(Tick tick) {
    Reading pressure = tick.reading(Signal.PRESSURE);

    Reading turn = tick.reading(Signal.ANGLE);
    boolean changed = pressure != null && pressure.changed();
    return new Trace(
        setup,
        startMicros,
        restNm,
        noiseNm,
        pressure != null && isNews(pressure, drive)
            ? drive.plus(seconds(pressure.micros()), Drive.nm(setup, new Pressure(pressure.si())))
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

  private SampleHistory plus(SampleHistory trail, @Nullable Reading reading) {
    return reading != null && isNews(reading, trail)
        ? trail.plus(seconds(reading.micros()), reading.si())
        : trail;
  }

  private boolean isNews(Reading reading, SampleHistory trail) {
    return reading.changed() || seconds(reading.micros()) - trail.seconds > HELD_SECONDS;
  }

  public double seconds(long micros) {
    return (micros - startMicros) / 1e6;
  }

  public long micros(double seconds) {
    return Double.isFinite(seconds)
        ? startMicros + (long) Math.ceil(seconds * 1e6)
        : Long.MAX_VALUE;
  }

  /** Returns the mean time between new pressure values. */
  public double periodSeconds() {
    return (changedSeconds + RecentReadings.LOOK_BACK_MICROS / 1e6) / Math.max(1, changes);
  }

  /** Returns the smallest rise of the smoothed drive torque that noise cannot explain. */
  public double marginNm() {
    double averaged = Math.max(1, Math.floor(0.0125 / periodSeconds()) + 1);
    return 4 * noiseNm / Math.sqrt(averaged) + 0.01 * setup.window().target().si();
  }

  /** Returns the readings since a time. An encoder may count either way. */
  public Readings since(double seconds) {
    Series angles = angle.since(seconds);
    boolean down = !angles.isEmpty() && angles.last() < angles.value(0);
    return new Readings(drive.since(seconds), down ? angles.times(-1) : angles, noiseNm);
  }

  public KnownConditions course(boolean relieved, double slowSeconds, double dumpSeconds) {
    return new KnownConditions(
        restNm,
        setup.window().target().si(),
        setup.curveSpeed().si(),
        relieved,
        slowSeconds,
        dumpSeconds);
  }
}
