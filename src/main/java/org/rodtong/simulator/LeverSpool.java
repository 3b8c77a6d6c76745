package org.rodtong.simulator;

/** The tong's lever and its spool, worked through one joint as a {@link Handling} says. */
final class LeverSpool {
  private static final double RETURN_SECONDS = 0.02;
  private static final double REVERSE_OPENING_SECONDS = 0.05;

  /** A tong that will not turn back is given up on after this long. */
  private static final double LONGEST_REVERSE_SECONDS = 5;

  private final Handling handling;
  private final Easing easing;
  private double pulledSeconds;
  private double releasedSeconds = Double.NaN;
  private double easedSeconds = Double.POSITIVE_INFINITY;
  private double resumeSeconds = Double.NaN;
  private int pausesMade;
  private boolean finished;
  private double reverseFromRad = Double.NaN;
  private boolean reversed;

  LeverSpool(Handling handling, Easing easing, double nowSeconds) {
    this.handling = handling;
    this.easing = easing;
    pulledSeconds = nowSeconds;
  }

  /** Eases, pauses and goes on, as the jaw's angle and the time call for. */
  void work(double nowSeconds, double jawRad) {
    if (jawRad >= handling.easeRad()) {
      easedSeconds = Math.min(easedSeconds, nowSeconds);
    }
    if (isPaused() && nowSeconds >= resumeSeconds) {
      resumeSeconds = Double.NaN;
      releasedSeconds = Double.NaN;
      pulledSeconds = nowSeconds;
    } else if (isForward()
        && pausesMade < handling.pauses().size()
        && jawRad >= handling.pauses().get(pausesMade).atRad()) {
      resumeSeconds = nowSeconds + handling.pauses().get(pausesMade++).seconds();
      releasedSeconds = nowSeconds;
    }
  }

  /** Lets go for good. */
  void finish(double nowSeconds) {
    if (!finished) {
      finished = true;
      resumeSeconds = Double.NaN;
      releasedSeconds = isForward() ? nowSeconds : releasedSeconds;
    }
  }

  /** Reverses once the joint is finished, until the motor has turned far enough back. */
  void openJaw(double nowSeconds, double motorRad) {
    double reversingSeconds = nowSeconds - releasedSeconds - handling.reverseSeconds();
    if (finished && reversingSeconds >= 0 && !reversed) {
      reverseFromRad = Double.isNaN(reverseFromRad) ? motorRad : reverseFromRad;
      reversed =
          reverseFromRad - motorRad >= handling.reverseRad()
              || reversingSeconds > LONGEST_REVERSE_SECONDS;
    }
  }

  boolean isForward() {
    return Double.isNaN(releasedSeconds);
  }

  /** Returns whether the hand is still opening the lever, and so expects nothing of the jaw yet. */
  boolean isOpening(double nowSeconds) {
    return isForward() && nowSeconds - pulledSeconds < handling.leverSeconds();
  }

  boolean isPaused() {
    return !Double.isNaN(resumeSeconds);
  }

  boolean isFinished() {
    return finished;
  }

  boolean isReversing() {
    return !Double.isNaN(reverseFromRad) && !reversed;
  }

  /** Returns whether nothing is left to do for this joint. */
  boolean isDone() {
    return finished && (reversed || Double.isInfinite(handling.reverseSeconds()));
  }

  /** Returns how far the spool has opened the motor to the tank, from 0 to 1. */
  double neutral(double nowSeconds) {
    return isForward() ? 0 : Math.min(1, (nowSeconds - releasedSeconds) / RETURN_SECONDS);
  }

  /** Returns the share of the pump's flow that goes towards make-up. */
  double forwardShare(double nowSeconds) {
    double eased = Easing.SMOOTH.at((nowSeconds - easedSeconds) / handling.easeSeconds());
    return easing.at((nowSeconds - pulledSeconds) / handling.leverSeconds())
        * (1 - (1 - handling.easedShare()) * eased)
        * (1 - neutral(nowSeconds));
  }

  /** Returns the share of the pump's flow that goes towards break-out. */
  double reverseShare(double nowSeconds) {
    double reversingSeconds = nowSeconds - releasedSeconds - handling.reverseSeconds();
    return isReversing() ? Easing.SMOOTH.at(reversingSeconds / REVERSE_OPENING_SECONDS) : 0;
  }
}
