package org.rodtong.makeup.internal.verdict;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.rodtong.makeup.internal.model.Taper;

/**
 * What one figure of a taper's sound joints has been.
 *
 * @param scatter their standard deviation. The usual one counts as a few joints, so that the first
 *     cannot narrow it by chance
 */
record Norm(long joints, double median, double scatter, double highest) {
  private static final int USUAL_JOINTS = 4;

  static Norm of(Taper taper, ToDoubleFunction<Taper.Joint> figure, double usualScatter) {
    DescriptiveStatistics seen = taper.figures(figure);
    long joints = seen.getN();
    double squares = joints == 0 ? 0 : seen.getPopulationVariance() * joints;
    double variance =
        (squares + USUAL_JOINTS * usualScatter * usualScatter)
            / (Math.max(0, joints - 1) + USUAL_JOINTS);
    return new Norm(joints, seen.getPercentile(50), Math.sqrt(variance), seen.getMax());
  }

  /** Returns how far from the median a joint must be to stand out by so many deviations. */
  double limit(double deviations) {
    return deviations * scatter * Math.sqrt(1 + 1.0 / joints);
  }
}
