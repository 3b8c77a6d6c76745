package org.rodtong.worksheet;

import java.util.function.Supplier;
import org.rodtong.problem.BadInputException;
import org.rodtong.units.UnitSystem;

/** A refusal that names the input at fault, and whose reason can be translated. */
public final class InputException extends BadInputException {
  private final String input;
  private final Phrase reason;

  /** Refuses {@code input} with the phrase "refusal." + {@code reason}. */
  public InputException(String input, String reason, Value... arguments) {
    this(input, Phrase.of("refusal." + reason, arguments));
  }

  private InputException(String input, Phrase reason) {
    super(input + ": " + Wording.english(UnitSystem.SI).of(reason));
    this.input = input;
    this.reason = reason;
  }

  /** Runs {@code work}, and lays any refusal of it that names no input at this input's door. */
  public static <T> T blaming(String input, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException named) {
      throw named;
    } catch (BadInputException problem) {
      InputException named =
          new InputException(
              input, "other", new Value.Verbatim(String.valueOf(problem.getMessage())));
      named.initCause(problem);
      throw named;
    }
  }

  /** Returns the {@link Input#key} of the input at fault. */
  public String input() {
    return input;
  }

  public Phrase reason() {
    return reason;
  }
}
