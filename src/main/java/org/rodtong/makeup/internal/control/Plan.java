package org.rodtong.makeup.internal.control;

import org.rodtong.makeup.internal.signal.KnownConditions;

/**
 * What a {@link StopPolicy} wants of the valves.
 *
 * @param dumpSeconds when to drop run, which may be between two samples; infinite while far off
 * @param caughtSeconds when a proportional relief valve had caught the tong; infinite before
 * @param overrideNm how far above its setting it then held the tong
 */
public record Plan(
    KnownConditions valves, double dumpSeconds, double caughtSeconds, double overrideNm) {
  static Plan of(KnownConditions valves) {
    return new Plan(valves, KnownConditions.NEVER, KnownConditions.NEVER, 0);
  }

  Plan with(KnownConditions other) {
    return new Plan(other, dumpSeconds, caughtSeconds, overrideNm);
  }

  /** Times the dump anew, for the valves as they now stand. */
  Plan timed(Progress pull, double nowSeconds) {
    return new Plan(
        valves, Forecast.dumpSeconds(pull, valves, nowSeconds), caughtSeconds, overrideNm);
  }

  public boolean isCaught() {
    return caughtSeconds < KnownConditions.NEVER;
  }
}
