package org.rodtong.makeup.internal.coupling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.Equipment;
import org.rodtong.makeup.Outputs;
import org.rodtong.makeup.Reading;
import org.rodtong.makeup.Recording;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.Tick;
import org.rodtong.makeup.internal.codec.StoredPull;
import org.rodtong.makeup.internal.signal.SampleHistory;
import org.rodtong.makeup.internal.signal.Series;
import org.rodtong.makeup.internal.signal.Trace;
import org.rodtong.units.Pressure;
import org.rodtong.units.Temperature;
import org.rodtong.units.Torque;

/** The raw signals of a pull on a test coupling, and what they show without any model. */
public final class CouplingSignals {
  /** A valve's stroke and the sensor's lag, by which the fall of pressure is seen late. */
  private static final double OPENING_SECONDS = 0.02;

  private static final double STANDING_SECONDS = 0.2;

  /** A coupling whose reading moves by less than this share of the rating took no load. */
  private static final double LOADED_SHARE = 0.04;

  /** The most by which the coupling's signal and the pressure's are taken to be out of step. */
  private static final double LATE_SECONDS = 0.04;

  /** The jaw's working speed is read over this time, which ends just before the shoulder. */
  private static final double RUN_IN_SECONDS = 0.2;

  /** In MPa. */
  final Series pressure;

  /** In N·m, with the coupling's zero still in it. */
  final Series torque;

  /** In rad, rising as the jaw turns; empty if the rig has no encoder. */
  final Series angle;

  /** Each setting of a proportional relief valve, in MPa, at the time that it was made. */
  final Series relief;

  final StoredPull recording;
  final double ratedNm;
  final double ratedMpa;

  /** When a quarter of the pressure had gone. */
  private final double fallSeconds;

  /** The end of the readings that no dump or release has touched. */
  private final double endSeconds;

  private final double restEndsSeconds;
  private final Series oil;

  public CouplingSignals(StoredPull recording) {
    this.recording = recording;
    Equipment rig = recording.setup().rig();
    ratedNm = rig.ratedTorque().si();
    ratedMpa = rig.ratedPressure().megapascals();
    torque = readings(recording, Signal.COUPLING_TORQUE);
    // Before the start, the coupling may still show the pull before.
    Series pulled = torque.between(LATE_SECONDS, Double.POSITIVE_INFINITY);
    double unloadedSeconds = unloadedSeconds(pulled, ratedNm);
    pressure = until(readings(recording, Signal.PRESSURE), unloadedSeconds).times(1e-6);
    oil = readings(recording, Signal.OIL_TEMPERATURE);
    relief =
        rig.strategy() == Strategy.PROPORTIONAL_RELIEF
            ? changes(recording, out -> out.relief() == null ? 0 : out.relief().megapascals())
            : Series.EMPTY;
    restEndsSeconds = rig.has(Signal.LEVER) ? -0.04 : Trace.EARLIEST_SECONDS;
    double levelMpa =
        0.75 * pressure.between(loadedSeconds(pulled, ratedNm), Double.POSITIVE_INFINITY).max();
    int last = pressure.size() - 1;
    while (last > 0 && pressure.value(last) < levelMpa) {
      last--;
    }
    // A start-up surge can be higher than a low step, so the search is from the end.
    double lateSeconds = Math.max(pressure.seconds(last), stopSeconds() - 0.02);
    fallSeconds = fallenTo(0.75, lateSeconds);
    // Valves differ tenfold in how fast they vent, so the fall is traced back to where it began.
    double tenthSeconds = fallenTo(0.9, lateSeconds);
    endSeconds = tenthSeconds - (fallSeconds - tenthSeconds) * 0.1 / 0.15 - OPENING_SECONDS;
    Series turned = until(readings(recording, Signal.ANGLE), fallSeconds);
    angle = !turned.isEmpty() && turned.last() < turned.value(0) ? turned.times(-1) : turned;
  }

  private static Series until(Series signal, double seconds) {
    return signal.between(Double.NEGATIVE_INFINITY, seconds);
  }

  /** Returns when the coupling first neared its highest torque, or −∞ if it took no load. */
  private static double loadedSeconds(Series torque, double ratedNm) {
    double highestNm = torque.max();
    if (!(highestNm + torque.times(-1).max() > LOADED_SHARE * ratedNm)) {
      return Double.NEGATIVE_INFINITY;
    }
    int index = 0;
    while (torque.value(index) < highestNm - LOADED_SHARE * ratedNm / 2) {
      index++;
    }
    return torque.seconds(index) - LATE_SECONDS;
  }

