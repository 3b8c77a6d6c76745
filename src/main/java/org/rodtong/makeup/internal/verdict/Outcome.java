package org.rodtong.makeup.internal.verdict;

import java.util.List;
import org.rodtong.makeup.internal.control.Pull;
import org.rodtong.makeup.internal.control.Tracker;
import org.rodtong.makeup.internal.model.TongState;
import org.rodtong.makeup.internal.model.Variable;

/**
 * The measurements of a pull that loaded its joint.
 *
 * @param steps those of the filter until the pressure fell
 */
record Outcome(
    List<Tracker.Step> steps,
    PressureFall fall,
    FinalTorque torque,
    RunIn runIn,
    TorqueTurn curve) {
  /**
   * With no encoder, a free rod is always taken to need less than this. The rest counts as drag.
   */
  private static final double FREE_NM = 45;

  static Outcome of(Pull pull) {
    List<Tracker.Step> all = pull.progress().tracker().steps().oldestFirst();
    PressureFall fall = PressureFall.of(pull, all);
    List<Tracker.Step> steps =
        all.subList(0, Math.max(1, Steps.countBefore(all, fall.untouchedSeconds())));
    List<TongState> states = steps.stream().map(Tracker.Step::state).toList();
    // With no encoder, the turn of the climb is too rough to lead back to the shoulder.
    double latestRad =
        pull.trace().encoder() == null
            ? lastFreeRad(states, pull.climb().foundSeconds())
            : Double.POSITIVE_INFINITY;
    RunIn runIn =
        RunIn.of(
            states, states.get(states.size() - 1).torqueNm(), latestRad, pull.memory().prior());
    TorqueTurn curve = new TorqueTurn(states, runIn, pull.trace().targetNm());
    return new Outcome(steps, fall, FinalTorque.of(pull, steps, fall, curve), runIn, curve);
  }

  private static double lastFreeRad(List<TongState> states, double foundSeconds) {
    return states.stream()
        .filter(state -> state.seconds() < foundSeconds && state.torqueNm() < FREE_NM)
        .mapToDouble(state -> state.get(Variable.TURN))
        .max()
        .orElse(0);
  }

  TongState last() {
    return steps.get(steps.size() - 1).state();
  }

  /** Returns the last step before the faces touched. */
  TongState atShoulder() {
    int index = steps.size() - 1;
    while (index > 0 && steps.get(index).state().get(Variable.TURN) > curve.shoulderRad()) {
      index--;
    }
    return steps.get(index).state();
  }
}
