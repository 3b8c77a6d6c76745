package org.rodtong.makeup;

/** What became of a pull. */
public enum Verdict {
  ACCEPTED,

  /** The pull ran its course, and the joint must be remade. */
  REJECTED,

  /** A fault or a stop cut the pull short, so the joint's torque is not known well enough. */
  ABORTED
}
