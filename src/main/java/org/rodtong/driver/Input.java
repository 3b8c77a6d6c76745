package org.rodtong.driver;

/** What a profile can read. Values are in SI units; a switch is 0 or 1. */
public enum Input {
  PRESSURE,

  /** The test coupling. */
  TORQUE,

  /** The jaw's angle, as a running count. */
  ANGLE,

  /** In °C. */
  OIL_TEMPERATURE,

  /** 1 while the operator holds the lever. */
  LEVER,

  /** 1 while the wired emergency stop is pressed. */
  ESTOP,

  /** 1 while the lever is towards break-out. */
  REVERSE
}
