package org.rodtong.problem;

/** A device or its link failed. The message names the cause and the next step. */
public class HardwareException extends RuntimeException {
  public HardwareException(String message) {
    super(message);
  }

  public HardwareException(String message, Throwable cause) {
    super(message, cause);
  }
}
