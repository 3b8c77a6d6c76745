package org.rodtong.makeup.internal.coupling;

import static org.rodtong.makeup.internal.coupling.BenchParameter.ANGLE_DELAY;
import static org.rodtong.makeup.internal.coupling.BenchParameter.COUPLING_DELAY;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LATER_ANGLE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEVER_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEVER_RAMP;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OIL_STIFFNESS;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_SLOW_DELAY;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_GAIN;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_LEVEL;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_RATE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RUN_IN;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SHOULDER;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOPE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_DELAY;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_FLOW;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_STROKE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SPEED;
import static org.rodtong.makeup.internal.coupling.BenchParameter.START;
import static org.rodtong.makeup.internal.coupling.BenchParameter.START_ANGLE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.STIFFNESS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.rodtong.makeup.internal.signal.Series;
import org.rodtong.makeup.internal.signal.Trace;

/** A pull on a test coupling, set against {@link BenchMotion}. */
final class BenchPull {
  /** Of a long run-in, this much is kept at its start and at its end. */
  private static final double START_SECONDS = 1.1;

  private static final double APPROACH_SECONDS = 0.3;
  private static final double RIPPLE_SHARE = 0.004;

  /** Errors beyond this many standard deviations count less and less. */
  private static final double OUTLIER = 3;

  /** A point is read from the readings within this share of the tong's rating. */
  private static final double BAND = 0.1;

  final CouplingSignals pull;
  private final double zeroNm;
  private final double runInNm;
  private final double riseSeconds;
  private final double shoulderSeconds;
  private final double gapSeconds;
  private final double endSeconds;
  private final boolean handSet;
  private final BenchMotion motion;
  private final BenchChannel start;
  private final BenchChannel climb;
  private final BenchChannel coupling;
  private final BenchChannel angle;

  /**
   * A point of the static curve.
   *
   * @param correctionNm how far that is above what the coupling read at that pressure
   * @param missedNm the root mean square by which the model misses the readings there
   */
  record Found(double megapascals, double staticNm, double correctionNm, double missedNm) {
    /** Returns whether the model follows the pull well enough for its correction to hold. */
    boolean isSound(double ratedNm) {
      return missedNm < 0.02 * (staticNm + 0.5 * ratedNm) && Math.abs(correctionNm) < 0.1 * ratedNm;
    }
  }

  /** Takes the pull up to its end, or up to {@code mostSeconds} past its shoulder. */
  BenchPull(CouplingSignals pull, double zeroNm, boolean handSet, double mostSeconds) {
    this.pull = pull;
    this.zeroNm = zeroNm;
    this.handSet = pull.relief.isEmpty() && (handSet || pull.stood());
    runInNm = pull.runInNm();
    double restMpa = pull.restPressure().megapascals();
    double noiseMpa = Math.max(0.002, pull.atRest(pull.pressure).deviation());
    int rise = pull.pressure.indexAt(Trace.EARLIEST_SECONDS);
    double risenMpa = restMpa + Math.max(0.15, 5 * noiseMpa);
    while (rise < pull.pressure.size() - 1 && pull.pressure.value(rise) < risenMpa) {
      rise++;
    }
    riseSeconds = pull.pressure.seconds(rise);
    double touched = pull.touchSeconds();
    gapSeconds = Math.max(0, touched - APPROACH_SECONDS - riseSeconds - START_SECONDS);
    shoulderSeconds = touched - gapSeconds;
    endSeconds = Math.min(pull.endSeconds() - gapSeconds, shoulderSeconds + mostSeconds);
    double from = riseSeconds - 0.15;
    motion =
        new BenchMotion(
            new BenchMotion.Given(
                from - 0.05,
                endSeconds + 0.02,
                restMpa,
                pull.ratedNm,
                shortened(pull.slow, true),
                shortened(pull.relief, true),
                this.handSet));
    DoubleUnaryOperator bins =
        at -> at < riseSeconds + 0.5 || Math.abs(at - shoulderSeconds - 0.3) < 0.4 ? 0.007 : 0.03;
    Series mpa = shortened(pull.pressure, false);
    DoubleUnaryOperator noise = at -> Math.hypot(noiseMpa, RIPPLE_SHARE * mpa.at(at));
    double split = Math.min(riseSeconds + 0.25, shoulderSeconds);
    start = new BenchChannel(mpa.between(from, split), noise, bins);
    climb = new BenchChannel(mpa.between(split, endSeconds), noise, bins);
    double restNoiseNm = pull.atRest(pull.torque).noise();
    double noiseNm = Math.max(2e-4 * pull.ratedNm, Double.isNaN(restNoiseNm) ? 0 : restNoiseNm);
    // What the coupling shows as the jaws close says nothing of the tong.
    double gripped = Math.min(riseSeconds + 0.035, shoulderSeconds);
    coupling =
        new BenchChannel(
            shortened(pull.torque, false).between(gripped, endSeconds), at -> noiseNm, bins);
    angle =
        new BenchChannel(
            shortened(pull.angle, false).between(from, endSeconds),
            at -> Math.toRadians(0.2),
            at -> 2 * bins.applyAsDouble(at));
  }

