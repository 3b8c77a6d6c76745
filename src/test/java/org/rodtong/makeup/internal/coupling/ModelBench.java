package org.rodtong.makeup.internal.coupling;

import static org.rodtong.makeup.internal.coupling.BenchParameter.ANGLE_DELAY;
import static org.rodtong.makeup.internal.coupling.BenchParameter.BEND;
import static org.rodtong.makeup.internal.coupling.BenchParameter.CONSTANT;
import static org.rodtong.makeup.internal.coupling.BenchParameter.COUPLING_DELAY;
import static org.rodtong.makeup.internal.coupling.BenchParameter.COUPLING_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.CURVATURE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.GRIP;
import static org.rodtong.makeup.internal.coupling.BenchParameter.INERTIA;
import static org.rodtong.makeup.internal.coupling.BenchParameter.KNEE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.KNEE_ROUNDING;
import static org.rodtong.makeup.internal.coupling.BenchParameter.KNEE_TAIL;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEAK;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEVER_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEVER_RAMP;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEVER_ROUNDING;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OIL_STIFFNESS;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_KNEE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_LEVER;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_SLOPE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_SLOW_DELAY;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_SPEED;
import static org.rodtong.makeup.internal.coupling.BenchParameter.PRESSURE_LAG;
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
import static org.rodtong.makeup.internal.coupling.BenchParameter.STIFFNESS;
import static org.rodtong.makeup.internal.coupling.BenchParameter.TAKE_UP;
import static org.rodtong.makeup.internal.coupling.BenchParameter.VISCOUS;

import org.rodtong.makeup.SeriesTest;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.Series;

/** A tong and a test coupling that are exactly the bench model, so that their curve is known. */
final class ModelBench {
  static final double ZERO_NM = 7;
  static final Estimate TONG =
      Estimate.ZERO
          .with(CONSTANT, -0.02)
          .withLog(SLOPE, 150)
          .with(CURVATURE, -0.05)
          .withLog(OIL_STIFFNESS, 2000)
          .withLog(INERTIA, 0.5)
          .withLog(VISCOUS, 12)
          .with(LEAK, 0.4)
          .withLog(SPEED, 2.8)
          .withLog(PRESSURE_LAG, 0.004)
          .withLog(COUPLING_LAG, 0.009)
          .withLog(LEVER_RAMP, 0.03)
          .withLog(LEVER_LAG, 0.006)
          .with(LEVER_ROUNDING, 1)
          .withLog(KNEE, 0.12)
          .withLog(KNEE_TAIL, 0.02)
          .with(KNEE_ROUNDING, 1.5)
          .with(GRIP, 0.3)
          .withLog(TAKE_UP, 0.1)
          .with(SLOW_DELAY, 0.035)
          .with(SLOW_FLOW, 0.3)
          .withLog(SLOW_STROKE, 0.012)
          .withLog(SLOW_LAG, 0.006)
          .withLog(RELIEF_RATE, 60)
          .with(RELIEF_GAIN, 1.05)
          .withLog(RELIEF_LAG, 0.02)
          .with(OWN_SLOPE, 0.02)
          .withLog(OWN_SPEED, 1.1)
          .withLog(OWN_LEVER, 1.4)
          .withLog(OWN_KNEE, 0.7)
          .with(OWN_SLOW_DELAY, 0.004)
          .with(START, 0.03)
          .with(RUN_IN, 25)
          .with(SHOULDER, 0.4)
          .withLog(STIFFNESS, 2500)
          .with(BEND, 0.3)
          .with(RELIEF_LEVEL, 4);

  private ModelBench() {}

  /**
   * Returns a pull whose drive is cut at a time. The coupling's readings come late by its delay.
   */
  static CouplingSignals pull(
      Estimate tong, Strategy strategy, boolean encoder, double cutSeconds) {
    BenchTrace trace = new BenchTrace();
    trace.script.strategy = strategy;
    trace.dumpSeconds = cutSeconds - 0.03;
    Series slow = new Series(new double[] {0}, new double[] {0});
    if (strategy == Strategy.SLOW_THEN_DUMP) {
      trace.slowSeconds = Math.rint(500 * tong.get(SHOULDER) + 30) / 500;
      slow = new Series(new double[] {0, trace.slowSeconds}, new double[] {0, 1});
    } else if (strategy == Strategy.PROPORTIONAL_RELIEF) {
      trace.relief =
          SeriesTest.sampled(0, cutSeconds, 0.02, at -> Math.max(2, 6 * (at - tong.get(SHOULDER))));
    }
    BenchMotion motion =
        new BenchMotion(
            new BenchMotion.Given(
                -0.3,
                cutSeconds,
                0.1,
                2100,
                slow,
                trace.relief,
                strategy == Strategy.HAND_SET_RELIEF));
    motion.run(tong);
    trace.megapascals =
        at ->
            motion.at(motion.sensedMpa, Math.min(at, cutSeconds))
                * Math.exp(-40 * Math.max(0, at - cutSeconds));
    trace.newtonMetres =
        at ->
            ZERO_NM
                + (at < -0.02
                    ? 0
                    : motion.at(
                        motion.sensedNm, Math.min(at - tong.get(COUPLING_DELAY), cutSeconds)));
    trace.radians =
        encoder
            ? at -> 5 + motion.at(motion.turnRad, Math.min(at - tong.get(ANGLE_DELAY), cutSeconds))
            : null;
    return trace.until(cutSeconds + 0.3);
  }

  /** Returns such a pull, whole, ready to be set against the model. */
  static BenchPull benchPull(Estimate tong, Strategy strategy, boolean encoder, double cutSeconds) {
    return new BenchPull(
        pull(tong, strategy, encoder, cutSeconds), ZERO_NM, false, KnownConditions.NEVER);
  }
}
