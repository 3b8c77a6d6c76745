package org.rodtong.makeup.internal.coupling;

/**
 * The unknowns of {@link BenchMotion}, each with the standard deviation of its first guess. Those
 * marked "log" are natural logarithms. Units are SI, but for pressures in MPa.
 */
enum BenchParameter {
  /** The static torque with no pressure, as a share of the tong's rating. */
  CONSTANT(0.04),
  /** Log. Static torque for each MPa. */
  SLOPE(0.3),
  /** How much steeper the static curve's chord is at 10 MPa than at none, as a share. */
  CURVATURE(0.02),
  /** Log. Torque gained for each radian of pumped oil that does not turn the jaw. */
  OIL_STIFFNESS(0.5),
  /** Log. */
  INERTIA(0.8),
  /** Log. Drag for each rad/s. */
  VISCOUS(0.7),
  /** The share of the pressure that leaks away in a second. */
  LEAK(0.2),
  /** Log. The jaw's speed with no load. */
  SPEED(0.6),
  /** Log. The pressure sensor's time constant. */
  PRESSURE_LAG(0.5),
  /** Log. The time constant of the coupling's amplifier. */
  COUPLING_LAG(0.8),
  /** How much older the coupling's readings are than the pressure's, beyond those lags. */
  COUPLING_DELAY(0.02),
  /** The same for the angle's. */
  ANGLE_DELAY(0.005),
  /** Log. The time over which the lever opens. */
  LEVER_RAMP(1.5),
  /** Log. The time constant with which the flow follows it. */
  LEVER_LAG(1.5),
  /** Far below 0 for a straight ramp, and far above for one with level ends. */
  LEVER_ROUNDING(2),
  /** Log. The turn over which the joint's stiffness builds up. */
  KNEE(1.2),
  /** Log. The turn over which the last of it follows. */
  KNEE_TAIL(1.5),
  KNEE_ROUNDING(2),
  /** The share of the run-in torque that is there before the jaw has turned. */
  GRIP(0.5),
  /** Log. The turn over which the jaw takes up the rest. */
  TAKE_UP(1),
  /** From switching slow to the middle of the change in flow. */
  SLOW_DELAY(0.02),
  /** The share of the flow that the slow valve leaves. */
  SLOW_FLOW(0.1),
  /** Log. */
  SLOW_STROKE(0.6),
  /** Log. The time constant with which the flow follows the slow valve. */
  SLOW_LAG(1.5),
  /** Log. The share of the pressure above its setting that the relief valve sheds in a second. */
  RELIEF_RATE(1),
  /** A proportional valve's true setting over the commanded one. */
  RELIEF_GAIN(0.05),
  /** Log. Each of its two time constants. */
  RELIEF_LAG(0.6),

  // The rest belong to one pull.
  /** This pull's torque for each MPa over the run's, less 1. */
  OWN_SLOPE(0.003),
  /** Log. This pull's flow over the run's. */
  OWN_SPEED(0.03),
  /** Log. This pull's lever times over the run's. */
  OWN_LEVER(0.3),
  /** Log. This pull's knee over the run's. */
  OWN_KNEE(0.4),
  OWN_SLOW_DELAY(0.003),
  /** The middle of the flow's rise. */
  START(0.1),
  /** The joint's torque before the shoulder. */
  RUN_IN(15),
  /** When the jaw would reach the middle of the knee at full speed. */
  SHOULDER(0.3),
  /** Log. The joint's, in N·m/rad. */
  STIFFNESS(1),
  /** How much stiffer the joint is at the tong's rating than at the shoulder, as a share. */
  BEND(0.1),
  /** The pressure at which a hand-set relief valve opens. */
  RELIEF_LEVEL(1),
  /** The encoder's count at the start, and after the part of a long run-in that is left out. */
  START_ANGLE(0.02),
  LATER_ANGLE(0.3);

  static final int COUNT = values().length;

  final double spread;

  BenchParameter(double spread) {
    this.spread = spread;
  }

  /** Returns whether it is the same in every pull of a run. */
  boolean isShared() {
    return compareTo(OWN_SLOPE) < 0;
  }
}