  /** Returns when the load had left the coupling again, or ∞. The tong may then be reversed. */
  private static double unloadedSeconds(Series torque, double ratedNm) {
    double loadedSeconds = loadedSeconds(torque, ratedNm);
    Series after = torque.between(loadedSeconds + LATE_SECONDS, Double.POSITIVE_INFINITY);
    double halfNm = torque.max() / 2;
    for (int i = 0; i < after.size() && Double.isFinite(loadedSeconds); i++) {
      if (after.value(i) < halfNm && after.last() < halfNm) {
        return after.seconds(i) + LATE_SECONDS;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Returns when the controller dropped run under load, or −∞. */
  private double stopSeconds() {
    Series run = changes(recording, out -> out.run() ? 1.0 : 0.0);
    double stop = run.size() > 1 ? run.lastSeconds() : Double.NEGATIVE_INFINITY;
    return pressure.at(stop) > 0.3 * pressure.max() ? stop : Double.NEGATIVE_INFINITY;
  }

  /** Returns when the pressure last stood above a share of its highest near a time. */
  private double fallenTo(double part, double fromSeconds) {
    Series end = pressure.between(fromSeconds - 0.15, Double.POSITIVE_INFINITY);
    double levelMpa = part * end.max();
    for (int i = end.size() - 2; i >= 0; i--) {
      if (end.value(i) > levelMpa) {
        double share =
            Math.min(1, (end.value(i) - levelMpa) / Math.abs(end.value(i) - end.value(i + 1)));
        return end.seconds(i) + share * (end.seconds(i + 1) - end.seconds(i));
      }
    }
    return fromSeconds;
  }

  private static Series readings(StoredPull recording, Signal signal) {
    List<Tick> ticks = new ArrayList<>(recording.leadIn());
    recording.steps().forEach(step -> ticks.add(step.tick()));
    SampleHistory trail = SampleHistory.EMPTY;
    for (Tick tick : ticks) {
      Reading reading = tick.reading(signal);
      if (reading != null) {
        double seconds = (reading.micros() - recording.startMicros()) / 1e6;
        // A value that is read again is an old sample, until it has stood for longer than any is.
        boolean news = reading.changed() || seconds - trail.seconds > 0.15;
        trail = news ? trail.plus(seconds, reading.si()) : trail;
      }
    }
    return trail.all();
  }

  private static Series changes(StoredPull recording, Function<Outputs, Double> output) {
    SampleHistory trail = SampleHistory.EMPTY;
    for (Recording.Step step : recording.steps()) {
      double value = output.apply(step.outputs());
      if (value != trail.value) {
        trail = trail.plus((step.tick().micros() - recording.startMicros()) / 1e6, value);
      }
    }
    return trail.all();
  }

  double endSeconds() {
    return endSeconds;
  }

  Series atRest(Series signal) {
    Series rest = signal.between(Double.NEGATIVE_INFINITY, restEndsSeconds);
    return rest.isEmpty() ? new Series(new double[] {0}, new double[] {signal.at(-1)}) : rest;
  }

  /** Returns when the coupling last passed a torque on its way up. */
  double passingSeconds(double levelNm) {
    int index = Math.min(torque.size() - 1, torque.indexAt(fallSeconds));
    while (index > 0 && torque.value(index - 1) > levelNm) {
      index--;
    }
    return torque.seconds(index);
  }

  /** Returns the coupling's reading before the shoulder, or at the start if there is no run-in. */
  double runInNm() {
    double lowNm = lowestTorque().si() + 0.03 * ratedNm;
    Series free = torque.between(0.03, passingSeconds(lowNm) - 0.05);
    return free.size() < 3 ? lowestTorque().si() : free.median();
  }

  /** Returns the jaw's speed before the shoulder, or NaN with no encoder or no run-in. */
  double runInRadPerSecond() {
    double untilSeconds = passingSeconds(runInNm() + LOADED_SHARE * ratedNm / 4) - LATE_SECONDS;
    return angle
        .between(Math.max(0, untilSeconds - RUN_IN_SECONDS), untilSeconds)
        .line()
        .getSlope();
  }

  /** Returns the rate of climb between the knee and any relief valve. */
  double middleNmPerSecond() {
    return nmPerSecond(0.3, 0.7);
  }

  /** Returns the rate of climb over its last quarter. */
  double lastNmPerSecond() {
    return nmPerSecond(0.75, 0.97);
  }

  private double nmPerSecond(double fromShare, double toShare) {
    double peakNm = peakTorque().si();
    double from = passingSeconds(fromShare * peakNm);
    double to = Math.max(from + OPENING_SECONDS, passingSeconds(toShare * peakNm));
    return Math.max(1, (torque.at(to) - torque.at(from)) / (to - from));
  }

  /** Returns whether the jaw stood still under pressure at the end, as on a relief valve. */
  boolean stood() {
    double end = endSeconds();
    double climbSeconds = end - passingSeconds(runInNm() + 0.02 * ratedNm);
    double lateNm = torque.at(end) - torque.at(end - STANDING_SECONDS);
    return lateNm / STANDING_SECONDS < 0.15 * peakTorque().si() / Math.max(0.05, climbSeconds);
  }

  /** Returns whether the controller ended the pull while the jaw turned and the lever was held. */
  public boolean wasCutShort() {
    Series lever = readings(recording, Signal.LEVER).between(0, fallSeconds + 0.03);
    boolean climbing = endSeconds - passingSeconds(0.9 * peakTorque().si()) < 0.5;
    return Double.isFinite(stopSeconds()) && climbing && (lever.isEmpty() || lever.last() > 0);
  }

  /** Returns whether the climb was over in too few readings to give a point. */
  public boolean isTooBrief() {
    return CouplingClimb.of(this).isEmpty();
  }

  /** Returns the coupling's reading before the lever was pulled. */
  public Torque restTorque() {
    Series rest = atRest(torque);
    int first = 0;
    while (rest.value(first) > rest.last() + LOADED_SHARE * ratedNm / 4) {
      first++;
    }
    return new Torque(rest.between(rest.seconds(first), Double.POSITIVE_INFINITY).median());
  }

  public Pressure restPressure() {
    return Pressure.ofMegapascals(atRest(pressure).mean());
  }

  /** Returns the coupling's lowest reading until the drive was cut. */
  public Torque lowestTorque() {
    return new Torque(-torque.between(Double.NEGATIVE_INFINITY, fallSeconds).times(-1).max());
  }

  /** Returns the torque that the coupling was left with. */
  public Torque peakTorque() {
    Series end = torque.between(endSeconds() - 0.05, fallSeconds + 0.2);
    if (end.isEmpty()) {
      return new Torque(torque.at(fallSeconds));
    }
    // A coupling that holds its torque gives many readings of it, whose highest is mostly noise.
    double highestNm = end.max();
    double heldNm = end.between(fallSeconds + 0.04, fallSeconds + 0.12).median();
    return new Torque(heldNm > highestNm - 0.002 * ratedNm ? heldNm : highestNm);
  }

  /** Returns the pressure at which the drive was cut, clear of the pump's ripple. */
  public Pressure finalPressure() {
    SimpleRegression line = pressure.between(endSeconds() - 0.07, endSeconds() + 0.006).line();
    double cutSeconds = endSeconds() + OPENING_SECONDS * 0.7;
    return Pressure.ofMegapascals(
        line.getN() < 3 ? pressure.at(endSeconds()) : line.predict(cutSeconds));
  }

  /** Returns the most that the torque fell back during the climb, as it does when jaws slip. */
  public Torque setback() {
    Series climb = torque.between(0.05, endSeconds());
    double highestNm = Double.NEGATIVE_INFINITY;
    double setbackNm = 0;
    for (int i = 0; i < climb.size(); i++) {
      highestNm = Math.max(highestNm, climb.value(i));
      setbackNm = Math.max(setbackNm, highestNm - climb.value(i));
    }
    return new Torque(setbackNm);
  }

  /** Returns how far the pressure went on rising after the coupling had stopped doing so. */
  public Pressure unanswered() {
    double reachedSeconds = passingSeconds(peakTorque().si() - 0.004 * ratedNm);
    return Pressure.ofMegapascals(
        reachedSeconds > endSeconds()
            ? 0
            : finalPressure().megapascals() - pressure.at(reachedSeconds));
  }

  public @Nullable Temperature oilTemperature() {
    return oil.isEmpty() ? null : new Temperature(oil.last());
  }

  public StoredPull recording() {
    return recording;
  }
}
