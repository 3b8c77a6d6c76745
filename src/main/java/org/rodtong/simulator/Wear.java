package org.rodtong.simulator;

import java.util.random.RandomGenerator;
import org.rodtong.units.Angle;
import org.rodtong.units.Pressure;
import org.rodtong.units.Torque;

/**
 * How a simulated rig differs from an ideal one. The ranges in {@link #draw} are engineering
 * estimates, not field measurements.
 */
public record Wear(Steel steel, Oil oil, Threads threads, Sensors sensors, Quirks quirks) {
  /** The ideal rig. */
  public static final Wear NONE =
      new Wear(
          new Steel(new Angle(0), new Angle(0), new Angle(0), 0, 0, 0),
          new Oil(0, 0, false, 0, new Pressure(0)),
          new Threads(new Torque(0), 0, 0, 0),
          new Sensors(new Pressure(0), new Angle(Instruments.ANGLE_COUNT_RAD), 0),
          Quirks.NONE);

  /** One count of a 12-bit converter on a sensor of 20 MPa. */
  private static final Pressure TWELVE_BITS = new Pressure(20e6 / 4096);

  private static final double LATE_SHARE = 1 / 400.0;

  /**
   * The motor, the gears and the jaw.
   *
   * @param slack the most that the jaw turns before it meets the rod's flats
   * @param twist of the gears, the jaw and the backup wrench at 1,000 N·m
   * @param backlash through which the motor can turn back before it takes the jaw with it
   * @param rippleShare the amplitude of the ripple in the motor's torque
   * @param creepLoss the share of its torque that the motor lacks at a creep
   */
  public record Steel(
      Angle slack,
      Angle twist,
      Angle backlash,
      double rippleShare,
      double ripplesPerTurn,
      double creepLoss) {}

  /**
   * The power unit and its hoses.
   *
   * @param airShare of the oil's volume that is air, with no pressure on it
   * @param hoseSeconds that a change of pressure takes from the valves to the motor
   * @param sensorAtValves whether the pressure is read at the valves' end of the hose
   * @param bogShare of its flow that the pump loses at the rated pressure, as the engine slows
   * @param returnPressure in the return line at full speed
   */
  public record Oil(
      double airShare,
      double hoseSeconds,
      boolean sensorAtValves,
      double bogShare,
      Pressure returnPressure) {}

  /**
   * The joints of the string.
   *
   * @param wobble by which the run-in torque comes and goes once a turn
   * @param floatChance that a coupling's second shoulder starts to turn
   * @param slopeLoss the share of its slope that a joint has lost at the target, as friction falls
   * @param frictionScatter the standard deviation of the logarithm of a joint's friction
   */
  public record Threads(
      Torque wobble, double floatChance, double slopeLoss, double frictionScatter) {}

  /**
   * The input module.
   *
   * @param pressureStep one count of its converter
   * @param angleStep one count of the encoder
   * @param lateShare of its replies that come late, though within their timeout
   */
  public record Sensors(Pressure pressureStep, Angle angleStep, double lateShare) {}

  /**
   * Effects that are kept out of all tuning, to show how the controller meets what it has not seen.
   *
   * @param huntShare the amplitude by which the engine's governor swings the flow
   * @param stictionShare the extra torque that a joint which has stopped takes to move again
   * @param hum the amplitude of 50 Hz mains hum on the pressure signal
   * @param valveLoadSeconds that the dump valve's dead time grows by at the rated pressure
   */
  public record Quirks(
      double huntShare,
      double huntHz,
      double stictionShare,
      Pressure hum,
      double valveLoadSeconds) {
    public static final Quirks NONE = new Quirks(0, 0, 0, new Pressure(0), 0);

    public static Quirks draw(RandomGenerator random) {
      return new Quirks(
          random.nextDouble(0, 0.04),
          random.nextDouble(0.5, 2),
          random.nextDouble(0.03, 0.08),
          new Pressure(random.nextDouble(0, 3e4)),
          random.nextDouble(0, 0.006));
    }
  }

  /** Returns the wear of the tong that {@code simulate}, {@code demo} and training start with. */
  public static Wear typical() {
    return new Wear(
        new Steel(Angle.ofDegrees(60), Angle.ofDegrees(3), Angle.ofDegrees(1), 0.015, 120, 0.02),
        new Oil(0.01, 0.007, true, 0.15, new Pressure(3e5)),
        new Threads(new Torque(10), 0, 0.15, 0.05),
        new Sensors(TWELVE_BITS, Angle.ofDegrees(0.25), LATE_SHARE),
        Quirks.NONE);
  }

  /** Draws every effect together, each from its whole range, but for the quirks. */
  public static Wear draw(RandomGenerator random) {
    double counts = Math.rint(TongSpec.logUniform(random, 1, 100));
    return new Wear(
        new Steel(
            Angle.ofDegrees(random.nextDouble(0, 120)),
            Angle.ofDegrees(random.nextDouble(0, 6)),
            Angle.ofDegrees(random.nextDouble(0, 2)),
            random.nextDouble(0, 0.03),
            random.nextInt(40, 241),
            random.nextDouble(0, 0.05)),
        new Oil(
            random.nextDouble(0, 0.02),
            random.nextDouble(0, 0.015),
            random.nextBoolean(),
            random.nextDouble(0, 0.35),
            new Pressure(random.nextDouble(0, 7e5))),
        new Threads(
            new Torque(random.nextDouble(0, 25)),
            Math.max(0, Math.min(1, random.nextDouble(-1, 1.5))),
            random.nextDouble(0, 0.4),
            random.nextDouble(0.03, 0.12)),
        new Sensors(TWELVE_BITS, new Angle(counts * Instruments.ANGLE_COUNT_RAD), LATE_SHARE),
        Quirks.NONE);
  }

  public Wear with(Threads other) {
    return new Wear(steel, oil, other, sensors, quirks);
  }

  public Wear with(Sensors other) {
    return new Wear(steel, oil, threads, other, quirks);
  }

  public Wear with(Quirks other) {
    return new Wear(steel, oil, threads, sensors, other);
  }
}
