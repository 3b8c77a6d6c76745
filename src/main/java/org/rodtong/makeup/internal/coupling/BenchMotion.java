package org.rodtong.makeup.internal.coupling;

import static org.rodtong.makeup.internal.coupling.BenchParameter.BEND;
import static org.rodtong.makeup.internal.coupling.BenchParameter.COUPLING_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.CURVATURE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.GRIP;
import static org.rodtong.makeup.internal.coupling.BenchParameter.INERTIA;
import static org.rodtong.makeup.internal.coupling.BenchParameter.KNEE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.KNEE_ROUNDING;
import static org.rodtong.makeup.internal.coupling.BenchParameter.KNEE_TAIL;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEAK;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEVER_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEVER_RAMP;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEVER_ROUNDING;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OIL_STIFFNESS;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_KNEE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_LEVER;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_SLOPE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_SLOW_DELAY;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_SPEED;
import static org.rodtong.makeup.internal.coupling.BenchParameter.PRESSURE_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_GAIN;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_LEVEL;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_RATE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RUN_IN;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SHOULDER;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOPE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_DELAY;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_FLOW;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_LAG;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_STROKE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SPEED;
import static org.rodtong.makeup.internal.coupling.BenchParameter.START;
import static org.rodtong.makeup.internal.coupling.BenchParameter.STIFFNESS;
import static org.rodtong.makeup.internal.coupling.BenchParameter.TAKE_UP;
import static org.rodtong.makeup.internal.coupling.BenchParameter.VISCOUS;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.rodtong.makeup.internal.model.TongModel;
import org.rodtong.makeup.internal.signal.Series;

/**
 * A tong on a test coupling, from rest until just before the dump. With the static curve f(p), jaw
 * speed ω ≥ 0 and u the share of the flow that lever and slow valve pass:
 *
 * <pre>
 * dp/dt   = (K/f′)·(ω₀·u − ω) − leak·p − relief·(p − setting)
 * J·dω/dt = f(p) − b·ω − T(θ)
 * </pre>
 *
 * <p>Unlike {@link TongModel}, it has the curve among its unknowns, and a joint supple enough to
 * follow a coupling that is far quieter than the pressure. It holds the signals of its latest run.
 */
final class BenchMotion {
  private static final double STEP_SECONDS = 0.001;

  /** What the sensors would show, in MPa, N·m and rad. */
  final double[] sensedMpa;

  final double[] sensedNm;
  final double[] turnRad;

  private final Given given;
  private final double[] flow;
  private final double[] reliefMpa;

  /**
   * What is known for certain about the pull.
   *
   * @param slow each switching of the slow valve
   * @param relief each setting of a proportional relief valve
   * @param handSet whether a relief valve with a fixed setting may open
   */
  record Given(
      double fromSeconds,
      double toSeconds,
      double restMpa,
      double ratedNm,
      Series slow,
      Series relief,
      boolean handSet) {}

  BenchMotion(Given given) {
    this.given = given;
    int steps = 2 + (int) (Math.max(0, given.toSeconds - given.fromSeconds) / STEP_SECONDS);
    sensedMpa = new double[steps];
    sensedNm = new double[steps];
    turnRad = new double[steps];
    flow = new double[steps];
    reliefMpa = new double[steps];
  }

  /** Returns one of the signals at a time. */
  double at(double[] signal, double seconds) {
    double step = (seconds - given.fromSeconds) / STEP_SECONDS;
    int whole = step < 0 ? 0 : Math.min(signal.length - 2, (int) step);
    return signal[whole] + (step - whole) * (signal[whole + 1] - signal[whole]);
  }

  void run(Estimate of) {
    setFlow(of);
    setRelief(of);
    double speed = of.exp(SPEED) * of.exp(OWN_SPEED);
    double constantNm = of.staticNm(0, given.ratedNm);
    double chord = of.exp(SLOPE) * (1 + of.get(OWN_SLOPE));
    double curvature = chord * of.get(CURVATURE) / 10;
    double mpaPerRad = of.exp(OIL_STIFFNESS) / of.exp(SLOPE);
    double leak = STEP_SECONDS * of.get(LEAK);
    double shed = share(1 / of.exp(RELIEF_RATE));
    // The drag is taken at the middle of the step.
    double speedPerNm = STEP_SECONDS / (of.exp(INERTIA) + STEP_SECONDS * of.exp(VISCOUS) / 2);
    double speedKept = 1 - speedPerNm * of.exp(VISCOUS);
    double kneeRad = of.exp(KNEE) * of.exp(OWN_KNEE) + STEP_SECONDS * speed;
    double tailRad = of.exp(KNEE_TAIL) * of.exp(OWN_KNEE);
    double touchRad = speed * (of.get(SHOULDER) - of.get(START)) - kneeRad / 2 - tailRad;
    double rounding = rounding(of.get(KNEE_ROUNDING));
    double stiffness = of.exp(STIFFNESS);
    double bend = stiffness * of.get(BEND) / given.ratedNm;
    double pressureShare = share(of.exp(PRESSURE_LAG));
    double couplingShare = share(of.exp(COUPLING_LAG));

    double mpa = given.restMpa;
    double jointNm = of.get(GRIP) * of.get(RUN_IN);
    double takeUpRad = of.exp(TAKE_UP) + STEP_SECONDS * speed;
    double takenNmPerRad = (of.get(RUN_IN) - jointNm) / takeUpRad;
    double radPerSecond = 0;
    double engaged = touchRad < -kneeRad ? 1 - FastMath.exp((touchRad + kneeRad) / tailRad) : 0;
    sensedMpa[0] = mpa;
    sensedNm[0] = jointNm;
    for (int i = 0; i < flow.length - 1; i++) {
      double netNm = constantNm + mpa * (chord + curvature * mpa) - jointNm;
      radPerSecond = speedKept * radPerSecond + speedPerNm * netNm;
      radPerSecond = radPerSecond > 0 ? radPerSecond : 0;
      double stepRad = STEP_SECONDS * radPerSecond;
      turnRad[i + 1] = turnRad[i] + stepRad;
      double slackRad = takeUpRad - turnRad[i];
      double gainNm = slackRad > 0 ? takenNmPerRad * Math.min(stepRad, slackRad) : 0;
      if (turnRad[i + 1] > touchRad) {
        if (engaged < 1 - 1e-9) {
          double wanted = eased((turnRad[i + 1] - touchRad) / kneeRad, rounding);
          engaged += (wanted - engaged) * stepRad / (tailRad + stepRad);
        }
        gainNm += (stiffness + bend * jointNm) * engaged * stepRad;
      }
      double gainMpa =
          mpaPerRad * (STEP_SECONDS * speed * flow[i] - stepRad) - leak * (mpa - given.restMpa);
      double overMpa = mpa + gainMpa / 2 - reliefMpa[i];
      gainMpa -= overMpa > 0 ? shed * overMpa : 0;
      // A rotor that swings ahead of the pump can only empty the chamber.
      gainMpa = mpa + gainMpa < given.restMpa ? given.restMpa - mpa : gainMpa;
      sensedMpa[i + 1] = sensedMpa[i] + (mpa + gainMpa / 2 - sensedMpa[i]) * pressureShare;
      sensedNm[i + 1] = sensedNm[i] + (jointNm + gainNm / 2 - sensedNm[i]) * couplingShare;
      mpa += gainMpa;
      jointNm += gainNm;
    }
  }

