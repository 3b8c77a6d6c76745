package org.rodtong.simulator;

/**
 * The oil: a volume at the valves, a hose, a volume at the motor, and the motor's other port. With
 * pressure p at the valves, p' at the motor, flow q in the hose and motor speed ω:
 *
 * <pre>
 * C/2·dp/dt  = Q_pump − q − Q_relief(p) − Q_dump(p)
 * L·dq/dt    = p − p'
 * C/2·dp'/dt = q − D·ω − Q_leak(p')
 * </pre>
 *
 * <p>With no hose the two volumes are one.
 */
final class Hydraulics {
  private static final double ATMOSPHERE_PA = 1e5;

  /** The stiffness of oil in hoses, which gives their volume from their compliance. */
  private static final double BULK_MODULUS_PA = 4e8;

  /** A shorter hose rings too fast for the step, and too fast to matter. */
  private static final double SHORTEST_HOSE_SECONDS = 0.001;

  /** Friction in a hose damps a ring far more than it resists a steady flow. */
  private static final double HOSE_DAMPING = 0.2;

  private static final double STEADY_FLOW_SECONDS = 0.03;
  private static final double ENGINE_LAG_SECONDS = 0.15;
  private static final double REVERSE_RELIEF_PA = 15e6;

  private final TongSpec tong;
  private final Wear.Oil oil;
  private final double ratedFlow;
  private double valvesPa;
  private double motorPa;
  private double reversePa;
  private double returnPa;
  private double hoseFlow;
  private double steadyFlow;
  private double engineLoadPa;

  /**
   * Where the valves send the oil.
   *
   * @param forward the share of the pump's rated flow that goes towards make-up
   * @param reverse the share that goes towards break-out
   * @param vented how far the make-up side is open to the tank, from 0 to 1
   */
  record Supply(double forward, double reverse, double vented, double reliefPa) {}

  Hydraulics(TongSpec tong, Wear.Oil oil) {
    this.tong = tong;
    this.oil = oil;
    ratedFlow = tong.displacementM3PerRad() * tong.speed().si();
  }

  void step(double seconds, Supply supply, double radPerSecond) {
    double ratedPa = TongSpec.RATED_PRESSURE.si();
    engineLoadPa += (valvesPa - engineLoadPa) * seconds / (ENGINE_LAG_SECONDS + seconds);
    double pumped = supply.forward() * ratedFlow * (1 - oil.bogShare() * engineLoadPa / ratedPa);
    double swept = tong.displacementM3PerRad() * radPerSecond;
    double leak = ratedFlow * tong.leakShare() / ratedPa;
    double speedShare = radPerSecond / tong.speed().si();
    returnPa = oil.returnPressure().si() * speedShare * speedShare;

    // The outflows are implicit in the new pressure, which keeps an open valve stable.
    // A spring-back is over too soon to build up more than the pump's own flow does.
    double tankPa = radPerSecond < 0 ? Math.min(returnPa, oil.returnPressure().si()) : 0;
    double dump = dumpConductance(supply.vented(), valvesPa - tankPa);
    double relief =
        valvesPa > supply.reliefPa() ? ratedFlow / tong.valves().reliefOverride().si() : 0;
    double inflow = pumped + relief * supply.reliefPa() + dump * tankPa;
    if (oil.hoseSeconds() < SHORTEST_HOSE_SECONDS) {
      valvesPa = filled(valvesPa, 1, seconds, inflow - swept, leak + dump + relief);
      motorPa = valvesPa;
    } else {
      pushThroughHose(seconds);
      valvesPa = filled(valvesPa, 0.5, seconds, inflow - hoseFlow, dump + relief);
      motorPa = filled(motorPa, 0.5, seconds, hoseFlow - swept, leak);
    }
    reversePa =
        supply.reverse() > 0
            ? Math.min(
                REVERSE_RELIEF_PA,
                filled(reversePa, 1, seconds, supply.reverse() * ratedFlow + swept, leak))
            : 0;
  }

  private double dumpConductance(double vented, double acrossPa) {
    if (vented == 0) {
      return 0;
    }
    double back = tong.valves().dumpBackPressure().si();
    double law =
        tong.valves().dumpIsOrifice() ? Math.sqrt(back / Math.max(acrossPa, 1e-3 * back)) : 1;
    return vented * law * ratedFlow / back;
  }

  private void pushThroughHose(double seconds) {
    double inertance = oil.hoseSeconds() * oil.hoseSeconds() / tong.complianceM3PerPa();
    double damping = 4 * HOSE_DAMPING / oil.hoseSeconds();
    hoseFlow += seconds * ((valvesPa - motorPa) / inertance - damping * (hoseFlow - steadyFlow));
    steadyFlow += (hoseFlow - steadyFlow) * seconds / (STEADY_FLOW_SECONDS + seconds);
  }

  /** Returns the new pressure of a share of the oil. Air makes it soft until it is squeezed. */
  private double filled(double pa, double share, double seconds, double inflow, double toTank) {
    double absolutePa = pa + ATMOSPHERE_PA;
    double air = oil.airShare() * BULK_MODULUS_PA * ATMOSPHERE_PA / (absolutePa * absolutePa);
    double compliance = share * tong.complianceM3PerPa() * (1 + air);
    return Math.max(0, (compliance * pa + seconds * inflow) / (compliance + seconds * toTank));
  }

  /** Returns the difference of pressure that drives the motor towards make-up. */
  double drivingPa(double radPerSecond) {
    return motorPa - reversePa - (radPerSecond > 0 ? returnPa : 0);
  }

  double sensedPa() {
    return oil.sensorAtValves() ? valvesPa : motorPa;
  }
}
