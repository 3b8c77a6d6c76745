package org.rodtong.problem;

/** Input that cannot be used, or arming refused. The message names the cause and the next step. */
public class BadInputException extends RuntimeException {
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
