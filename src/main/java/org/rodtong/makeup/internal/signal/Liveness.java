package org.rodtong.makeup.internal.signal;

import org.rodtong.makeup.Reading;

/**
 * The signs of life of the pressure sensor in one pull. Times are seconds from its start.
 *
 * @param readSeconds when it last answered
 * @param changedSeconds when its value last changed
 * @param stillSeconds for how long it has since been seen to stand; time with no reply is left out
 * @param finestPa the smallest change so far, which is one count of its converter or more
 */
public record Liveness(
    double readSeconds,
    double changedSeconds,
    double stillSeconds,
    double finestPa,
    double lastPa,
    int changes,
    ChangeRate rate) {
  static final Liveness UNSEEN =
      new Liveness(0, 0, 0, Double.POSITIVE_INFINITY, Double.NaN, 0, ChangeRate.UNSEEN);

  /** The control loop passes on an unchanged reading at least this often. */
  private static final double HEARTBEAT_SECONDS = 0.0135;

  Liveness after(Reading reading, double seconds) {
    // A value cannot have stood still in a pull that has not begun.
    double at = Math.max(0, seconds);
    if (!reading.changed()) {
      double watched = Math.min(HEARTBEAT_SECONDS, at - readSeconds);
      return new Liveness(
          at, changedSeconds, stillSeconds + watched, finestPa, lastPa, changes, rate);
    }
    double stepPa = Math.abs(reading.si() - lastPa);
    return new Liveness(
        at,
        at,
        0,
        stepPa > 0 && stepPa < finestPa ? stepPa : finestPa,
        reading.si(),
        changes + 1,
        rate.after(reading));
  }

  /** A quiet sensor may rightly have stood still while the tong did, so that time is forgotten. */
  Liveness resumed() {
    return new Liveness(readSeconds, changedSeconds, 0, finestPa, lastPa, changes, rate);
  }
}
