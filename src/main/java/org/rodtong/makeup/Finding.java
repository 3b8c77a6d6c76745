package org.rodtong.makeup;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rodtong.worksheet.Phrase;

/**
 * A reason for a verdict, or a warning. Two findings are equal if their words are.
 *
 * @param code a lasting name for programs, such as {@code cross_thread}
 * @param message what was seen
 * @param action what the crew should do
 * @param phrase the key and the arguments that the words were made from; null if only the words are
 *     known
 */
public record Finding(String code, String message, String action, @Nullable Phrase phrase) {
  public Finding(String code, String message, String action) {
    this(code, message, action, null);
  }

  /** Returns the message followed by the action. */
  public String text() {
    return message + " " + action;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Finding that
        && code.equals(that.code)
        && message.equals(that.message)
        && action.equals(that.action);
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, message, action);
  }
}
