package org.rodtong.workshop;

import org.jspecify.annotations.Nullable;
import org.rodtong.job.Text;
import org.rodtong.problem.BadInputException;

/** What users type into the register: one line of bounded length, safe to print. */
final class Typed {
  private static final int LONGEST = 200;

  private Typed() {}

  static String required(String what, String text) {
    String line = optional(what, text);
    if (line == null) {
      throw new BadInputException("The %s must not be empty.".formatted(what));
    }
    return line;
  }

  /** Returns null for a text that is missing or blank. */
  static @Nullable String optional(String what, @Nullable String text) {
    String line = text == null ? "" : Text.line(text);
    if (line.length() > LONGEST) {
      throw new BadInputException(
          "The %s has %d characters. Shorten it to %d.".formatted(what, line.length(), LONGEST));
    }
    return line.isEmpty() ? null : line;
  }
}
