package org.rodtong.makeup.internal.verdict;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.rodtong.makeup.internal.control.Pull;
import org.rodtong.makeup.internal.control.ReliefRamp;
import org.rodtong.makeup.internal.control.Shape;
import org.rodtong.makeup.internal.control.Stop;
import org.rodtong.makeup.internal.model.Fit;
import org.rodtong.makeup.internal.model.Parameter;
import org.rodtong.makeup.internal.model.Values;
import org.rodtong.makeup.internal.signal.Series;

/**
 * The figures of a pull that reached its shoulder.
 *
 * @param explained whether the model accounts for the readings, so that the final torque is good
 * @param gaveWay whether they fit a joint that lost its stiffness far better than a sound one
 */
public record Outcome(
    WholePullFit explanation,
    Ending ending,
    Shape shape,
    boolean explained,
    boolean gaveWay,
    double finalNm,
    double shoulderSeconds) {

  /**
   * A joint whose stiffness changes by more than this share is not the joint that the model has.
   */
  private static final double WORST_BEND = 0.3;

  private static final double WORST_MISFIT = 6;

  /** A sound joint that fits this well accounts for any wiggle in the curve. */
  private static final double SOUND_MISFIT = 2;

  /** The jaw turns on for about this long after the dump valve starts to open. */
  private static final double COAST_SECONDS = 0.006;

  public static Outcome of(Pull pull) {
    Ending ending = Ending.of(pull);
    WholePullFit explanation = new WholePullFit(pull, ending);
    double targetNm = pull.setup().window().target().si();
    double unexplainedNm = explanation.unexplainedNm();
    Values fitted = explanation.fit.values();
    // A tong that creeps up on its relief valve shows its torque without the model's help.
    boolean explained =
        pull.approach().ramp().isCaught()
            || (Math.abs(unexplainedNm) < 0.02 * targetNm + 2 * pull.trace().noiseNm()
                && Math.abs(fitted.get(Parameter.BEND)) < WORST_BEND);
    double shoulderSeconds =
        explained ? explanation.shoulderSeconds() : pull.shoulder().onsetSeconds();
    // A bad joint bends the fit, so its shape is read with what was known of the tong before.
    boolean fits = explained && explanation.fit.misfit() < WORST_MISFIT;
    Values tong = fits || pull.memory().joints == 0 ? fitted : pull.memory().belief.around(fitted);
    Shape seen = Shape.of(pull, tong, shoulderSeconds, ending.cutSeconds());
    boolean sound =
        explained
            && !pull.approach().ramp().isCaught()
            && pull.stop() != Stop.SLOPE_FELL
            && explanation.fit.misfit() < SOUND_MISFIT
            && Math.abs(fitted.get(Parameter.BEND)) < WORST_BEND / 2;
    Shape shape = sound ? seen.straightened() : seen;
    boolean fullSpeed = ending.commanded() && !pull.slow() && pull.memory().joints > 0;
    Fit softened = fullSpeed ? explanation.softened() : null;
    double finalNm =
        softened != null
            ? explanation.finalNm(softened)
            : fits ? explanation.finalNm(explanation.fit) : roughNm(pull, ending, tong);
    if (ending.modelledUntilSeconds() < ending.cutSeconds()) {
      finalNm = Math.max(finalNm, creptNm(pull, ending, tong));
    }
    return new Outcome(
        explanation,
        ending,
        shape,
        explained,
        softened != null,
        fits || !(shape.highestNm() > finalNm) ? finalNm : shape.highestNm(),
        shoulderSeconds);
  }

  /** Returns the final torque without the joint's model: the last drive, less the viscous drag. */
  private static double roughNm(Pull pull, Ending ending, Values tong) {
    double cut = ending.cutSeconds();
    SimpleRegression line = pull.trace().drive().all().between(cut - 0.06, cut).line();
    if (line.getN() < 2) {
      return pull.trace().drive().all().at(cut);
    }
    boolean slowed = cut > pull.approach().slowSeconds() + tong.get(Parameter.SLOW_DELAY);
    double pumped = tong.exp(Parameter.SPEED) * (slowed ? tong.get(Parameter.SLOW_FLOW) : 1);
    double radPerSecond =
        ending.course().relieved()
            ? 0
            : Math.max(0, pumped - line.getSlope() / tong.exp(Parameter.OIL_STIFFNESS));
    return line.predict(cut + tong.exp(Parameter.SENSOR_LAG) + COAST_SECONDS)
        - tong.exp(Parameter.VISCOUS) * radPerSecond;
  }

  /** Returns the torque that a tong on its relief valve had crept up to when the drive was cut. */
  private static double creptNm(Pull pull, Ending ending, Values values) {
    double end = ending.cutSeconds() - 0.008;
    Series drive = pull.trace().drive().all();
    double span = ReliefRamp.CREEP_SECONDS;
    // The jaw trails the pressure by the time b/k.
    double trailSeconds =
        values.exp(Parameter.VISCOUS)
            * values.exp(Parameter.TURN)
            / pull.setup().window().target().si();
    return drive.between(end - span, end).mean()
        + (span / 2 + 0.01 - trailSeconds)
            * ReliefRamp.creepNmPerSecond(drive.between(end - 2 * span, end));
  }
}
