package org.rodtong.makeup;

import org.jspecify.annotations.Nullable;
import org.rodtong.units.Temperature;

/** A pull that has ended, and has yet to be judged. */
public final class FinishedPull {
  private final Recording recording;
  final Pull pull;
  final @Nullable Finding fault;
  final @Nullable Temperature oil;

  FinishedPull(Recording recording, Pull pull, @Nullable Finding fault, @Nullable Temperature oil) {
    this.recording = recording;
    this.pull = pull;
    this.fault = fault;
    this.oil = oil;
  }

  public Recording recording() {
    return recording;
  }

  /** Derives the final torque and gives the verdict. It takes too long for the control loop. */
  public Judgement judge() {
    return new Judge(this).judgement();
  }
}
