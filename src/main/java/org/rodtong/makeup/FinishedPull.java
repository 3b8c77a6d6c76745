package org.rodtong.makeup;

import org.rodtong.makeup.internal.verdict.EndedPull;
import org.rodtong.makeup.internal.verdict.Judge;

/** A pull that has ended, and has yet to be judged. */
public final class FinishedPull {
  private final Recording recording;
  final EndedPull ended;

  FinishedPull(Recording recording, EndedPull ended) {
    this.recording = recording;
    this.ended = ended;
  }

  public Recording recording() {
    return recording;
  }

  /** Derives the final torque and gives the verdict. It takes too long for the control loop. */
  public Judgement judge() {
    Judge.Ruling ruling = new Judge(ended).ruling();
    return new Judgement(ruling.result(), new Memory(ruling.memory()), ruling.uncertainty());
  }
}
