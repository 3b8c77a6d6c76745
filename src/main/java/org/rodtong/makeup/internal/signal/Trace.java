package org.rodtong.makeup.internal.signal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.Reading;
import org.rodtong.makeup.Setup;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.Tick;
import org.rodtong.units.Pressure;

/**
 * A pull's signals so far. Times are seconds from the tick on which the pull was noticed.
 *
 * @param restNm the drive torque at rest, just before the pull
 * @param noiseNm the standard deviation of one drive sample
 * @param coupling the test coupling's torque; empty unless the pull is on one
 * @param encoder null if the rig has none
 */
public record Trace(
    Setup setup,
    long startMicros,
    double restNm,
    double noiseNm,
    SampleHistory drive,
    SampleHistory coupling,
    Liveness pressure,
    @Nullable Encoder encoder) {
  /** A pull may have begun this long before it was noticed. */
  public static final double EARLIEST_SECONDS = -0.15;

  /** The lever's signal may trail the flow by this much, so rest is taken from before then. */
  public static final double REST_ENDS_SECONDS = -0.04;

  /** A value that has stood for this long is a true reading of now, and not a held old one. */
  private static final double HELD_SECONDS = 0.04;

  /** No rig is taken as quieter than this share of its rated pressure. */
  private static final double LEAST_NOISE = 0.0008;

  /** The time between samples until it has been seen: that of the slowest module that may arm. */
  private static final double LONGEST_PERIOD_SECONDS = 0.05;

  /**
   * Starts from the ticks that lead up to a pull, the last of which shows its start.
   *
   * @param noiseNm as earlier joints have shown it, or NaN
   * @param angleStepRad the encoder's step, or more
   */
  public static Trace begin(Setup setup, List<Tick> leadIn, double noiseNm, double angleStepRad) {
    long startMicros = leadIn.get(leadIn.size() - 1).micros();
    SampleHistory none = SampleHistory.EMPTY;
    Trace trace = new Trace(setup, startMicros, 0, 0, none, none, Liveness.UNSEEN, null);
    Encoder encoder = null;
    for (Tick tick : leadIn) {
      trace = trace.after(tick);
      Reading angle = tick.reading(Signal.ANGLE);
      encoder = angle == null ? encoder : Encoder.at(angle, angleStepRad);
    }
    Series all = trace.drive.all();
    Series rest = all.between(Double.NEGATIVE_INFINITY, REST_ENDS_SECONDS);
    double leastNm = Drive.spanNm(setup, setup.rig().ratedPressure().times(LEAST_NOISE));
    double seenNm = Double.isNaN(noiseNm) ? rest.noise() : noiseNm;
    return new Trace(
        setup,
        startMicros,
        rest.isEmpty() ? all.value(0) : rest.median(),
        seenNm > leastNm ? seenNm : leastNm,
        trace.drive,
        trace.coupling,
        trace.pressure,
        encoder);
  }

  public Trace after(Tick tick) {
    Reading read = tick.reading(Signal.PRESSURE);
    Reading angle = tick.reading(Signal.ANGLE);
    Reading torque = setup.couplingLimit() == null ? null : tick.reading(Signal.COUPLING_TORQUE);
    return new Trace(
        setup,
        startMicros,
        restNm,
        noiseNm,
        read == null ? drive : plus(drive, read, Drive.nm(setup, new Pressure(read.si()))),
        torque == null ? coupling : plus(coupling, torque, torque.si()),
        read == null ? pressure : pressure.after(read, seconds(read.micros())),
        encoder == null || angle == null ? encoder : encoder.after(angle, seconds(angle.micros())));
  }

  /** Returns this trace as the lever is pulled again after a pause. */
  public Trace resumed() {
    return new Trace(
        setup, startMicros, restNm, noiseNm, drive, coupling, pressure.resumed(), encoder);
  }

  private SampleHistory plus(SampleHistory history, Reading reading, double value) {
    double seconds = seconds(reading.micros());
    return reading.changed() || seconds - history.seconds > HELD_SECONDS
        ? history.plus(seconds, value)
        : history;
  }

  public double seconds(long micros) {
    return (micros - startMicros) / 1e6;
  }

  public long micros(double seconds) {
    return Double.isFinite(seconds)
        ? startMicros + (long) Math.ceil(seconds * 1e6)
        : Long.MAX_VALUE;
  }

  /** Returns the time between the input module's samples. */
  public double periodSeconds() {
    return Math.min(LONGEST_PERIOD_SECONDS, pressure.rate().periodSeconds());
  }

  public double targetNm() {
    return setup.window().target().si();
  }
}
