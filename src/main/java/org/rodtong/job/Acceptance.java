package org.rodtong.job;

import java.time.Instant;

/** A person's decision to leave a joint in the string that the controller did not accept. */
public record Acceptance(Instant time, int pull, String by, String reason) implements Event {
  public Acceptance {
    by = Text.required("The name of whoever accepts the joint (--by)", by, Text.LONGEST_NAME);
    reason = Text.required("The reason", reason, Text.LONGEST_NOTE);
  }
}
