package org.rodtong.simulator;

import java.util.random.RandomGenerator;

/** The sensors: what they report is late, noisy and held between samples. */
final class Instruments {
  static final double ANGLE_COUNT_RAD = Math.toRadians(0.05);
  private static final double COUPLING_NOISE_NM = 0.8;

  /** A strain-gauge amplifier filters harder than a pressure transmitter, so its signal lags. */
  private static final double COUPLING_LAG_SECONDS = 0.009;

  private final TongSpec.Sensor sensor;
  private final RandomGenerator random;
  private double ripplePhase;
  private double laggedPa;
  private double laggedNm;
  private double nextSampleSeconds;
  private double pressurePa;
  private double couplingNm;
  private long angleCounts;
  private boolean encoderStuck;

  Instruments(TongSpec.Sensor sensor, RandomGenerator random) {
    this.sensor = sensor;
    this.random = random;
  }

  /** Follows one step of the physics, and returns whether it took a new sample. */
  boolean follow(
      double nowSeconds, double stepSeconds, Hydraulics motor, double pumpShare, double jointNm) {
    ripplePhase = (ripplePhase + stepSeconds * sensor.rippleHz() * pumpShare) % 1;
    double rippled =
        motor.pressurePa() * (1 + sensor.rippleShare() * Math.sin(2 * Math.PI * ripplePhase));
    laggedPa += (rippled - laggedPa) * stepSeconds / (sensor.lagSeconds() + stepSeconds);
    laggedNm += (jointNm - laggedNm) * stepSeconds / (COUPLING_LAG_SECONDS + stepSeconds);
    if (nowSeconds < nextSampleSeconds) {
      return false;
    }
    nextSampleSeconds += sensor.periodSeconds();
    pressurePa = laggedPa + sensor.noise().si() * random.nextGaussian();
    couplingNm = laggedNm + COUPLING_NOISE_NM * random.nextGaussian();
    angleCounts =
        encoderStuck ? angleCounts : (long) Math.floor(motor.angleRad() / ANGLE_COUNT_RAD);
    return true;
  }

  void stickEncoder(boolean stuck) {
    encoderStuck = stuck;
  }

  double pressurePa() {
    return pressurePa;
  }

  double couplingNm() {
    return couplingNm;
  }

  long angleCounts() {
    return angleCounts;
  }
}
