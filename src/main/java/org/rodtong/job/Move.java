package org.rodtong.job;

import java.time.Instant;
import org.rodtong.problem.BadInputException;

/** A correction: a pull was made, or will be made, at this position. Later pulls follow on. */
public record Move(Instant time, int pull, int position, String by, String reason)
    implements Event {
  public Move {
    if (position < 1 || position > Job.MOST_PULLS) {
      throw new BadInputException(
          "A position is from 1 to %d, not %d.".formatted(Job.MOST_PULLS, position));
    }
    by = Text.required("The name of whoever corrects the position (--by)", by, Text.LONGEST_NAME);
    reason = Text.required("The reason", reason, Text.LONGEST_NOTE);
  }
}
