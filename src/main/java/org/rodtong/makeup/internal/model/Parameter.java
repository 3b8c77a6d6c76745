package org.rodtong.makeup.internal.model;

import java.util.Arrays;
import java.util.List;

/**
 * The unknowns of {@link TongModel}. Those marked "log" are held as natural logarithms of SI
 * values.
 *
 * <p>Each has three standard deviations: between tongs, between one tong's joints, and of the drift
 * of that tong's mean from one joint to the next. Stored memories depend on the order.
 */
public enum Parameter {
  /** Log. Torque gained for each radian of pumped oil that does not turn the jaw: η·D²/C. */
  OIL_STIFFNESS(0.3, 0.003, 0.003),

  /** Log. The jaw's speed with no load. */
  SPEED(0.3, 0.02, 0.003),

  /** Log. Of the rotor and gears, at the jaw. */
  INERTIA(0.4, 0.003, 0.002),

  /** Log. Drag for each rad/s. */
  VISCOUS(0.35, 0.01, 0.006),

  /** The share of the pressure that leaks away in a second. */
  LEAK(0.15, 0.005, 0.003),

  /** Log. The pressure sensor's time constant. */
  SENSOR_LAG(0.3, 0.005, 0.002),

  /** The joint's torque before the shoulder. */
  RUN_IN(6.5, 5, 0.3),

  /** Log. The target over the joint's stiffness: the turn to target of a joint with no knee. */
  TURN(0.25, 0.07, 0.004),

  /** Log. The share of the turn over which the stiffness builds up. */
  KNEE(0.6, 0.12, 0.01),

  /** How much stiffer the joint is at the target than at the shoulder, as a share. */
  BEND(0.04, 0.01, 0.002),

  /** From dropping run to the dump valve starting to open, in seconds. */
  DUMP_DELAY(0.009, 0.0012, 0.0003),

  /** Log. The dump valve's opening time. */
  DUMP_STROKE(0.3, 0.02, 0.005),

  /**
   * Log. The share of the pressure that the open valve sheds in a second, at a drive of 800 N·m.
   */
  DUMP_RATE(1.3, 0.03, 0.01),

  /** The power of pressure that the flow through the dump valve goes with. */
  DUMP_LAW(0.25, 0.005, 0.003),

  /** From switching slow on to the middle of the flow's fall, in seconds. */
  SLOW_DELAY(0.012, 0.0012, 0.0003),

  /** The share of the flow that the slow valve leaves. */
  SLOW_FLOW(0.06, 0.002, 0.001),

  /** Log. The slow valve's travel time. */
  SLOW_STROKE(0.6, 0.02, 0.005),

  /** Log. The time constant with which the flow follows the slow valve. */
  SLOW_LAG(1.3, 0.02, 0.005),

  /** How much fresher the angle's readings are than the pressure's, in seconds. */
  ANGLE_SKEW(0.003, 0.0003, 0.0001),

  /** Log. The time over which the lever opens. */
  LEVER_RAMP(1.3, 0.3, 0.02),

  /** Log. The time constant with which the flow follows the lever. */
  LEVER_LAG(1.3, 0.3, 0.02),

  /** Log. Flow through the relief valve for each N·m above its setting, like the dump rate. */
  RELIEF_RATE(0.8, 0.02, 0.005),

  /** The run-in torque at the start of the pull, over that at the shoulder. */
  START_DRAG(4, 2.5, 0.1),

  /**
   * How much of that torque is missing until the jaw has taken up its slack; negative if it takes
   * extra to break away. Without it, a torque that builds up would pass for viscous drag.
   */
  SLACK(15, 3, 0.2),

  /** Log. The turn over which the slack is taken up. */
  SLACK_TURN(0.8, 0.2, 0.02),

  // The rest belong to one pull, and are not remembered.

  /** The middle of the flow's rise at the start, in seconds. */
  START(0.05),

  /** When the jaw reaches the middle of the knee, in seconds. */
  SHOULDER(0.05),

  /** The angle's reading at the start of the pull, over its guess. */
  START_ANGLE(0.01),

  /** The angle's reading where a rolling stretch begins, over its guess. */
  ROLLING_ANGLE(0.01),

  /** The drive torque where a rolling stretch begins, over its steady value. */
  ROLLING_DRIVE(10),

  /** The speed where a rolling stretch begins, over its steady value. */
  ROLLING_SPEED(0.3),

  /** The drive torque at which the relief valve opens. */
  RELIEF_LEVEL(100),

  /** The share of its stiffness that a failing joint loses. It is 0 but when testing for that. */
  SOFTENING(1),

  /** The share of the target above which it does. */
  SOFTENING_FROM(0.12);

  /** Those that are remembered from joint to joint. They come first. */
  public static final List<Parameter> LEARNED =
      Arrays.stream(values()).filter(parameter -> parameter.betweenTongs > 0).toList();

  public final double betweenTongs;
  public final double betweenJoints;
  public final double drift;

  Parameter(double betweenTongs, double betweenJoints, double drift) {
    this.betweenTongs = betweenTongs;
    this.betweenJoints = betweenJoints;
    this.drift = drift;
  }

  Parameter(double aroundGuess) {
    this(0, aroundGuess, 0);
  }
}
