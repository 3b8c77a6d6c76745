package org.rodtong.simulator;

import java.util.random.RandomGenerator;
import org.rodtong.units.Angle;
import org.rodtong.units.Torque;

/**
 * What the joints of one taper have in common. Each joint scatters around it.
 *
 * @param turn from the shoulder to the target
 * @param kneeShare of that turn over which the joint's stiffness builds up
 * @param runInAngle the free turn before the shoulder
 * @param takeUp the turn over which the run-in torque builds up, as the jaw takes up its slack
 */
public record RodSpec(
    Torque target,
    Angle turn,
    Easing knee,
    double kneeShare,
    Torque runIn,
    Angle runInAngle,
    Angle takeUp) {

  /** Returns joints whose run-in torque is there from the first moment. */
  public RodSpec(
      Torque target, Angle turn, Easing knee, double kneeShare, Torque runIn, Angle runInAngle) {
    this(target, turn, knee, kneeShare, runIn, runInAngle, new Angle(0));
  }

  public static RodSpec typical(Torque target) {
    return typical(target, Angle.ofDegrees(170));
  }

  public static RodSpec typical(Torque target, Angle runInAngle) {
    return new RodSpec(
        target, Angle.ofDegrees(26), Easing.SMOOTH, 0.15, new Torque(15), runInAngle);
  }

  /** Draws a taper from the whole range. */
  public static RodSpec draw(RandomGenerator random) {
    return new RodSpec(
        new Torque(random.nextDouble(250, 2000)),
        Angle.ofDegrees(random.nextDouble(17, 35)),
        Easing.draw(random),
        random.nextDouble(0.05, 0.3),
        new Torque(random.nextDouble(5, 30)),
        Angle.ofDegrees(TongSpec.logUniform(random, 90, 540)),
        Angle.ofDegrees(Math.max(0, random.nextDouble(-12, 12))));
  }
}
