package org.rodtong.worksheet;

import java.util.List;

/** A text by its stable key. The arguments fill {0}, {1} and so on in its template. */
public record Phrase(String key, List<Value> arguments) {
  public Phrase {
    arguments = List.copyOf(arguments);
  }

  public static Phrase of(String key, Value... arguments) {
    return new Phrase(key, List.of(arguments));
  }
}
