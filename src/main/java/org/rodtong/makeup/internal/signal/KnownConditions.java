package org.rodtong.makeup.internal.signal;

/**
 * What the controller has told the slow valve and the relief valve. Times are seconds from the
 * start of the pull.
 *
 * @param slowOnSeconds when slow was last switched on; −∞ if it was on from the start
 * @param slowOffSeconds when it was switched off after that
 * @param reliefNm the drive torque at which the relief valve should open; infinite if there is none
 * @param reliefNmPerSecond how fast that is being raised
 * @param reliefSeconds when it had that value
 */
public record KnownConditions(
    double slowOnSeconds,
    double slowOffSeconds,
    double reliefNm,
    double reliefNmPerSecond,
    double reliefSeconds) {
  /** The time of what has not happened. */
  public static final double NEVER = Double.POSITIVE_INFINITY;

  public static final KnownConditions FULL_FLOW =
      new KnownConditions(NEVER, NEVER, Double.POSITIVE_INFINITY, 0, 0);

  public boolean isSlow() {
    return slowOnSeconds < NEVER && slowOffSeconds == NEVER;
  }

  public KnownConditions withSlow(boolean on, double nowSeconds) {
    return on == isSlow()
        ? this
        : new KnownConditions(
            on ? nowSeconds : slowOnSeconds,
            on ? NEVER : nowSeconds,
            reliefNm,
            reliefNmPerSecond,
            reliefSeconds);
  }

  public KnownConditions withRelief(double nm, double nmPerSecond, double nowSeconds) {
    return new KnownConditions(slowOnSeconds, slowOffSeconds, nm, nmPerSecond, nowSeconds);
  }

  /** Returns when the slow valve was last switched, either way. */
  public double switchedSeconds() {
    return slowOffSeconds < NEVER ? slowOffSeconds : slowOnSeconds;
  }
}
