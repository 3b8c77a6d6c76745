package org.rodtong.makeup;

/** Where the controller stands. Run is on only while it is armed or pulling. */
public enum Phase {
  SAFE,

  /** Asked to arm, and waiting for the lever to be in neutral and the tong at rest. */
  WAITING,

  ARMED,
  PULLING,

  /** Run has been dropped, and the end of the pull is being recorded. */
  SETTLING,

  /** Latched until a person clears it. */
  FAULT
}
