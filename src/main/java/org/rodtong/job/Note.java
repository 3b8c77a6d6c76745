package org.rodtong.job;

import java.time.Instant;

/**
 * A remark.
 *
 * @param pull the pull that it is about, or 0 for the whole job
 * @param by may be empty
 */
public record Note(Instant time, int pull, String by, String text) implements Event {
  public Note {
    by = Text.optional("The name", by, Text.LONGEST_NAME);
    text = Text.required("The note", text, Text.LONGEST_NOTE);
  }
}
