package org.rodtong.makeup;

/**
 * One value from a sensor. It is held in whole counts, so that what is stored is exactly what the
 * controller saw.
 *
 * @param micros when the value was first seen, or if it is not {@code changed}, when last seen
 * @param changed whether the raw value differs from that of this signal's reading before
 */
public record Reading(Signal signal, long micros, long counts, boolean changed) {
  /** Rounds a finite SI value to the signal's counts. A switch is 0 or 1. */
  public static Reading of(Signal signal, long micros, double si, boolean changed) {
    if (!Double.isFinite(si)) {
      throw new IllegalArgumentException("A " + signal.label() + " reading is " + si);
    }
    return new Reading(signal, micros, Math.round(si / signal.step), changed);
  }

  public double si() {
    return (double) counts * signal.step;
  }
}
