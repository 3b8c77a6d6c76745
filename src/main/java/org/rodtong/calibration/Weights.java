package org.rodtong.calibration;

/** How much each point counts in a fit. */
public enum Weights {
  /** By the points' own uncertainties if they have any, and otherwise equally. */
  AUTO,
  EQUAL,
  /** For scatter that is a fixed share of the reading. */
  RELATIVE,
  /** By the points' own uncertainties, in one axis or both. */
  STATED
}