  /** Leaves out the middle of a long run-in. Commands within it are kept, and readings are not. */
  private Series shortened(Series all, boolean commands) {
    double cut = riseSeconds + START_SECONDS;
    int[] kept =
        IntStream.range(0, all.size())
            .filter(i -> commands || all.seconds(i) < cut || all.seconds(i) >= cut + gapSeconds)
            .toArray();
    return new Series(
        Arrays.stream(kept)
            .mapToDouble(all::seconds)
            .map(at -> at < cut ? at : Math.max(cut, at - gapSeconds))
            .toArray(),
        Arrays.stream(kept).mapToDouble(all::value).toArray());
  }

  /** Returns whether the jaw ran free for long enough to show its drag apart from any climb. */
  boolean hasRunIn() {
    return shoulderSeconds - riseSeconds > 0.15;
  }

  /** Returns the unknowns that have a bearing on this pull. */
  List<BenchParameter> unknowns() {
    List<BenchParameter> all = new ArrayList<>(List.of(BenchParameter.values()));
    all.removeAll(angle.rows > 0 ? List.of() : List.of(ANGLE_DELAY, START_ANGLE, LATER_ANGLE));
    all.removeAll(gapSeconds > 0 ? List.of() : List.of(LATER_ANGLE));
    all.removeAll(
        pull.slow.max() > 0
            ? List.of()
            : List.of(SLOW_DELAY, SLOW_FLOW, SLOW_STROKE, SLOW_LAG, OWN_SLOW_DELAY));
    all.removeAll(pull.relief.isEmpty() ? List.of(RELIEF_GAIN, RELIEF_LAG) : List.of());
    all.removeAll(handSet ? List.of() : List.of(RELIEF_LEVEL));
    all.removeAll(handSet || !pull.relief.isEmpty() ? List.of() : List.of(RELIEF_RATE));
    return all;
  }

  /** Returns the times between which the climb is clear of the knee and of any relief valve. */
  private double[] steadyClimb() {
    double riseNm = pull.peakTorque().si() - runInNm;
    boolean relieved = !pull.relief.isEmpty();
    double from = pull.passingSeconds(runInNm + (relieved ? 0.1 : 0.35) * riseNm);
    return new double[] {
      from, Math.max(from + 0.01, pull.passingSeconds(runInNm + (relieved ? 0.4 : 0.8) * riseNm))
    };
  }

  private double climbing(Series signal) {
    double[] span = steadyClimb();
    return Math.max(1e-3, (signal.at(span[1]) - signal.at(span[0])) / (span[1] - span[0]));
  }

  /** Returns how fast the torque would climb at full flow, in N·m/s. */
  double fullNmPerSecond(Estimate tong) {
    boolean slowed = pull.slow.max() > 0 && steadyClimb()[1] > pull.slow.lastSeconds() + 0.1;
    return climbing(pull.torque) / (slowed ? tong.get(SLOW_FLOW) : 1);
  }

  /** Returns the joint's stiffness by the encoder, or else as the rate of climb suggests. */
  double stiffness(Estimate tong) {
    if (angle.rows > 0) {
      return climbing(pull.torque) / climbing(pull.angle);
    }
    double share =
        Math.min(0.9, fullNmPerSecond(tong) / (tong.exp(OIL_STIFFNESS) * tong.exp(SPEED)));
    return tong.exp(OIL_STIFFNESS) * share / (1 - share);
  }

  /** Adds a first guess at this pull's own unknowns to those of the tong. */
  Estimate guess(Estimate tong) {
    Estimate own = tong;
    for (BenchParameter unknown : BenchParameter.values()) {
      own = unknown.isShared() ? own : own.with(unknown, 0);
    }
    double pumpMpaPerSecond = tong.exp(OIL_STIFFNESS) * tong.exp(SPEED) / tong.exp(SLOPE);
    double restRad = angle.rows == 0 ? 0 : angle.series.value(0);
    double laterRad =
        angle.rows == 0
            ? 0
            : pull.angle.at(riseSeconds + START_SECONDS + gapSeconds)
                - pull.angle.at(riseSeconds + START_SECONDS);
    return own.with(
            START, riseSeconds - 0.006 + 0.3 * (tong.exp(LEVER_RAMP) + 2 * tong.exp(LEVER_LAG)))
        .with(RUN_IN, runInNm - zeroNm)
        .with(SHOULDER, atFullSpeed(shoulderSeconds - 0.025, tong))
        .withLog(STIFFNESS, stiffness(tong))
        .with(
            RELIEF_LEVEL,
            pull.finalPressure().megapascals() - pumpMpaPerSecond / tong.exp(RELIEF_RATE))
        .with(START_ANGLE, restRad)
        .with(LATER_ANGLE, laterRad);
  }

