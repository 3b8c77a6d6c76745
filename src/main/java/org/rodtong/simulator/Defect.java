package org.rodtong.simulator;

/** What is wrong with a simulated joint, or with how it is pulled. */
public enum Defect {
  NONE,
  CROSS_THREAD,
  GALLED,
  JAW_SLIP,
  YIELDING,
  WET,
  ALREADY_TIGHT,
  RELEASED_EARLY,
  NO_SHOULDER
}
