package org.rodtong.makeup.internal.model;

import static org.rodtong.makeup.internal.model.Variable.BEND;
import static org.rodtong.makeup.internal.model.Variable.DRIVE;
import static org.rodtong.makeup.internal.model.Variable.FLOW;
import static org.rodtong.makeup.internal.model.Variable.FLOW_LOSS;
import static org.rodtong.makeup.internal.model.Variable.INERTIA;
import static org.rodtong.makeup.internal.model.Variable.OIL_STIFFNESS;
import static org.rodtong.makeup.internal.model.Variable.RELIEF_ERROR;
import static org.rodtong.makeup.internal.model.Variable.RELIEF_SLOPE;
import static org.rodtong.makeup.internal.model.Variable.RETURN_DRAG;
import static org.rodtong.makeup.internal.model.Variable.RIPPLE;
import static org.rodtong.makeup.internal.model.Variable.SLOPE;
import static org.rodtong.makeup.internal.model.Variable.SLOW_DELAY;
import static org.rodtong.makeup.internal.model.Variable.SLOW_SHARE;
import static org.rodtong.makeup.internal.model.Variable.SOFTNESS;
import static org.rodtong.makeup.internal.model.Variable.SPEED;
import static org.rodtong.makeup.internal.model.Variable.TORQUE;
import static org.rodtong.makeup.internal.model.Variable.TURN;
import static org.rodtong.makeup.internal.model.Variable.VISCOUS;

import org.rodtong.makeup.Setup;
import org.rodtong.makeup.internal.signal.Drive;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.units.Pressure;

/**
 * The two balances that hold on any tong, of oil and of torque. With drive f, its excess P over
 * that at no pressure, jaw speed ω ≥ 0 and joint torque T:
 *
 * <pre>
 * df/dt   = K(P)·(flow − relief − ω)
 * J·dω/dt = f − drag(ω) − T
 * dT/dt   = slope·ω
 * </pre>
 *
 * <p>It has no shape for the joint and no course for the lever. {@link TongFilter} measures the
 * slope and the flow as the pull goes on. Time is that of the pressure's readings, so the sensor's
 * lag needs no figure of its own.
 */
public final class TongModel {
  /** The turn over which a motor's ripple has come and gone. */
  static final double RIPPLE_RAD = 0.012;

  /** A slow valve's stroke and the hose together spread the change of flow over about this time. */
  static final double SLOWING_SECONDS = 0.03;

  private static final double LONGEST_STEP_SECONDS = 0.0025;
  private static final double RELIEF_LAG_SECONDS = 0.035;
  private static final double ATMOSPHERE_MPA = 0.1;

  /** On its way to the target a jaw turns at about this share of its free speed. */
  private static final double CLIMBING_SHARE = 0.55;

  /** The slowest tong of the class, in rad/s. */
  private static final double SLOWEST_FLOW = 1.5;

  /** A rotor may swing up to about twice its free speed. */
  private static final double MOST_SQUARE = 4;

  final double restNm;
  final double targetNm;
  private final double megapascalNm;
  private final double ratedNm;
  private final double curveRadPerSecond;

  private final double fullFlow;

  /**
   * Makes the model of one pull.
   *
   * @param restNm the drive that was read at rest, which is negative by the tong's drag
   * @param fullFlow the jaw's free speed with the lever fully open; NaN to take it as the present
   *     one
   */
  public TongModel(Setup setup, double restNm, double fullFlow) {
    this.fullFlow = fullFlow;
    this.restNm = restNm;
    targetNm = setup.window().target().si();
    megapascalNm = Drive.spanNm(setup, Pressure.ofMegapascals(1));
    ratedNm = Drive.spanNm(setup, setup.rig().ratedPressure());
    curveRadPerSecond = CLIMBING_SHARE * setup.curveSpeed().si();
  }

