package org.rodtong.simulator;

/**
 * The motor and its oil. With jaw angle θ, speed ω ≥ 0 and chamber pressure p:
 *
 * <pre>
 * C·dp/dt = Q_pump − D·ω − Q_leak(p) − Q_relief(p) − Q_dump(p)
 * J·dω/dt = η·D·p − T_drag − b·ω − T_joint(θ)
 * </pre>
 */
final class Hydraulics {
  private static final double EFFICIENCY_PER_KELVIN = 0.0012;
  private static final double VISCOUS_PER_KELVIN = -0.02;

  private final TongSpec tong;
  private final double ratedFlow;
  private double efficiency;
  private double viscous;
  private double pressurePa;
  private double radPerSecond;
  private double angleRad;

  Hydraulics(TongSpec tong) {
    this.tong = tong;
    ratedFlow = tong.displacementM3PerRad() * tong.speed().si();
    efficiency = tong.efficiency();
    viscous = tong.viscousNms();
  }

  /** Cold oil is thick: the motor drags more and gives less. */
  void setOilCelsius(double celsius) {
    double warmer = celsius - TongSpec.WARM_OIL_CELSIUS;
    efficiency = tong.efficiency() + EFFICIENCY_PER_KELVIN * warmer;
    viscous = tong.viscousNms() * Math.exp(VISCOUS_PER_KELVIN * warmer);
  }

  /**
   * Advances by one step.
   *
   * @param flowShare of the pump's rated flow that reaches the motor
   * @param vented how far the chamber is open to the tank, from 0 to 1
   */
  void step(double seconds, double flowShare, double vented, double reliefPa, double jointNm) {
    double displacement = tong.displacementM3PerRad();
    double netNm = efficiency * displacement * pressurePa - tong.drag().si() - jointNm;
    double inertia = tong.inertiaKgM2();
    radPerSecond =
        Math.max(0, (inertia * radPerSecond + seconds * netNm) / (inertia + seconds * viscous));
    angleRad += seconds * radPerSecond;

    // The outflows are implicit in the new pressure, which keeps an open valve stable.
    double toTank = ratedFlow * tong.leakShare() / TongSpec.RATED_PRESSURE.si();
    if (vented > 0) {
      double back = tong.valves().dumpBackPressure().si();
      double law =
          tong.valves().dumpIsOrifice() ? Math.sqrt(back / Math.max(pressurePa, 1e-3 * back)) : 1;
      toTank += vented * law * ratedFlow / back;
    }
    double relief = pressurePa > reliefPa ? ratedFlow / tong.valves().reliefOverride().si() : 0;
    double inflow = flowShare * ratedFlow - displacement * radPerSecond + relief * reliefPa;
    double compliance = tong.complianceM3PerPa();
    pressurePa =
        Math.max(
            0,
            (compliance * pressurePa + seconds * inflow)
                / (compliance + seconds * (toTank + relief)));
  }

  double pressurePa() {
    return pressurePa;
  }

  double radPerSecond() {
    return radPerSecond;
  }

  double angleRad() {
    return angleRad;
  }
}
