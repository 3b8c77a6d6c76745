package org.rodtong.makeup.internal.control;

/** Why a pull ended. */
public enum Stop {
  /** The controller judged that the joint would end at its target. */
  TARGET,

  /** The tong stood on its relief valve. */
  STALLED,

  /** The pressure passed what the window or the tong allows. */
  LIMIT,

  /** The jaw kept turning while the torque rose too little. */
  SLOPE_FELL,

  /** The pressure fell faster than a turning joint can let it. */
  PRESSURE_FELL,

  /** The operator let go. */
  RELEASED,

  TIMEOUT,
  FAULT
}