  /**
   * Moves the values on in time, in place.
   *
   * @param sticks whether a jaw that is not driven stands, as a real one does, and is not pushed
   *     back
   */
  void advance(
      double[] x, KnownConditions valves, double fromSeconds, double seconds, boolean sticks) {
    int steps = (int) Math.ceil(seconds / LONGEST_STEP_SECONDS);
    double step = seconds / steps;
    for (int i = 0; i < steps; i++) {
      accelerate(x, step / 2, sticks);
      pump(x, valves, fromSeconds + (i + 0.5) * step, step);
      double turn = SPEED.in(x) * step;
      double rise = SLOPE.in(x) * turn;
      x[TURN.ordinal()] += turn;
      x[TORQUE.ordinal()] += rise;
      x[SLOPE.ordinal()] *= 1 + BEND.in(x) * rise / targetNm;
      x[RIPPLE.ordinal()] /= 1 + Math.abs(turn) / RIPPLE_RAD;
      accelerate(x, step / 2, sticks);
    }
  }

  private void accelerate(double[] x, double seconds, boolean sticks) {
    double speed = SPEED.in(x);
    double netNm = DRIVE.in(x) + rippleNm(x) - netDragNm(x) - TORQUE.in(x);
    double faster = speed + seconds * netNm / INERTIA.in(x);
    x[SPEED.ordinal()] = faster > 0 || !sticks ? faster : 0;
  }

  private void pump(double[] x, KnownConditions valves, double atSeconds, double seconds) {
    double loadNm = DRIVE.in(x) > restNm ? DRIVE.in(x) - restNm : 0;
    double squeezed = (1 + ATMOSPHERE_MPA) / (loadNm / megapascalNm + ATMOSPHERE_MPA);
    double gain = seconds * OIL_STIFFNESS.in(x) / (1 + SOFTNESS.in(x) * squeezed * squeezed);
    double flow =
        FLOW.in(x) * passedShare(x, valves, atSeconds) * (1 - FLOW_LOSS.in(x) * loadNm / ratedNm);
    double driveNm = DRIVE.in(x) + gain * (flow - SPEED.in(x));
    double opensNm =
        valves.reliefNm()
            + valves.reliefNmPerSecond() * (atSeconds - valves.reliefSeconds() - RELIEF_LAG_SECONDS)
            + RELIEF_ERROR.in(x);
    if (driveNm > opensNm) {
      driveNm = opensNm + (driveNm - opensNm) / (1 + gain / RELIEF_SLOPE.in(x));
    }
    // Oil cannot pull: a rotor that swings ahead of the pump only empties the line.
    x[DRIVE.ordinal()] = driveNm > restNm ? driveNm : restNm;
  }

  /** Returns the share of the lever's flow that the slow valve passes. */
  static double passedShare(double[] x, KnownConditions valves, double atSeconds) {
    double commandSeconds = atSeconds - SLOW_DELAY.in(x);
    double slowed =
        eased(commandSeconds - valves.slowOnSeconds())
            - eased(commandSeconds - valves.slowOffSeconds());
    return 1 - (1 - SLOW_SHARE.in(x)) * slowed;
  }

  private static double eased(double sinceSeconds) {
    double part = sinceSeconds / SLOWING_SECONDS + 0.5;
    return part <= 0 ? 0 : part >= 1 ? 1 : part * part * (3 - 2 * part);
  }

  /** A curve that was taken in motion has already given up the drag of its own speed. */
  double netDragNm(double[] x) {
    return dragNm(x, SPEED.in(x)) - (curveRadPerSecond == 0 ? 0 : dragNm(x, curveRadPerSecond));
  }

  double rippleNm(double[] x) {
    return RIPPLE.in(x) * (DRIVE.in(x) - restNm);
  }

  double dragNm(double[] x, double radPerSecond) {
    double share =
        radPerSecond / (Double.isNaN(fullFlow) ? Math.max(SLOWEST_FLOW, FLOW.in(x)) : fullFlow);
    return VISCOUS.in(x) * radPerSecond + RETURN_DRAG.in(x) * Math.min(MOST_SQUARE, share * share);
  }
}
