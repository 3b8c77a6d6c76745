package org.rodtong.job;

import java.time.Instant;

/** The job's first plan, or one that replaces it. The name and the reason may be empty. */
public record Revision(Instant time, Plan plan, String by, String reason) implements Event {
  public Revision {
    by = Text.optional("The name", by, Text.LONGEST_NAME);
    reason = Text.optional("The reason", reason, Text.LONGEST_NOTE);
  }
}
