package org.rodtong.makeup;

/** What a person, or the program for them, asks of the controller. Stored by its order. */
public enum Command {
  NONE,

  /** Permit one pull, as soon as the tong is at rest with its lever in neutral. */
  ARM,

  /** Drop run, and stay stopped until cleared. */
  STOP,

  /** Acknowledge a fault. It latches again if its cause is still there. */
  CLEAR,

  /** Take back the permission for a pull that has not begun. Nothing latches. */
  DISARM
}
