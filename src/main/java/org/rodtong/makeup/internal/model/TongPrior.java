package org.rodtong.makeup.internal.model;

import static org.rodtong.makeup.internal.model.Parameter.DUMP_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_LAW;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_RATE;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_STROKE;
import static org.rodtong.makeup.internal.model.Parameter.INERTIA;
import static org.rodtong.makeup.internal.model.Parameter.KNEE;
import static org.rodtong.makeup.internal.model.Parameter.LEAK;
import static org.rodtong.makeup.internal.model.Parameter.LEARNED;
import static org.rodtong.makeup.internal.model.Parameter.LEVER_LAG;
import static org.rodtong.makeup.internal.model.Parameter.LEVER_RAMP;
import static org.rodtong.makeup.internal.model.Parameter.OIL_STIFFNESS;
import static org.rodtong.makeup.internal.model.Parameter.RELIEF_RATE;
import static org.rodtong.makeup.internal.model.Parameter.RUN_IN;
import static org.rodtong.makeup.internal.model.Parameter.SENSOR_LAG;
import static org.rodtong.makeup.internal.model.Parameter.SLACK_TURN;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_FLOW;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_LAG;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_STROKE;
import static org.rodtong.makeup.internal.model.Parameter.SPEED;
import static org.rodtong.makeup.internal.model.Parameter.TURN;
import static org.rodtong.makeup.internal.model.Parameter.VISCOUS;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.rodtong.makeup.Setup;
import org.rodtong.makeup.internal.signal.Drive;
import org.rodtong.units.Pressure;

/**
 * What is known of one tong: a normal distribution of the means of its {@link Parameter#LEARNED}
 * parameters. Each joint scatters around those means, and each good joint narrows them.
 */
public record TongPrior(Values mean, RealMatrix covariance) {
  /** η·C, in m³/Pa, of a mid-range tong. The curve's slope η·D then gives the oil's stiffness. */
  private static final double USUAL_COMPLIANCE = 1.1e-11;

  private static final double USUAL_DRAG_NM = 30;

  /** Returns what can be said of a tong that has not been seen, from its curve and its class. */
  public static TongPrior unseen(Setup setup) {
    Pressure at = setup.curve().pressureFor(setup.window().target());
    double slope = (Drive.nm(setup, at.times(1.01)) - Drive.nm(setup, at)) / (0.01 * at.si());
    // A curve through the origin leaves the tong's drag out, so it shows in the run-in.
    boolean dragless = Drive.nm(setup, new Pressure(0)) > -USUAL_DRAG_NM / 4;
    Values mean =
        Values.ZERO
            .withLog(OIL_STIFFNESS, slope * slope / USUAL_COMPLIANCE)
            .withLog(SPEED, 2.7)
            .withLog(INERTIA, 0.45)
            .withLog(VISCOUS, 12)
            .with(LEAK, 0.12)
            .withLog(SENSOR_LAG, 0.0034)
            .with(RUN_IN, dragless ? 17.5 + USUAL_DRAG_NM : 17.5)
            .withLog(TURN, 0.42 * setup.rod().shoulders())
            .withLog(KNEE, 0.18)
            .with(DUMP_DELAY, Drive.valveDelaySeconds(setup.rig(), 0.028))
            .withLog(DUMP_STROKE, 0.008)
            .withLog(DUMP_RATE, 100)
            .with(DUMP_LAW, 0.75)
            .with(SLOW_DELAY, 0.037)
            .with(SLOW_FLOW, 0.275)
            .withLog(SLOW_STROKE, 0.008)
            .withLog(SLOW_LAG, 0.004)
            .withLog(LEVER_RAMP, 0.015)
            .withLog(LEVER_LAG, 0.005)
            .withLog(RELIEF_RATE, 80)
            .withLog(SLACK_TURN, 0.12);
    double[] variances =
        LEARNED.stream().mapToDouble(p -> p.betweenTongs * p.betweenTongs).toArray();
    TongPrior belief =
        new TongPrior(
            mean,
            MatrixUtils.createRealMatrix(
                MatrixUtils.createRealDiagonalMatrix(variances).getData()));
    return dragless ? belief.loosened(3, List.of(RUN_IN)) : belief;
  }

