package org.rodtong.workshop;

import java.time.Duration;

/** Who decided to go on with an expired calibration, and why. It is logged, and holds for a day. */
public record ExpiryOverride(String name, String reason) {
  public static final Duration HOLDS_FOR = Duration.ofHours(24);

  public ExpiryOverride {
    name = Typed.required("name of who overrides", name);
    reason = Typed.required("reason for the override", reason);
  }
}
