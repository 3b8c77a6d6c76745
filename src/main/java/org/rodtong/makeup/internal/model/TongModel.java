package org.rodtong.makeup.internal.model;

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
import static org.rodtong.makeup.internal.model.Parameter.ROLLING_DRIVE;
import static org.rodtong.makeup.internal.model.Parameter.ROLLING_SPEED;
import static org.rodtong.makeup.internal.model.Parameter.RUN_IN;
import static org.rodtong.makeup.internal.model.Parameter.SENSOR_LAG;
import static org.rodtong.makeup.internal.model.Parameter.SHOULDER;
import static org.rodtong.makeup.internal.model.Parameter.SLACK;
import static org.rodtong.makeup.internal.model.Parameter.SLACK_TURN;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_FLOW;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_LAG;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_STROKE;
import static org.rodtong.makeup.internal.model.Parameter.SOFTENING;
import static org.rodtong.makeup.internal.model.Parameter.SOFTENING_FROM;
import static org.rodtong.makeup.internal.model.Parameter.SPEED;
import static org.rodtong.makeup.internal.model.Parameter.START;
import static org.rodtong.makeup.internal.model.Parameter.START_DRAG;
import static org.rodtong.makeup.internal.model.Parameter.TURN;
import static org.rodtong.makeup.internal.model.Parameter.VISCOUS;

import org.apache.commons.math3.util.FastMath;
import org.rodtong.makeup.internal.signal.KnownConditions;

/**
 * The controller's model of a pull. It works in drive torque f, which is the calibration curve's
 * torque at the chamber's pressure, so it needs no displacement or efficiency. With jaw speed ω ≥
 * 0, P = f − f(no pressure), and u the share of the flow that lever and slow valve pass:
 *
 * <pre>
 * df/dt   = K·(ω₀·u − ω) − (leak + dump)·P − relief·(f − level)
 * J·dω/dt = f − b·ω − T(θ)
 * </pre>
 *
 * <p>T is the run-in torque up to the shoulder, then a parabolic knee, then nearly a line. A motion
 * is scratch state inside one calculation.
 */
public final class TongModel {
  public static final double STEP_SECONDS = 0.001;

  private static final double DUMP_REFERENCE_NM = 800;

  private final Constants known;
  private final double runInNm;
  private final double leverSeconds;
  private double dumpOpensSeconds;
  private double seconds;
  private double flow;
  private double slowed;
  private double driveNm;
  private double sensedNm;
  private double radPerSecond;
  private double pastShoulderRad;
  private double travelRad;
  private double slackNm;
  private double slackRad;

  /** The parameters in SI units, worked out once. */
  private static final class Constants {
    final KnownConditions course;
    final double oil;
    final double speed;
    final double speedKept;
    final double speedPerNm;
    final double viscous;
    final double leak;
    final double sensorShare;
    final double stiffness;
    final double halfKnee;
    final double bend;
    final double mostPreloadNm;
    final double softening;
    final double softeningNm;
    final double curveDragNm;
    final double dumpDelay;
    final double dumpStroke;
    final double dumpRate;
    final double dumpLaw;
    final double slowFrom;
    final double slowStroke;
    final double slowShare;
    final double slowCut;
    final double leverRamp;
    final double leverShare;
    final double reliefRate;
    final double reliefNm;