  /**
   * Returns a belief that holds less firmly to these parameters, by a share of their full range.
   */
  public TongPrior loosened(double share, List<Parameter> parameters) {
    RealMatrix wider = covariance.copy();
    for (Parameter parameter : parameters) {
      double extra = share * parameter.betweenTongs;
      wider.addToEntry(parameter.ordinal(), parameter.ordinal(), extra * extra);
    }
    return new TongPrior(mean, wider);
  }

  /**
   * Returns the prior of the next joint, in which the parameters that are not free do not matter.
   */
  public Fit.Prior prior(List<Parameter> free, Values guesses) {
    return new Fit.Prior(around(guesses), free, part(nextJoint(), free));
  }

  /** Returns the prior of the next joint, given that the parameters not free have their means. */
  public Fit.Prior priorGivenOthers(List<Parameter> free, Values guesses) {
    RealMatrix information = part(MatrixUtils.inverse(nextJoint()), free);
    return new Fit.Prior(around(guesses), free, symmetric(MatrixUtils.inverse(information)));
  }

  /**
   * Learns from a joint that was fitted under {@link #prior}. With P this covariance, S that of the
   * prior, Σ that of the fit and G = P·S⁻¹, the mean moves by G times the joint's departure from
   * it, and P becomes P − G·(S − Σ)·Gᵀ, plus a joint's drift.
   */
  public TongPrior taught(Fit fit) {
    int[] all = IntStream.range(0, LEARNED.size()).toArray();
    List<Parameter> seen = fit.free().stream().filter(LEARNED::contains).toList();
    int[] inFit = seen.stream().mapToInt(fit.free()::indexOf).toArray();
    RealMatrix expected = part(nextJoint(), seen);
    RealMatrix gain =
        covariance.getSubMatrix(all, indices(seen)).multiply(MatrixUtils.inverse(expected));
    RealVector departure =
        new ArrayRealVector(fit.values().get(seen)).subtract(new ArrayRealVector(mean.get(seen)));
    RealMatrix gained = expected.subtract(fit.covariance().getSubMatrix(inFit, inFit));
    RealMatrix narrower =
        symmetric(covariance.subtract(gain.multiply(gained).multiply(gain.transpose())));
    seen.forEach(p -> narrower.addToEntry(p.ordinal(), p.ordinal(), p.drift * p.drift));
    double[] moved = gain.operate(departure).add(new ArrayRealVector(mean.get(LEARNED))).toArray();
    return new TongPrior(mean.with(LEARNED, moved), narrower);
  }

  /** Takes the learned parameters from this belief, and those of one pull from the guesses. */
  public Values around(Values guesses) {
    return guesses.with(LEARNED, mean.get(LEARNED));
  }

  /** Returns the time of one swing of the rotor against the oil, before the shoulder. */
  public double ringSeconds() {
    return 2 * Math.PI * Math.sqrt(mean.exp(INERTIA) / mean.exp(OIL_STIFFNESS));
  }

  /** Returns how fast the drive torque rises with the jaw held still, in N·m/s. */
  public double pumpNmPerSecond() {
    return mean.exp(OIL_STIFFNESS) * mean.exp(SPEED);
  }

  private RealMatrix nextJoint() {
    Parameter[] all = Parameter.values();
    RealMatrix joint = MatrixUtils.createRealMatrix(all.length, all.length);
    joint.setSubMatrix(covariance.getData(), 0, 0);
    for (Parameter p : all) {
      joint.addToEntry(p.ordinal(), p.ordinal(), p.betweenJoints * p.betweenJoints);
    }
    return joint;
  }

  private static RealMatrix part(RealMatrix whole, List<Parameter> parameters) {
    return whole.getSubMatrix(indices(parameters), indices(parameters));
  }

  private static int[] indices(List<Parameter> parameters) {
    return parameters.stream().mapToInt(Parameter::ordinal).toArray();
  }

  private static RealMatrix symmetric(RealMatrix nearly) {
    return nearly.add(nearly.transpose()).scalarMultiply(0.5);
  }
}
