package org.rodtong.makeup;

import static org.rodtong.makeup.internal.model.Parameter.ANGLE_SKEW;
import static org.rodtong.makeup.internal.model.Parameter.BEND;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_LAW;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_RATE;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_STROKE;
import static org.rodtong.makeup.internal.model.Parameter.INERTIA;
import static org.rodtong.makeup.internal.model.Parameter.KNEE;
import static org.rodtong.makeup.internal.model.Parameter.LEAK;
import static org.rodtong.makeup.internal.model.Parameter.LEVER_LAG;
import static org.rodtong.makeup.internal.model.Parameter.LEVER_RAMP;
import static org.rodtong.makeup.internal.model.Parameter.OIL_STIFFNESS;
import static org.rodtong.makeup.internal.model.Parameter.RELIEF_LEVEL;
import static org.rodtong.makeup.internal.model.Parameter.RELIEF_RATE;
import static org.rodtong.makeup.internal.model.Parameter.RUN_IN;
import static org.rodtong.makeup.internal.model.Parameter.SENSOR_LAG;
import static org.rodtong.makeup.internal.model.Parameter.SHOULDER;
import static org.rodtong.makeup.internal.model.Parameter.SLACK;
import static org.rodtong.makeup.internal.model.Parameter.SLACK_TURN;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_FLOW;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_LAG;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_STROKE;
import static org.rodtong.makeup.internal.model.Parameter.SPEED;
import static org.rodtong.makeup.internal.model.Parameter.START;
import static org.rodtong.makeup.internal.model.Parameter.TURN;
import static org.rodtong.makeup.internal.model.Parameter.VISCOUS;

import org.rodtong.makeup.internal.model.TongModel;
import org.rodtong.makeup.internal.model.Values;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.Readings;
import org.rodtong.makeup.internal.signal.SampleHistory;
import org.rodtong.makeup.internal.signal.Series;

/** A tong that is exactly the controller's model, so that what is derived has a known answer. */
final class ModelTong {
  /** The lever opens at 20 ms, and the jaw is in the middle of a knee of 0.08 rad at 0.5 s. */
  static final Values VALUES =
      Values.ZERO
          .withLog(OIL_STIFFNESS, 2000)
          .withLog(SPEED, 3)
          .withLog(INERTIA, 0.5)
          .withLog(VISCOUS, 12)
          .with(LEAK, 0.4)
          .withLog(SENSOR_LAG, 0.004)
          .with(RUN_IN, 18)
          .withLog(TURN, 0.4)
          .withLog(KNEE, 0.2)
          .with(BEND, 0.05)
          .with(DUMP_DELAY, 0.025)
          .withLog(DUMP_STROKE, 0.008)
          .withLog(DUMP_RATE, 50)
          .with(DUMP_LAW, 0.7)
          .with(SLOW_DELAY, 0.035)
          .with(SLOW_FLOW, 0.3)
          .withLog(SLOW_STROKE, 0.012)
          .withLog(SLOW_LAG, 0.006)
          .withLog(LEVER_RAMP, 0.02)
          .withLog(LEVER_LAG, 0.007)
          .withLog(RELIEF_RATE, 60)
          .with(SLACK, 12)
          .withLog(SLACK_TURN, 0.15)
          .with(START, 0.02)
          .with(SHOULDER, 0.5);

  private ModelTong() {}

  /** Returns the course of a pull to 750 N·m, on the curve of a {@link Script}. */
  static KnownConditions course(double slowSeconds, double dumpSeconds) {
    return new KnownConditions(-30, 750, 0, false, slowSeconds, dumpSeconds);
  }

  /** Returns a pull's readings every 2 ms from −0.1 s. They have no noise, and claim 2 N·m. */
  static Readings readings(
      Values values, KnownConditions course, double toSeconds, boolean encoder) {
    TongModel motion = TongModel.fromRest(values, course, -0.1, true);
    SampleHistory drive = SampleHistory.EMPTY;
    SampleHistory angle = SampleHistory.EMPTY;
    while (motion.seconds() < toSeconds) {
      drive = drive.plus(motion.seconds(), motion.sensedNm());
      angle = angle.plus(motion.seconds() - values.get(ANGLE_SKEW), 5 + motion.travelRad());
      motion.step();
      motion.step();
    }
    return new Readings(drive.all(), encoder ? angle.all() : Series.EMPTY, 2);
  }

  /**
   * Makes a pull under the script's controller, and returns the torque left in the joint. The
   * operator lets go a fifth of a second after the dump.
   */
  static double pull(Script script, Values tong) {
    script.arm().lever = true;
    double startRad = script.radians;
    double slow = KnownConditions.NEVER;
    double dump = KnownConditions.NEVER;
    TongModel motion = null;
    for (int millis = 0; millis / 1e3 < Math.min(dump + 0.2, 6); millis++) {
      double now = millis / 1e3;
      if (motion == null) {
        boolean relieved = tong.get(RELIEF_LEVEL) > 0;
        motion =
            TongModel.fromRest(
                tong, new KnownConditions(-30, 750, 0, relieved, slow, dump), -0.1, true);
      }
      motion.advanceTo(now + 1e-6);
      script.megapascals = (motion.sensedNm() + 30) / 150;
      script.radians = startRad + motion.travelRad();
      Outputs outputs = script.run(1).controller.outputs();
      if (outputs.slow() && slow > now) {
        slow = now;
        motion = null;
      } else if (!outputs.run() && dump > now) {
        dump = now;
        motion = null;
      }
    }
    script.memory = script.release().memory().learned;
    return motion.jointNm();
  }
}
