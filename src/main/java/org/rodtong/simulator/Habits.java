package org.rodtong.simulator;

import java.util.random.RandomGenerator;

/**
 * How a simulated crew works. Each chance is that of one joint.
 *
 * @param mostTurns that the tong has to spin in after the thread is started by hand; 0 for a crew
 *     that always leaves the rods' own run-in angle
 * @param handTightChance that the joint is run up to its shoulder by hand
 * @param slowLeverChance that the lever is opened slowly
 * @param easeChance that the lever is eased before the shoulder
 * @param pauseChance that the lever is let go in the run-in, up to three times
 * @param reverses whether the tong is reversed after every joint, to open the jaw
 */
public record Habits(
    double mostTurns,
    double handTightChance,
    double slowLeverChance,
    double easeChance,
    double pauseChance,
    boolean reverses) {
  /** A crew that pulls the lever fully, holds it until the tong stops, and does nothing else. */
  public static final Habits PERFECT = new Habits(0, 0, 0, 0, 0, false);

  /** Returns the crew that {@code simulate}, {@code demo} and training start with. */
  public static Habits typical() {
    return new Habits(1, 0, 0.15, 0.25, 0.1, true);
  }

  /** Draws a crew from the whole range. */
  public static Habits draw(RandomGenerator random) {
    return new Habits(
        random.nextDouble(0.5, 8),
        random.nextDouble(0, 0.3),
        random.nextDouble(0, 0.5),
        random.nextDouble(0, 0.8),
        random.nextDouble(0, 0.4),
        true);
  }
}
