package org.rodtong.simulator;

import java.util.ArrayDeque;
import java.util.Queue;

/** An on/off valve: nothing happens for a dead time, then the spool travels at a steady rate. */
final class Solenoid {
  private record Change(double seconds, boolean energised) {}

  private final Queue<Change> pending = new ArrayDeque<>();
  private final double strokeSeconds;
  private boolean commanded;
  private boolean energised;
  private double changedSeconds;
  private double positionAtChange;

  Solenoid(double strokeSeconds) {
    this.strokeSeconds = strokeSeconds;
  }

  boolean commanded() {
    return commanded;
  }

  /** Commands the valve, which starts to move at the given time. */
  void command(boolean on, double movesAtSeconds) {
    commanded = on;
    pending.add(new Change(movesAtSeconds, on));
  }

  /** Returns the spool's position, from 0 at rest to 1 energised. Time must not go back. */
  double position(double seconds) {
    for (Change next = pending.peek();
        next != null && next.seconds() <= seconds;
        next = pending.peek()) {
      pending.remove();
      double from = Math.max(changedSeconds, next.seconds());
      positionAtChange = travelled(from);
      changedSeconds = from;
      energised = next.energised();
    }
    return travelled(seconds);
  }

  private double travelled(double seconds) {
    double travel = (seconds - changedSeconds) / strokeSeconds;
    return Math.max(0, Math.min(1, positionAtChange + (energised ? travel : -travel)));
  }
}
