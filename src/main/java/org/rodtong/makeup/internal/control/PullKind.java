package org.rodtong.makeup.internal.control;

import org.rodtong.makeup.Setup;

/** What a pull is for. */
public enum PullKind {
  JOINT,

  /** The pre-job check's, which stops short of the target. */
  TRIAL,

  /** On a test coupling, by a curve that may be far off. It needs no run-in and has any shape. */
  COUPLING;

  public static PullKind of(Setup setup) {
    if (setup.couplingLimit() != null) {
      return COUPLING;
    }
    return setup.stopAt().si() < setup.window().target().si() ? TRIAL : JOINT;
  }
}
