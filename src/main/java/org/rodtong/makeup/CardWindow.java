package org.rodtong.makeup;

import org.rodtong.problem.BadInputException;
import org.rodtong.units.Length;

/** The circumferential displacement that the rod maker's card allows at one shoulder. */
public record CardWindow(Length minimum, Length maximum) {
  public CardWindow {
    if (!(minimum.si() > 0 && minimum.si() < maximum.si())) {
      throw new BadInputException(
          "The card's minimum displacement must be above zero and below its maximum.");
    }
  }

  public boolean contains(Length displacement) {
    return displacement.si() >= minimum.si() && displacement.si() <= maximum.si();
  }
}
