package org.rodtong.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * Watches a series against its own first values, with an individuals chart and an EWMA chart.
 *
 * <p>Limits set from only twenty values are themselves uncertain, and at plain 3σ they raise
 * several times the false alarms that the textbook promises. So they are prediction limits: the
 * baseline mean's variance is added, and Student's t takes the place of 3.
 */
public final class Drift {
  public static final int BASELINE = 20;

  /** A mean moving range of n values is worth about 0.62·(n − 1) degrees of freedom. */
  private static final double COVERAGE =
      new TDistribution(null, 0.62 * (BASELINE - 1)).inverseCumulativeProbability(1 - 0.00135);

  /** Which chart gave an alarm. */
  public enum Chart {
    INDIVIDUALS,
    EWMA
  }

  /**
   * One alarm.
   *
   * @param index of the value that raised it, from 0
   * @param shift of that value, or of the moving average, from the baseline's mean
   */
  public record Signal(int index, Chart chart, double shift) {}

  private Drift() {}

  /**
   * Returns the alarms. A lasting shift raises one, and another only after the average has come
   * halfway back. An alarm depends on no later value, so a run and its report agree.
   *
   * @param smallestSigma a floor on the spread, so that a very steady series does not raise alarms
   *     about shifts too small to matter
   */
  public static List<Signal> signals(double[] values, double smallestSigma) {
    if (values.length <= BASELINE) {
      return List.of();
    }
    Individuals baseline = Individuals.of(Arrays.copyOf(values, BASELINE));
    double sigma = Math.max(baseline.sigma(), smallestSigma);
    double errorOfMean = sigma / Math.sqrt(BASELINE);
    Ewma ewma = new Ewma(baseline.mean(), sigma, Ewma.USUAL_LAMBDA);
    double singleLimit = COVERAGE * Math.hypot(sigma, errorOfMean);
    double averageLimit = COVERAGE * Math.hypot(ewma.standardError(), errorOfMean);
    double[] averages = ewma.smooth(Arrays.copyOfRange(values, BASELINE, values.length));

    List<Signal> signals = new ArrayList<>();
    double raisedSide = 0;
    for (int index = BASELINE; index < values.length; index++) {
      double single = values[index] - baseline.mean();
      double average = averages[index - BASELINE] - baseline.mean();
      if (average * raisedSide > averageLimit / 2) {
        continue;
      }
      raisedSide = 0;
      if (Math.abs(average) > averageLimit) {
        raisedSide = Math.signum(average);
        signals.add(new Signal(index, Chart.EWMA, average));
      } else if (Math.abs(single) > singleLimit) {
        signals.add(new Signal(index, Chart.INDIVIDUALS, single));
      }
    }
    return signals;
  }
}
