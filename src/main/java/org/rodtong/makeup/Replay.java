package org.rodtong.makeup;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A recorded pull, run through the controller again.
 *
 * @param recorded the decisions that were made at the time
 * @param replayed those that the controller makes now, from the same ticks
 * @param identical whether every output is the same on every tick
 * @param result the verdict on the replayed pull; null if the ticks ran out before it ended
 */
public record Replay(
    List<Decision> recorded,
    List<Decision> replayed,
    boolean identical,
    @Nullable JointResult result) {

  /** What changed in a {@link Decision}. */
  public enum Change {
    SLOW_ON,
    SLOW_OFF,
    RUN_OFF,
    ALARM_ON,
    ALARM_OFF
  }

  /** A change of an output, in seconds from the start of the pull. */
  public record Decision(double seconds, Change change) {}

  public static Replay of(Recording recording) {
    Controller controller = Controller.atStartOf(recording.stored);
    Outputs first = controller.outputs();
    List<Recording.Step> again = new ArrayList<>();
    FinishedPull finished = null;
    for (Recording.Step step : recording.steps()) {
      controller = controller.after(step.tick());
      finished = controller.finished();
      if (finished != null) {
        again = finished.recording().steps();
        break;
      }
      again.add(new Recording.Step(step.tick(), controller.outputs()));
    }
    return new Replay(
        decisions(recording, first, recording.steps()),
        decisions(recording, first, again),
        finished != null && again.equals(recording.steps()),
        finished == null ? null : finished.judge().result());
  }

  private static List<Decision> decisions(
      Recording recording, Outputs first, List<Recording.Step> steps) {
    List<Decision> decisions = new ArrayList<>();
    Outputs before = first;
    for (Recording.Step step : steps) {
      Outputs now = step.outputs();
      double seconds = (step.tick().micros() - recording.stored.startMicros()) / 1e6;
      if (now.slow() != before.slow()) {
        decisions.add(new Decision(seconds, now.slow() ? Change.SLOW_ON : Change.SLOW_OFF));
      }
      if (before.run() && !now.run()) {
        decisions.add(new Decision(seconds, Change.RUN_OFF));
      }
      if (now.alarm() != before.alarm()) {
        decisions.add(new Decision(seconds, now.alarm() ? Change.ALARM_ON : Change.ALARM_OFF));
      }
      before = now;
    }
    return decisions;
  }
}