    Constants(Values values, KnownConditions course) {
      this.course = course;
      oil = values.exp(OIL_STIFFNESS);
      speed = values.exp(SPEED);
      viscous = values.exp(VISCOUS);
      // The drag is taken at the middle of the step.
      double inertia = values.exp(INERTIA) + STEP_SECONDS * viscous / 2;
      speedKept = 1 - STEP_SECONDS * viscous / inertia;
      speedPerNm = STEP_SECONDS / inertia;
      leak = values.get(LEAK);
      sensorShare = STEP_SECONDS / (values.exp(SENSOR_LAG) + STEP_SECONDS / 2);
      stiffness = course.targetNm() / values.exp(TURN);
      halfKnee = values.exp(KNEE) * values.exp(TURN) / 2;
      bend = values.get(BEND) / (2 * course.targetNm());
      mostPreloadNm = bend < 0 ? -0.5 / bend : Double.POSITIVE_INFINITY;
      softening = values.get(SOFTENING);
      softeningNm = values.get(SOFTENING_FROM) * course.targetNm();
      // A curve taken in motion has already given up the viscous drag at its own speed.
      curveDragNm = viscous * course.curveRadPerSecond() * oil / (oil + stiffness);
      dumpDelay = values.get(DUMP_DELAY);
      dumpStroke = values.exp(DUMP_STROKE);
      dumpRate = values.exp(DUMP_RATE);
      dumpLaw = values.get(DUMP_LAW);
      slowStroke = values.exp(SLOW_STROKE) + STEP_SECONDS;
      slowFrom =
          course.slowSeconds() + values.get(SLOW_DELAY) - slowStroke / 2 - values.exp(SLOW_LAG);
      slowShare = STEP_SECONDS / (values.exp(SLOW_LAG) + STEP_SECONDS);
      slowCut = 1 - values.get(SLOW_FLOW);
      leverRamp = values.exp(LEVER_RAMP) + STEP_SECONDS;
      leverShare = STEP_SECONDS / (values.exp(LEVER_LAG) + STEP_SECONDS);
      reliefRate = values.exp(RELIEF_RATE);
      reliefNm = course.relieved() ? values.get(RELIEF_LEVEL) : Double.POSITIVE_INFINITY;
    }
  }

  private TongModel(Constants known, double runInNm, double leverSeconds, double seconds) {
    this.known = known;
    this.runInNm = runInNm;
    this.leverSeconds = leverSeconds;
    this.seconds = seconds;
    dumpOpensSeconds = known.course.dumpSeconds() + known.dumpDelay;
  }

  /** Starts with the tong at rest. Unless {@code shoulders}, the run-in never ends. */
  public static TongModel fromRest(
      Values values, KnownConditions course, double seconds, boolean shoulders) {
    Constants known = new Constants(values, course);
    double runInNm = values.get(RUN_IN) + (shoulders ? 0 : values.get(START_DRAG));
    double lever = values.get(START) - known.leverRamp / 2 - values.exp(LEVER_LAG);
    TongModel motion = new TongModel(known, runInNm, lever, seconds);
    motion.slackNm = values.get(SLACK);
    motion.slackRad = values.exp(SLACK_TURN);
    motion.driveNm = course.restNm();
    motion.sensedNm = course.restNm();
    motion.pastShoulderRad =
        shoulders
            ? -known.speed * (values.get(SHOULDER) - values.get(START))
            : Double.NEGATIVE_INFINITY;
    return motion;
  }

  /** Starts in the run-in, with the lever fully open. */
  public static TongModel rolling(Values values, KnownConditions course, double seconds) {
    Constants known = new Constants(values, course);
    TongModel motion = new TongModel(known, values.get(RUN_IN), Double.NEGATIVE_INFINITY, seconds);
    double freeNm = motion.runInNm + known.viscous * known.speed - known.curveDragNm;
    // A relief valve that is set below the run-in's drive passes part of the flow.
    double bypassed =
        Math.max(0, freeNm - known.reliefNm) / (known.oil / known.reliefRate + known.viscous);
    double steadyNm = freeNm - known.viscous * bypassed;
    motion.flow = 1;
    motion.driveNm = steadyNm + values.get(ROLLING_DRIVE);
    motion.sensedNm = motion.driveNm;
    double steady = known.speed - bypassed - known.leak * (steadyNm - course.restNm()) / known.oil;
    motion.radPerSecond = steady + values.get(ROLLING_SPEED);
    motion.pastShoulderRad = -steady * (values.get(SHOULDER) - seconds);
    return motion;
  }

  /** Returns the torque that the joint would be left with if run were dropped at this time. */
  public double finalNmIfDumpedAt(double dumpSeconds) {
    TongModel ahead = new TongModel(known, runInNm, leverSeconds, seconds);
    ahead.flow = flow;
    ahead.slowed = slowed;
    ahead.driveNm = driveNm;
    ahead.radPerSecond = radPerSecond;
    ahead.pastShoulderRad = pastShoulderRad;
    ahead.dumpOpensSeconds = dumpSeconds + known.dumpDelay;
    ahead.advanceTo(ahead.dumpOpensSeconds + known.dumpStroke);
    ahead.coast();
    return ahead.jointNm();
  }