  /** Returns when the jaw would have turned as far as by a time, had its run-in not been slowed. */
  private double atFullSpeed(double seconds, Estimate tong) {
    if (!pull.recording.setup().slowEarly()) {
      return seconds;
    }
    double slowedSeconds = Math.min(seconds, pull.slow.lastSeconds() + tong.get(SLOW_DELAY));
    return slowedSeconds + tong.get(SLOW_FLOW) * (seconds - slowedSeconds);
  }

  /** Returns the model's error in each bin, in standard deviations. */
  double[] errors(Estimate of) {
    motion.run(of);
    double[] errors = new double[start.rows + climb.rows + coupling.rows + angle.rows];
    double couplingDelay = of.get(COUPLING_DELAY);
    double angleDelay = of.get(ANGLE_DELAY);
    double startRad = of.get(START_ANGLE);
    double laterRad = startRad + (gapSeconds > 0 ? of.get(LATER_ANGLE) : 0);
    double cut = riseSeconds + START_SECONDS;
    int row = start.compare(at -> motion.at(motion.sensedMpa, at), errors, 0);
    row = climb.compare(at -> motion.at(motion.sensedMpa, at), errors, row);
    row =
        coupling.compare(
            at -> zeroNm + motion.at(motion.sensedNm, at - couplingDelay), errors, row);
    angle.compare(
        at -> (at < cut ? startRad : laterRad) + motion.at(motion.turnRad, at - angleDelay),
        errors,
        row);
    for (int i = 0; i < errors.length; i++) {
      double error = Math.abs(errors[i]) < 1e9 ? errors[i] : 1e9;
      errors[i] = error * Math.sqrt(2 / (1 + Math.sqrt(1 + error * error / (OUTLIER * OUTLIER))));
    }
    return errors;
  }

  /** Weighs each signal by how well a fit has explained it. */
  void reweigh(Estimate fitted) {
    double[] errors = errors(fitted);
    int row = 0;
    for (BenchChannel channel : List.of(start, climb, coupling, angle)) {
      row = channel.reweigh(errors, row);
    }
  }

  /**
   * Reads the static torque at a step, or at the top of the climb if that is lower. It is what the
   * coupling read around there while the jaw turned, plus the model's drag, inertia and skew.
   */
  Found read(Estimate fitted, double stepNm) {
    motion.run(fitted);
    Series mpa = climb.series.between(shoulderSeconds, endSeconds);
    Series torque = coupling.series;
    DoubleUnaryOperator modelNm = at -> motion.at(motion.sensedNm, at - fitted.get(COUPLING_DELAY));
    Series missedNm =
        new Series(
            IntStream.range(0, torque.size()).mapToDouble(torque::seconds).toArray(),
            IntStream.range(0, torque.size())
                .mapToDouble(
                    i -> torque.value(i) - zeroNm - modelNm.applyAsDouble(torque.seconds(i)))
                .toArray());
    double topMpa = 0;
    for (double at = shoulderSeconds; at < endSeconds + 0.005; at += 0.001) {
      topMpa = isTurning(at) ? Math.max(topMpa, motion.at(motion.sensedMpa, at)) : topMpa;
    }
    double levelMpa = topMpa;
    for (int pass = 0; pass < 4; pass++) {
      double overNm = fitted.staticNm(levelMpa, pull.ratedNm) - stepNm;
      levelMpa = Math.min(topMpa, levelMpa - overNm / fitted.exp(SLOPE));
    }
    double levelNm = fitted.staticNm(levelMpa, pull.ratedNm);
    double total = 0;
    double excessNm = 0;
    double correctionNm = 0;
    double squares = 0;
    for (int i = 0; i < mpa.size() && !torque.isEmpty(); i++) {
      double at = mpa.seconds(i);
      double driveNm = fitted.staticNm(motion.at(motion.sensedMpa, at), pull.ratedNm);
      double away = (driveNm - levelNm) / (BAND * pull.ratedNm);
      // A taper at the end of the readings keeps half a wave of ripple from counting.
      double weight =
          isTurning(at) ? Math.max(0, 1 - away * away) * Math.min(1, (endSeconds - at) / 0.03) : 0;
      total += weight;
      double overNm = fitted.staticNm(mpa.value(i), pull.ratedNm) - driveNm;
      excessNm += weight * (missedNm.at(at) - overNm);
      squares += weight * (Math.pow(missedNm.at(at), 2) + overNm * overNm);
      correctionNm += weight * (driveNm - modelNm.applyAsDouble(at));
    }
    return new Found(
        levelMpa, levelNm + excessNm / total, correctionNm / total, Math.sqrt(squares / total));
  }

  /** A jaw that stands holds whatever it was left with, whatever the pressure. */
  private boolean isTurning(double atSeconds) {
    return motion.at(motion.turnRad, atSeconds)
        > motion.at(motion.turnRad, atSeconds - 0.01) + 1e-6;
  }
}