  private void setFlow(Estimate of) {
    double rampSeconds = of.exp(LEVER_RAMP) * of.exp(OWN_LEVER) + 2 * STEP_SECONDS;
    double lagSeconds = of.exp(LEVER_LAG) * of.exp(OWN_LEVER);
    double opensSeconds = of.get(START) - rampSeconds / 2 - lagSeconds;
    double followed = STEP_SECONDS / (lagSeconds + STEP_SECONDS);
    double rounding = rounding(of.get(LEVER_ROUNDING));
    double open = 0;
    int step = 0;
    for (; step < flow.length && open < 1 - 1e-9; step++) {
      open += (eased((middle(step) - opensSeconds) / rampSeconds, rounding) - open) * followed;
      flow[step] = open;
    }
    Arrays.fill(flow, step, flow.length, 1);
    if (given.slow.max() > 0) {
      slowFlow(of);
    }
  }

  private void slowFlow(Estimate of) {
    double strokeSeconds = of.exp(SLOW_STROKE) + STEP_SECONDS;
    double lagSeconds = of.exp(SLOW_LAG);
    double delaySeconds =
        of.get(SLOW_DELAY) + of.get(OWN_SLOW_DELAY) - strokeSeconds / 2 - lagSeconds;
    double followed = STEP_SECONDS / (lagSeconds + STEP_SECONDS);
    double cut = 1 - of.get(SLOW_FLOW);
    double perSecond = 1 / strokeSeconds;
    double slowed = 0;
    double doneSeconds =
        given.slow.lastSeconds() + delaySeconds + strokeSeconds + 25 * (lagSeconds + STEP_SECONDS);
    int i = 0;
    for (; i < flow.length && middle(i) < doneSeconds; i++) {
      double spool = given.slow.value(0);
      for (int k = 1; k < given.slow.size(); k++) {
        double moved = eased((middle(i) - given.slow.seconds(k) - delaySeconds) * perSecond, 0);
        spool += given.slow.value(k) > 0 ? moved : -moved;
      }
      slowed += (spool - slowed) * followed;
      flow[i] *= 1 - cut * slowed;
    }
    for (; i < flow.length; i++) {
      flow[i] *= 1 - cut * slowed;
    }
  }

  private void setRelief(Estimate of) {
    Series settings = given.relief;
    if (settings.isEmpty()) {
      Arrays.fill(reliefMpa, given.handSet ? of.get(RELIEF_LEVEL) : Double.MAX_VALUE);
      return;
    }
    double followed = share(of.exp(RELIEF_LAG));
    double gain = of.get(RELIEF_GAIN);
    double coilMpa = settings.value(0);
    double poppetMpa = coilMpa;
    int latest = 0;
    for (int i = 0; i < reliefMpa.length; i++) {
      while (latest + 1 < settings.size() && settings.seconds(latest + 1) < middle(i)) {
        latest++;
      }
      poppetMpa += (coilMpa - poppetMpa) * followed;
      coilMpa += (settings.value(latest) - coilMpa) * followed;
      reliefMpa[i] = gain * poppetMpa;
    }
  }

  private double middle(int step) {
    return given.fromSeconds + (step + 0.5) * STEP_SECONDS;
  }

  /** Returns how much of the way a first-order lag goes in one step. */
  private static double share(double lagSeconds) {
    return STEP_SECONDS / (lagSeconds + STEP_SECONDS / 2);
  }

  /** Keeps a ramp from overshooting, whatever the fit tries. */
  private static double rounding(double logOdds) {
    return 1 / (1 + FastMath.exp(-logOdds));
  }

  private static double eased(double x, double rounding) {
    return x <= 0 ? 0 : x >= 1 ? 1 : x + rounding * x * (1 - x) * (2 * x - 1);
  }
}
