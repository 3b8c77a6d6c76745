package org.rodtong.driver;

/** What a profile can write. Values are in SI units; a switch is 0 or 1. */
public enum Output {
  /** 1 closes the dump valve, and so permits motion. */
  RUN,

  /** 1 reduces the flow. */
  SLOW,

  /** The pressure setting of a proportional relief valve. */
  RELIEF
}
