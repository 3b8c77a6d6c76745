package org.rodtong.cli;

/** The exit statuses that scripts rely on. */
final class ExitStatus {
  static final int DONE = 0;

  /** Done, but a joint or a check failed. */
  static final int FAILED = 1;

  /** Bad input, or arming refused. */
  static final int BAD_INPUT = 2;

  static final int HARDWARE_FAULT = 3;

  private ExitStatus() {}
}
