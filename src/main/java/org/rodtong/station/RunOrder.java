package org.rodtong.station;

import org.jspecify.annotations.Nullable;

/**
 * What a guided run is made on.
 *
 * @param gear null for the tong's only gear
 * @param reference the registered test coupling's name
 * @param sensor the registered pressure sensor's name
 * @param plan null to go on with the tong's last run, by the plan that it began with
 */
public record RunOrder(
    String tong,
    @Nullable String gear,
    @Nullable String reference,
    @Nullable String sensor,
    @Nullable RunPlan plan) {
  /** Returns the order for a standard run, with no instruments named. */
  public static RunOrder of(String tong) {
    return new RunOrder(tong, null, null, null, RunPlan.STANDARD);
  }
}
