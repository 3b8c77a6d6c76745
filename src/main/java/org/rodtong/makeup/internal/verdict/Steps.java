package org.rodtong.makeup.internal.verdict;

import java.util.List;
import org.rodtong.makeup.internal.control.Tracker;

/** Looks things up in the steps of a pull's filter, oldest first. */
final class Steps {
  private Steps() {}

  /** Returns the last step before a time, or the first of all. */
  static Tracker.Step lastBefore(List<Tracker.Step> steps, double seconds) {
    return steps.get(Math.max(0, countBefore(steps, seconds) - 1));
  }

  static int countBefore(List<Tracker.Step> steps, double seconds) {
    int count = steps.size();
    while (count > 0 && steps.get(count - 1).state().seconds() >= seconds) {
      count--;
    }
    return count;
  }
}
