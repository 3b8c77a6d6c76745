package org.rodtong.simulator;

/** Ways in which the simulated pressure sensor fails. */
public enum SensorFault {
  NONE,
  FROZEN,
  NOT_A_NUMBER,
  OUT_OF_RANGE,

  /** One sample is wrong by several MPa, either way. */
  SPIKE,

  /** The zero runs away at 0.5–2 MPa a second, either way, and settles 1 MPa off. */
  DRIFT
}
