package org.rodtong.makeup;

import static org.rodtong.makeup.Parameter.ANGLE_SKEW;
import static org.rodtong.makeup.Parameter.BEND;
import static org.rodtong.makeup.Parameter.DUMP_DELAY;
import static org.rodtong.makeup.Parameter.DUMP_LAW;
import static org.rodtong.makeup.Parameter.DUMP_RATE;
import static org.rodtong.makeup.Parameter.DUMP_STROKE;
import static org.rodtong.makeup.Parameter.INERTIA;
import static org.rodtong.makeup.Parameter.KNEE;
import static org.rodtong.makeup.Parameter.LEAK;
import static org.rodtong.makeup.Parameter.LEVER_LAG;
import static org.rodtong.makeup.Parameter.LEVER_RAMP;
import static org.rodtong.makeup.Parameter.OIL_STIFFNESS;
import static org.rodtong.makeup.Parameter.RELIEF_LEVEL;
import static org.rodtong.makeup.Parameter.RELIEF_RATE;
import static org.rodtong.makeup.Parameter.RUN_IN;
import static org.rodtong.makeup.Parameter.SENSOR_LAG;
import static org.rodtong.makeup.Parameter.SHOULDER;
import static org.rodtong.makeup.Parameter.SLACK;
import static org.rodtong.makeup.Parameter.SLACK_TURN;
import static org.rodtong.makeup.Parameter.SLOW_DELAY;
import static org.rodtong.makeup.Parameter.SLOW_FLOW;
import static org.rodtong.makeup.Parameter.SLOW_LAG;
import static org.rodtong.makeup.Parameter.SLOW_STROKE;
import static org.rodtong.makeup.Parameter.SPEED;
import static org.rodtong.makeup.Parameter.START;
import static org.rodtong.makeup.Parameter.TURN;
import static org.rodtong.makeup.Parameter.VISCOUS;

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
  static Course course(double slowSeconds, double dumpSeconds) {
    return new Course(-30, 750, 0, false, slowSeconds, dumpSeconds);
  }

  /** Returns a pull's readings every 2 ms from −0.1 s. They have no noise, and claim 2 N·m. */
  static Readings readings(Values values, Course course, double toSeconds, boolean encoder) {
    Motion motion = Motion.fromRest(values, course, -0.1, true);
    Trail drive = Trail.EMPTY;
    Trail angle = Trail.EMPTY;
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
    double slow = Course.NEVER;
    double dump = Course.NEVER;
    Motion motion = null;
    for (int millis = 0; millis / 1e3 < Math.min(dump + 0.2, 6); millis++) {
      double now = millis / 1e3;
      if (motion == null) {
        boolean relieved = tong.get(RELIEF_LEVEL) > 0;
        motion = Motion.fromRest(tong, new Course(-30, 750, 0, relieved, slow, dump), -0.1, true);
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
    script.memory = script.release().memory();
    return motion.jointNm();
  }
}
