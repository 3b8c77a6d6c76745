package org.rodtong.simulator;

/**
 * Two masses and the steel that twists between them: the rotor, which the encoder reads, and the
 * jaw with the rod. Drag and the joint's torque are friction, which holds a mass until it is
 * overcome. The rotor can turn backwards; a joint that is being made up cannot.
 */
final class Drivetrain {
  private static final double EFFICIENCY_PER_KELVIN = 0.0012;
  private static final double VISCOUS_PER_KELVIN = -0.02;
  private static final double JAW_KG_M2 = 0.02;
  private static final double JAW_DAMPING = 0.3;

  /** Stiffer steel rings too fast for the step, and is taken as rigid. */
  private static final double LEAST_TWIST_RAD = Math.toRadians(0.3);

  /** Below about this speed the motor's oil film thins, and it loses torque. */
  private static final double CREEP_RAD_PER_SECOND = 0.3;

  private final TongSpec tong;
  private final Wear.Steel steel;
  private final boolean rigid;
  private final double stiffness;
  private final double damping;
  private final double rotorKgM2;
  private double efficiency;
  private double viscous;
  private double rotorRad;
  private double rotorRadPerSecond;
  private double jawRad;
  private double jawRadPerSecond;

  Drivetrain(TongSpec tong, Wear.Steel steel) {
    this.tong = tong;
    this.steel = steel;
    rigid = steel.twist().si() < LEAST_TWIST_RAD;
    stiffness = rigid ? 0 : 1000 / steel.twist().si();
    damping = 2 * JAW_DAMPING * Math.sqrt(stiffness * JAW_KG_M2);
    rotorKgM2 = tong.inertiaKgM2() - (rigid ? 0 : JAW_KG_M2);
    efficiency = tong.efficiency();
    viscous = tong.viscousNms();
  }

  /** Cold oil is thick: the motor drags more and gives less. */
  void setOilCelsius(double celsius) {
    double warmer = celsius - TongSpec.WARM_OIL_CELSIUS;
    efficiency = tong.efficiency() + EFFICIENCY_PER_KELVIN * warmer;
    viscous = tong.viscousNms() * Math.exp(VISCOUS_PER_KELVIN * warmer);
  }

  /** Advances by one step with the jaw closed on a joint that takes this torque to turn. */
  void stepGripping(double seconds, double drivingPa, double jointNm) {
    if (rigid) {
      turnRotor(seconds, motorNm(drivingPa), jointNm);
      jawRadPerSecond = Math.max(0, rotorRadPerSecond);
      jawRad = Math.max(jawRad, rotorRad);
      return;
    }
    double twistRad = rotorRad - jawRad;
    double loadedRad = twistRad > 0 ? twistRad : Math.min(0, twistRad + steel.backlash().si());
    double steelNm =
        loadedRad == 0
            ? 0
            : stiffness * loadedRad + damping * (rotorRadPerSecond - jawRadPerSecond);
    turnRotor(seconds, motorNm(drivingPa) - steelNm, 0);
    jawRadPerSecond = Math.max(0, jawRadPerSecond + seconds * (steelNm - jointNm) / JAW_KG_M2);
    jawRad += seconds * jawRadPerSecond;
  }

  /** Advances by one step with the jaw open. */
  void stepFree(double seconds, double drivingPa) {
    turnRotor(seconds, motorNm(drivingPa), 0);
    jawRad = rotorRad;
    jawRadPerSecond = 0;
  }

  private double motorNm(double drivingPa) {
    double nm = efficiency * tong.displacementM3PerRad() * drivingPa;
    if (steel.rippleShare() > 0) {
      nm *= 1 + steel.rippleShare() * Math.sin(steel.ripplesPerTurn() * rotorRad);
    }
    if (steel.creepLoss() > 0) {
      nm *= 1 - steel.creepLoss() * Math.exp(-Math.abs(rotorRadPerSecond) / CREEP_RAD_PER_SECOND);
    }
    return nm;
  }

  private void turnRotor(double seconds, double pushNm, double forwardFrictionNm) {
    double momentum = rotorKgM2 * rotorRadPerSecond + seconds * pushNm;
    double dragNm = tong.drag().si();
    double forward = momentum - seconds * (dragNm + forwardFrictionNm);
    double backward = momentum + seconds * dragNm;
    rotorRadPerSecond =
        (forward > 0 ? forward : Math.min(0, backward)) / (rotorKgM2 + seconds * viscous);
    rotorRad += seconds * rotorRadPerSecond;
  }

  double rotorRad() {
    return rotorRad;
  }

  double rotorRadPerSecond() {
    return rotorRadPerSecond;
  }

  double jawRad() {
    return jawRad;
  }

  double jawRadPerSecond() {
    return jawRadPerSecond;
  }
}
