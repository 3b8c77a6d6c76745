package org.rodtong.makeup;

/**
 * A reason for a verdict, or a warning.
 *
 * @param code a lasting name for programs, such as {@code cross_thread}
 * @param message what was seen
 * @param action what the crew should do
 */
public record Finding(String code, String message, String action) {
  /** Returns the message followed by the action. */
  public String text() {
    return message + " " + action;
  }
}
