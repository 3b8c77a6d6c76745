package org.rodtong.job;

import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.CardWindow;
import org.rodtong.problem.BadInputException;
import org.rodtong.rod.Target;
import org.rodtong.units.Dimension;
import org.rodtong.units.Length;

/**
 * A run of like rods.
 *
 * @param target holds the rods' size and steel
 * @param rerun whether the rods have been in a well before
 * @param card the maker's window for these rods, if it was entered
 */
public record Taper(
    Target target, boolean rerun, int count, Length rodLength, @Nullable CardWindow card) {
  /** 25 ft. */
  public static final Length USUAL_ROD = Length.ofMetres(7.62);

  private static final double SHORTEST_ROD_M = 0.3;
  private static final double LONGEST_ROD_M = 15;

  public Taper {
    if (count < 1 || count > RodString.MOST_RODS) {
      throw new BadInputException(
          "A taper has from 1 to %d rods, not %d.".formatted(RodString.MOST_RODS, count));
    }
    if (!(rodLength.si() >= SHORTEST_ROD_M && rodLength.si() <= LONGEST_ROD_M)) {
      throw new BadInputException(
          "A rod is 0.3 to 15 m (1 to 49 ft) long, not %s. Give the length of one rod, with its unit."
              .formatted(Dimension.DEPTH.unit("m").format(rodLength.si())));
    }
    if (card != null) {
      CardCheck.requirePlausible(card.maximum());
    }
  }

  public Length length() {
    return rodLength.times(count);
  }

  public String condition() {
    return rerun ? "rerun" : "new";
  }
}
