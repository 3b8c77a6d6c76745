package org.rodtong.worksheet;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a method asks for. Every input is typed as text.
 *
 * @param key stable within the method, and on the command line its flag
 * @param measure of a {@link Kind#NUMBER}
 * @param fallback the text that stands in when nothing is typed
 * @param example the text in the method's example
 * @param choices of a {@link Kind#CHOICE}
 * @param replaces the inputs whose example values give way when this one is typed
 */
public record Input(
    String key,
    Phrase label,
    Kind kind,
    Measure measure,
    Need need,
    @Nullable String fallback,
    @Nullable String example,
    List<Value.Term> choices,
    List<String> replaces) {

  /** Stands in a {@link Kind#FILE} for the simulated data of the method's example. */
  public static final String SIMULATED_FILE = "(simulated)";

  /** What the text holds, and so which control suits it. */
  public enum Kind {
    /** A number, with a unit if its measure has a dimension. */
    NUMBER,
    /** The id of one of the choices. */
    CHOICE,
    /** "true", or nothing. */
    FLAG,
    TEXT,
    /** The path of a CSV or xlsx file. */
    FILE,
    /** The name of a size in the catalogue. */
    SIZE,
    /** The name of a grade in the catalogue. */
    GRADE,
    /** The name of a job in the log. */
    JOB,
    /** Tapers such as size=3/4,grade=D,count=120,length=25ft: deepest first, one on each line. */
    TAPERS
  }

  /** How prominent an input is. */
  public enum Need {
    REQUIRED,
    /** Has a fallback, may be left out, or is one of several alternatives. */
    OPTIONAL,
    /** Settles what a file leaves open. It can stay hidden until a refusal asks for it. */
    FILE_FORMAT
  }

  public Input {
    choices = List.copyOf(choices);
    replaces = List.copyOf(replaces);
  }

  /** Returns a line of help, if the label does not say it all. */
  public Optional<Phrase> hint() {
    return Optional.of(Phrase.of(label.key() + ".hint"))
        .filter(hint -> Wording.templates().containsKey(hint.key()));
  }

  public Input optional() {
    return with(Need.OPTIONAL, fallback, example, replaces);
  }

  public Input fileFormat() {
    return with(Need.FILE_FORMAT, fallback, example, replaces);
  }

  public Input orElse(String text) {
    return with(Need.OPTIONAL, text, example, replaces);
  }

  public Input forExample(String text) {
    return with(need, fallback, text, replaces);
  }

  public Input insteadOf(String... keys) {
    return with(Need.OPTIONAL, fallback, example, List.of(keys));
  }

  private Input with(
      Need need, @Nullable String fallback, @Nullable String example, List<String> replaces) {
    return new Input(key, label, kind, measure, need, fallback, example, choices, replaces);
  }
}
