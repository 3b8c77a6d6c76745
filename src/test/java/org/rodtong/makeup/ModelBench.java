package org.rodtong.makeup;

import static org.rodtong.makeup.Unknown.ANGLE_DELAY;
import static org.rodtong.makeup.Unknown.BEND;
import static org.rodtong.makeup.Unknown.CONSTANT;
import static org.rodtong.makeup.Unknown.COUPLING_DELAY;
import static org.rodtong.makeup.Unknown.COUPLING_LAG;
import static org.rodtong.makeup.Unknown.CURVATURE;
import static org.rodtong.makeup.Unknown.GRIP;
import static org.rodtong.makeup.Unknown.INERTIA;
import static org.rodtong.makeup.Unknown.KNEE;
import static org.rodtong.makeup.Unknown.KNEE_ROUNDING;
import static org.rodtong.makeup.Unknown.KNEE_TAIL;
import static org.rodtong.makeup.Unknown.LEAK;
import static org.rodtong.makeup.Unknown.LEVER_LAG;
import static org.rodtong.makeup.Unknown.LEVER_RAMP;
import static org.rodtong.makeup.Unknown.LEVER_ROUNDING;
import static org.rodtong.makeup.Unknown.OIL_STIFFNESS;
import static org.rodtong.makeup.Unknown.OWN_KNEE;
import static org.rodtong.makeup.Unknown.OWN_LEVER;
import static org.rodtong.makeup.Unknown.OWN_SLOPE;
import static org.rodtong.makeup.Unknown.OWN_SLOW_DELAY;
import static org.rodtong.makeup.Unknown.OWN_SPEED;
import static org.rodtong.makeup.Unknown.PRESSURE_LAG;
import static org.rodtong.makeup.Unknown.RELIEF_GAIN;
import static org.rodtong.makeup.Unknown.RELIEF_LAG;
import static org.rodtong.makeup.Unknown.RELIEF_LEVEL;
import static org.rodtong.makeup.Unknown.RELIEF_RATE;
import static org.rodtong.makeup.Unknown.RUN_IN;
import static org.rodtong.makeup.Unknown.SHOULDER;
import static org.rodtong.makeup.Unknown.SLOPE;
import static org.rodtong.makeup.Unknown.SLOW_DELAY;
import static org.rodtong.makeup.Unknown.SLOW_FLOW;
import static org.rodtong.makeup.Unknown.SLOW_LAG;
import static org.rodtong.makeup.Unknown.SLOW_STROKE;
import static org.rodtong.makeup.Unknown.SPEED;
import static org.rodtong.makeup.Unknown.START;
import static org.rodtong.makeup.Unknown.STIFFNESS;
import static org.rodtong.makeup.Unknown.TAKE_UP;
import static org.rodtong.makeup.Unknown.VISCOUS;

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
  static CouplingPull pull(Estimate tong, Strategy strategy, boolean encoder, double cutSeconds) {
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
    return new BenchPull(pull(tong, strategy, encoder, cutSeconds), ZERO_NM, false, Course.NEVER);
  }
}
