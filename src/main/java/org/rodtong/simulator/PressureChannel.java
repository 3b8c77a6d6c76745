package org.rodtong.simulator;

import java.util.random.RandomGenerator;

/** What becomes of the pressure sensor's samples when it is out of order. */
final class PressureChannel {
  private static final double DRIFT_LIMIT_PA = 1e6;
  private static final double OPEN_CIRCUIT_PA = -5e6;

  private final RandomGenerator random;
  private SensorFault fault = SensorFault.NONE;
  private double sinceSeconds;
  private double zeroPa;
  private double severity;
  private double reportedPa;
  private double shownSeconds = Double.NaN;
  private double sampledSeconds;

  PressureChannel(RandomGenerator random) {
    this.random = random;
  }

  void fail(SensorFault how, double nowSeconds) {
    fault = how;
    sinceSeconds = nowSeconds;
    shownSeconds = how == SensorFault.FROZEN ? sampledSeconds : Double.NaN;
    severity = (random.nextBoolean() ? 1 : -1) * random.nextDouble(1, 4);
  }

  void shiftZero(double pascals) {
    zeroPa = pascals;
  }

  void sample(double nowSeconds, double truePa) {
    sampledSeconds = nowSeconds;
    if (fault != SensorFault.NONE && Double.isNaN(shownSeconds)) {
      shownSeconds = nowSeconds;
    }
    double pa = truePa + zeroPa;
    reportedPa =
        switch (fault) {
          case NONE -> pa;
          case FROZEN -> reportedPa;
          case NOT_A_NUMBER -> Double.NaN;
          case OUT_OF_RANGE -> OPEN_CIRCUIT_PA;
          case SPIKE -> pa + Math.copySign(2.5e6, severity) + 1e6 * severity;
          case DRIFT -> {
            double drift = 0.5e6 * severity * (nowSeconds - sinceSeconds);
            yield pa + Math.max(-DRIFT_LIMIT_PA, Math.min(DRIFT_LIMIT_PA, drift));
          }
        };
    if (fault == SensorFault.SPIKE) {
      fault = SensorFault.NONE;
    }
  }

  double reportedPa() {
    return reportedPa;
  }

  double shownSeconds() {
    return shownSeconds;
  }
}
