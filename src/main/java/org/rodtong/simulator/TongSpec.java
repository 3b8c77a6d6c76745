package org.rodtong.simulator;

import java.util.random.RandomGenerator;
import org.rodtong.units.Pressure;
import org.rodtong.units.Speed;
import org.rodtong.units.Torque;

/**
 * What one simulated tong is made of. The ranges in {@link #draw} are engineering estimates for a
 * 14 MPa rod tong, not field measurements.
 *
 * @param efficiency mechanical, with the oil at {@link #WARM_OIL_CELSIUS}
 * @param leakShare of the pump's flow that leaks at the rated pressure
 * @param slowShare of the pump's flow that the slow valve leaves
 */
public record TongSpec(
    double displacementM3PerRad,
    double efficiency,
    double complianceM3PerPa,
    double inertiaKgM2,
    Torque drag,
    double viscousNms,
    Speed speed,
    double leakShare,
    double slowShare,
    Lever lever,
    Valves valves,
    Sensor sensor) {

  public static final Pressure RATED_PRESSURE = Pressure.ofMegapascals(14);
  public static final double WARM_OIL_CELSIUS = 45;

  /** How the flow builds up once the lever is pulled. */
  public record Lever(Easing easing, double seconds) {}

  /**
   * The valves.
   *
   * @param slowLagSeconds the time constant with which the flow follows the slow valve's spool
   * @param dumpIsOrifice whether flow through the open dump valve goes as √p, and not as p
   * @param dumpBackPressure across the open dump valve at full flow
   * @param reliefOverride above its setting, across the relief valve at full flow
   * @param reliefGain the proportional relief valve's true setting over the commanded one
   */
  public record Valves(
      double dumpDeadSeconds,
      double slowDeadSeconds,
      double slowLagSeconds,
      double jitterSeconds,
      double strokeSeconds,
      boolean dumpIsOrifice,
      Pressure dumpBackPressure,
      Pressure reliefOverride,
      double reliefLagSeconds,
      double reliefGain) {}

  /**
   * The pressure sensor.
   *
   * @param rippleShare the amplitude of the pump's ripple, as a share of the pressure
   */
  public record Sensor(
      double lagSeconds,
      Pressure noise,
      double rippleShare,
      double rippleHz,
      double periodSeconds) {}

  /** Returns the mid-range tong that {@code simulate} and {@code demo} start with. */
  public static TongSpec typical() {
    return new TongSpec(
        180e-6,
        0.85,
        1.3e-11,
        0.45,
        new Torque(45),
        12,
        Speed.ofRpm(30),
        0.04,
        0.27,
        new Lever(Easing.SMOOTH, 0.03),
        new Valves(
            0.025, 0.022, 0, 0.001, 0.008, true, new Pressure(7e4), new Pressure(4e5), 0.03, 1.01),
        new Sensor(0.003, new Pressure(2e4), 0.006, 165, 0.004));
  }

  /** Draws a tong that runs at up to 40 rpm. */
  public static TongSpec draw(RandomGenerator random) {
    return new TongSpec(
        random.nextDouble(140e-6, 220e-6),
        random.nextDouble(0.78, 0.90),
        random.nextDouble(0.8e-11, 2e-11),
        random.nextDouble(0.2, 0.8),
        new Torque(random.nextDouble(25, 70)),
        random.nextDouble(6, 20),
        Speed.ofRpm(random.nextDouble(15, 40)),
        random.nextDouble(0.01, 0.10),
        random.nextDouble(0.20, 0.35),
        new Lever(Easing.draw(random), logUniform(random, 0.003, 0.15)),
        new Valves(
            random.nextDouble(0.015, 0.040),
            random.nextDouble(0.015, 0.040),
            Math.max(0, random.nextDouble(-0.03, 0.03)),
            0.001,
            random.nextDouble(0.005, 0.012),
            random.nextBoolean(),
            new Pressure(logUniform(random, 3e4, 4e5)),
            new Pressure(random.nextDouble(2e5, 8e5)),
            random.nextDouble(0.015, 0.05),
            random.nextDouble(0.97, 1.03)),
        new Sensor(
            random.nextDouble(0.002, 0.005),
            new Pressure(2e4),
            random.nextDouble(0.002, 0.012),
            logUniform(random, 25, 270),
            random.nextDouble(0.002, 0.010)));
  }

  /** Draws a tong from the range of those in the field: any gear, speed and input module. */
  public static TongSpec drawFromField(RandomGenerator random) {
    TongSpec like = draw(random);
    Sensor sensor = like.sensor;
    return new TongSpec(
        random.nextDouble(100e-6, 240e-6),
        like.efficiency,
        like.complianceM3PerPa,
        like.inertiaKgM2,
        like.drag,
        like.viscousNms,
        Speed.ofRpm(random.nextDouble(15, 100)),
        like.leakShare,
        like.slowShare,
        like.lever,
        like.valves,
        new Sensor(
            sensor.lagSeconds,
            sensor.noise,
            sensor.rippleShare,
            sensor.rippleHz,
            1 / logUniform(random, 60, 1000)));
  }

  static double logUniform(RandomGenerator random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /** Returns the true torque at which this tong stalls, with warm oil. */
  public Torque stallTorque(Pressure pressure) {
    return new Torque(efficiency * displacementM3PerRad * pressure.si() - drag.si());
  }

  /** Returns the pressure at which this tong stalls at a torque, with warm oil. */
  public Pressure stallPressure(Torque torque) {
    return new Pressure((torque.si() + drag.si()) / (efficiency * displacementM3PerRad));
  }

  /**
   * Returns the time from shoulder to target at full flow: the pump must turn the jaw, and also
   * fill the hoses as the pressure rises.
   */
  public double secondsToTarget(RodSpec rod) {
    double hosesM3 = complianceM3PerPa * rod.target().si() / (efficiency * displacementM3PerRad);
    return (rod.turn().si() + hosesM3 / displacementM3PerRad) / speed.si();
  }

  /** Returns whether the tong can reach the target, taking at least six valve dead times. */
  public boolean inEnvelope(RodSpec rod) {
    return secondsToTarget(rod) >= 6 * valves.dumpDeadSeconds()
        && stallPressure(rod.target()).si() <= 0.95 * RATED_PRESSURE.si();
  }

  public TongSpec withSpeed(Speed other) {
    return new TongSpec(
        displacementM3PerRad,
        efficiency,
        complianceM3PerPa,
        inertiaKgM2,
        drag,
        viscousNms,
        other,
        leakShare,
        slowShare,
        lever,
        valves,
        sensor);
  }
}