  /** Runs on until the jaw stands and the drive has fallen below the joint's torque. */
  public void coast() {
    double untilSeconds = seconds + 0.3;
    while ((radPerSecond > 0 || driveNm > jointNm()) && seconds < untilSeconds) {
      step();
    }
  }

  public void advanceTo(double untilSeconds) {
    while (seconds + STEP_SECONDS <= untilSeconds) {
      step();
    }
  }

  public void step() {
    double middle = seconds + STEP_SECONDS / 2;
    double netNm = driveNm + known.curveDragNm - jointNm();
    if (travelRad < slackRad) {
      double left = 1 - travelRad / slackRad;
      netNm += slackNm * left * Math.sqrt(left);
    }
    radPerSecond = known.speedKept * radPerSecond + known.speedPerNm * netNm;
    if (radPerSecond < 0) {
      radPerSecond = 0;
    }
    pastShoulderRad += STEP_SECONDS * radPerSecond;
    travelRad += STEP_SECONDS * radPerSecond;

    flow += (ramp((middle - leverSeconds) / known.leverRamp) - flow) * known.leverShare;
    slowed += (ramp((middle - known.slowFrom) / known.slowStroke) - slowed) * known.slowShare;
    double passed = flow * (1 - known.slowCut * slowed);
    double restNm = known.course.restNm();
    double gainNm =
        STEP_SECONDS
            * (known.oil * (known.speed * passed - radPerSecond) - known.leak * (driveNm - restNm));
    double before = driveNm;
    if (middle > dumpOpensSeconds) {
      driveNm = drained(restNm, dumpRate(middle), gainNm);
    } else if (driveNm > known.reliefNm) {
      driveNm = drained(known.reliefNm, known.reliefRate, gainNm);
    } else {
      driveNm += gainNm;
    }
    // Oil cannot pull: a rotor that swings ahead of the pump only empties the line.
    if (driveNm < restNm) {
      driveNm = restNm;
    }
    sensedNm += ((before + driveNm) / 2 - sensedNm) * known.sensorShare;
    seconds += STEP_SECONDS;
  }

  private double dumpRate(double atSeconds) {
    double restNm = known.course.restNm();
    double pressure = Math.max(0.01, (driveNm - restNm) / DUMP_REFERENCE_NM);
    return ramp((atSeconds - dumpOpensSeconds) / known.dumpStroke)
        * known.dumpRate
        * FastMath.exp((known.dumpLaw - 1) * FastMath.log(pressure));
  }

  /** Solves one step of df/dt = gain − rate·(f − floor) exactly, since a valve can be very fast. */
  private double drained(double floorNm, double rate, double gainNm) {
    double decay = Math.max(1e-9, rate * STEP_SECONDS);
    double lost = -FastMath.expm1(-decay);
    return driveNm - (driveNm - floorNm) * lost + gainNm * lost / decay;
  }

  private static double ramp(double x) {
    return x <= 0 ? 0 : x < 1 ? x : 1;
  }

  public double jointNm() {
    double intoKnee = pastShoulderRad + known.halfKnee;
    if (intoKnee <= 0) {
      return runInNm;
    }
    double squeezed =
        pastShoulderRad < known.halfKnee
            ? intoKnee * intoKnee / (4 * known.halfKnee)
            : pastShoulderRad;
    // A joint that bends over stays at the top of its parabola.
    double preloadNm = known.stiffness * squeezed;
    if (preloadNm > known.mostPreloadNm) {
      preloadNm = known.mostPreloadNm;
    }
    double soundNm = runInNm + preloadNm * (1 + known.bend * preloadNm);
    return soundNm > known.softeningNm
        ? soundNm - known.softening * (soundNm - known.softeningNm)
        : soundNm;
  }

  public double seconds() {
    return seconds;
  }

  /** Returns the drive torque as the pressure sensor shows it. */
  public double sensedNm() {
    return sensedNm;
  }

  public double travelRad() {
    return travelRad;
  }

  /** Returns the turn since the faces touched; negative before. */
  public double turnRad() {
    return pastShoulderRad + known.halfKnee;
  }
}
