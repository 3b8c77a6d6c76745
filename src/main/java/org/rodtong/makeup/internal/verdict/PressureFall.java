package org.rodtong.makeup.internal.verdict;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.internal.control.Pull;
import org.rodtong.makeup.internal.control.Tracker;
import org.rodtong.makeup.internal.model.Normal;
import org.rodtong.makeup.internal.model.TongState;
import org.rodtong.makeup.internal.model.Trait;
import org.rodtong.makeup.internal.model.Variable;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.Series;
import org.rodtong.makeup.internal.signal.Trace;

/**
 * When the pressure began to fall at the end of a pull, and how fast. A slow module may catch no
 * sample on the way down, so every pair of the two is weighed against the samples.
 *
 * @param seconds when a straight fall would have begun
 * @param logRate the logarithm of the share of the pressure that went in a second
 * @param commanded whether the controller's dump caused it, so that it shows the valve's delay
 */
record PressureFall(Normal seconds, Normal logRate, boolean commanded) {
  /** A valve's dead time differs by this much from one dump to the next. */
  static final double JITTER_SECONDS = 0.0012;

  /**
   * The valve's stroke and the sensor's lag round the start of the fall over this time each way.
   */
  private static final double ROUNDING_SECONDS = 0.004;

  /** Below this share of the pressure a fall tails off, in a way that tells nothing. */
  private static final double FLOOR_SHARE = 0.45;

  /** A fall is straight only to about this share of itself. */
  private static final double CROOKED_SHARE = 0.15;

  /** The drive that would have been is known to about this share of the pressure. */
  private static final double RIPPLE_SHARE = 0.012;

  /** The slowest valve sheds a quarter of the pressure within this time. */
  private static final double SEARCH_SECONDS = 0.04;

  /** A sum of squared errors beyond which a pair has no weight to speak of. */
  private static final double HOPELESS = 300;

  /** A sample is kept this far clear of the fall. */
  private static final double MARGIN_SECONDS = 0.001;

  private static final double GRID_SECONDS = 0.0004;
  static final double LOG_RATE_SCATTER = 0.25;

  /** The fall is looked for from this long before the lever was seen in neutral, or run dropped. */
  private static final double LOOK_SECONDS = 0.3;

  /** A fall is put down to the dump if it comes no sooner than this after it. */
  private static final double QUICKEST_VALVE_SECONDS = 0.008;

  static PressureFall of(Pull pull, List<Tracker.Step> steps) {
    Trace trace = pull.trace();
    double endSeconds = Math.min(pull.stopSeconds(), pull.stroke().heldSeconds());
    Series end = trace.drive().all().between(endSeconds - LOOK_SECONDS, endSeconds + LOOK_SECONDS);
    double restNm = trace.restNm();
    double topNm = end.between(endSeconds - LOOK_SECONDS / 3, KnownConditions.NEVER).max();
    topNm = topNm - restNm > (end.max() - restNm) / 2 ? topNm : end.max();
    int last = end.size() - 2;
    while (last > 0 && end.value(last) - restNm < 0.75 * (topNm - restNm)) {
      last--;
    }
    double latest = end.seconds(last + 1);
    double earliest = end.seconds(last) - SEARCH_SECONDS;
    boolean commanded =
        pull.setup().rig().strategy() != Strategy.RECORD_ONLY
            && !pull.wasLetGo()
            && latest > pull.stopSeconds() + QUICKEST_VALVE_SECONDS;
    Normal delay = pull.memory().get(Trait.FALL_DELAY).loosened(JITTER_SECONDS);
    Normal when = commanded ? delay.plus(pull.stopSeconds()) : Normal.of(latest, 1);
    Normal rate = pull.memory().get(Trait.LOG_FALL_RATE).loosened(LOG_RATE_SCATTER);
    Series samples = end.between(earliest, latest + SEARCH_SECONDS);
    return weighed(trace, steps, samples, earliest, latest, when, rate, commanded);
  }

  private static PressureFall weighed(
      Trace trace,
      List<Tracker.Step> steps,
      Series samples,
      double earliest,
      double latest,
      Normal when,
      Normal rate,
      boolean commanded) {
    // The drive that would have been is foretold from the last step that surely came before the
    // fall.
    double[] expected = new double[samples.size()];
    double sureSeconds =
        commanded
            ? Math.max(
                earliest,
                Math.min(
                    latest - SEARCH_SECONDS / 2,
                    when.mean() - 3 * when.deviation() - ROUNDING_SECONDS))
            : earliest;
    Tracker.Step before = Steps.lastBefore(steps, sureSeconds);
    TongState tong = before.state();
    for (int i = 0; i < expected.length; i++) {
      tong = tong.at(samples.seconds(i), before.valves());
      expected[i] =
          samples.seconds(i) < before.state().seconds()
              ? Double.NaN
              : tong.get(Variable.DRIVE) - trace.restNm();
    }
    Moments times = new Moments();
    Moments rates = new Moments();
    for (double deviations = -2.5; deviations <= 2.5; deviations += 0.5) {
      double logRate = rate.mean() + deviations * rate.deviation();
      double perSecond = FastMath.exp(logRate);
      for (double at = earliest; at <= latest; at += GRID_SECONDS) {
        double cost = deviations * deviations + heavyTailed((at - when.mean()) / when.deviation());
        for (int i = 0; i < expected.length && cost < HOPELESS; i++) {
          cost += expected[i] > 0 ? cost(trace, samples, i, expected[i], at, perSecond) : 0;
        }
        double weight = FastMath.exp(-cost / 2);
        times.add(at - latest, weight);
        rates.add(logRate, weight);
      }
    }
    return new PressureFall(times.normal().plus(latest), rates.normal(), commanded);
  }

  private static double cost(
      Trace trace, Series samples, int i, double expectedNm, double at, double perSecond) {
    double since = samples.seconds(i) - at + ROUNDING_SECONDS;
    double fallSeconds =
        since <= 0
            ? 0
            : since < 2 * ROUNDING_SECONDS
                ? since * since / (4 * ROUNDING_SECONDS)
                : since - ROUNDING_SECONDS;
    double modelled = Math.max(FLOOR_SHARE, 1 - perSecond * fallSeconds);
    double read = Math.max(FLOOR_SHARE, (samples.value(i) - trace.restNm()) / expectedNm);
    boolean late =
        i > 0 && samples.seconds(i) - samples.seconds(i - 1) > 1.5 * trace.periodSeconds();
    double doubt =
        RIPPLE_SHARE + trace.noiseNm() / expectedNm + (late ? 3 : 1) * CROOKED_SHARE * (1 - read);
    return heavyTailed((read - modelled) / doubt);
  }

  /** Returns about the square of a small error, and much less for a wild one. */
  private static double heavyTailed(double deviations) {
    return 6 * FastMath.log(1 + deviations * deviations / 5);
  }

  /** A weighted mean and variance. */
  private static final class Moments {
    private double weights;
    private double sum;
    private double squares;

    void add(double value, double weight) {
      weights += weight;
      sum += weight * value;
      squares += weight * value * value;
    }

    Normal normal() {
      double mean = sum / weights;
      return new Normal(mean, Math.max(1e-9, squares / weights - mean * mean));
    }
  }

  /** Returns the latest time that the fall cannot have touched. */
  double untouchedSeconds() {
    return seconds.mean() - 2 * seconds.deviation() - ROUNDING_SECONDS - MARGIN_SECONDS;
  }
}
