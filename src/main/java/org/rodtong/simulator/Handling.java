package org.rodtong.simulator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * What the operator means to do with one joint. Angles are the jaw's, from the start of the pull.
 *
 * @param leverSeconds over which the lever is opened
 * @param easeRad where the lever starts to be eased; infinite if it is not
 * @param easedShare of the flow that the eased lever passes
 * @param reverseSeconds from letting go to reversing; infinite if the tong is not reversed
 */
record Handling(
    double leverSeconds,
    double easeRad,
    double easeSeconds,
    double easedShare,
    List<Pause> pauses,
    double reverseSeconds,
    double reverseRad) {
  /** Any nearer the shoulder, and a fast tong would coast into it. */
  private static final double LAST_PAUSE_RAD = Math.toRadians(30);

  record Pause(double atRad, double seconds) {}

  static Handling draw(
      Habits habits, double leverSeconds, double shoulderRad, RandomGenerator random) {
    boolean slow = random.nextDouble() < habits.slowLeverChance();
    boolean eased = random.nextDouble() < habits.easeChance();
    List<Pause> pauses = new ArrayList<>();
    if (random.nextDouble() < habits.pauseChance() && shoulderRad > 2 * LAST_PAUSE_RAD) {
      for (int left = random.nextInt(1, 4); left > 0; left--) {
        pauses.add(
            new Pause(
                random.nextDouble(0.1, 1) * (shoulderRad - LAST_PAUSE_RAD),
                TongSpec.logUniform(random, 0.2, 3)));
      }
    }
    pauses.sort(Comparator.comparingDouble(Pause::atRad));
    return new Handling(
        slow ? Math.max(leverSeconds, random.nextDouble(0.2, 1)) : leverSeconds,
        eased ? shoulderRad - Math.toRadians(random.nextDouble(10, 240)) : Double.POSITIVE_INFINITY,
        random.nextDouble(0.1, 0.4),
        random.nextDouble(0.3, 1),
        pauses,
        habits.reverses() ? TongSpec.logUniform(random, 0.05, 1) : Double.POSITIVE_INFINITY,
        Math.toRadians(random.nextDouble(60, 300)));
  }
}
