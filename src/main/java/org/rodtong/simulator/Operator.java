package org.rodtong.simulator;

import java.util.random.RandomGenerator;

/** The hand on the lever: pulls when the tong is ready, and lets go some time after it stops. */
final class Operator {
  private static final double STALL_PATIENCE_SECONDS = 0.6;

  private final RandomGenerator random;
  private boolean holding;
  private double pullAtSeconds = Double.NaN;
  private double letGoAtSeconds = Double.NaN;
  private double restedAtSeconds;
  private double lastMovedSeconds;
  private double extraHoldSeconds;

  Operator(RandomGenerator random) {
    this.random = random;
  }

  boolean holding() {
    return holding;
  }

  /** Keeps the operator from starting the next joint just yet. */
  void keepBusyUntil(double seconds) {
    restedAtSeconds = Math.max(restedAtSeconds, seconds);
  }

  /** Makes the operator slow to let go after the next stop. */
  void holdOnFor(double seconds) {
    extraHoldSeconds = seconds;
  }

  /**
   * Acts on what can be seen from the rig floor.
   *
   * @param ready whether the tong is permitted to run
   * @param moving whether the jaw is turning
   * @param distracted whether the operator lets go now, whatever the tong does
   * @param pauseSeconds between letting go and being ready for the next joint
   */
  void act(
      double nowSeconds, boolean ready, boolean moving, boolean distracted, double pauseSeconds) {
    if (!holding) {
      waitToPull(nowSeconds, ready);
      return;
    }
    if (moving) {
      lastMovedSeconds = nowSeconds;
      // A jaw that moves again under a running tong has not stalled after all.
      letGoAtSeconds = ready ? Double.NaN : letGoAtSeconds;
    }
    double stillSeconds = nowSeconds - lastMovedSeconds;
    boolean stopped = stillSeconds > (ready ? STALL_PATIENCE_SECONDS : 0.02);
    if (stopped && Double.isNaN(letGoAtSeconds)) {
      letGoAtSeconds = nowSeconds + random.nextDouble(0.15, 0.35) + extraHoldSeconds;
      extraHoldSeconds = 0;
    }
    if (distracted || nowSeconds >= letGoAtSeconds) {
      holding = false;
      letGoAtSeconds = Double.NaN;
      restedAtSeconds = nowSeconds + pauseSeconds;
    }
  }

  private void waitToPull(double nowSeconds, boolean ready) {
    if (!ready || nowSeconds < restedAtSeconds) {
      pullAtSeconds = Double.NaN;
    } else if (Double.isNaN(pullAtSeconds)) {
      pullAtSeconds = nowSeconds + random.nextDouble(0.15, 0.35);
    } else if (nowSeconds >= pullAtSeconds) {
      holding = true;
      pullAtSeconds = Double.NaN;
      // The jaw takes a moment to start, which is no stop.
      lastMovedSeconds = nowSeconds + 0.3;
    }
  }
}
