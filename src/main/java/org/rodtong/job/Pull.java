package org.rodtong.job;

import java.time.Instant;
import java.util.OptionalDouble;
import org.rodtong.makeup.JointResult;
import org.rodtong.makeup.Verdict;
import org.rodtong.units.Torque;

/**
 * One pull of the tong, whatever came of it.
 *
 * @param number counts the job's pulls from 1
 */
public record Pull(int number, Instant time, Setup setup, JointResult result) implements Event {
  /** Returns how far the final torque is above the target, in percent of the target. */
  public OptionalDouble deviationPercent() {
    Torque reached = result.finalTorque();
    return reached == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(100 * (reached.si() / setup.window().target().si() - 1));
  }

  /**
   * Returns whether the pull belongs in statistics of the tong's stopping. Leaving out the pulls
   * that missed the window would flatter the tong, and counting crossed threads would wrong it.
   */
  public boolean showsTheProcess() {
    return result.finalTorque() != null && result.verdict() != Verdict.ABORTED;
  }
}
