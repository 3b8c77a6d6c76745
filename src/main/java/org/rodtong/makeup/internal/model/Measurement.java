package org.rodtong.makeup.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * The readings of one step of the filter.
 *
 * @param riseNmPerSecond of the drive over the last swing or so; NaN unless it is needed
 * @param samples how many pressure samples the drive is the mean of
 * @param timingSeconds the standard deviation of their time
 * @param periodSeconds between the input module's samples
 * @param turn null if the rig has no encoder
 */
public record Measurement(
    double seconds,
    double driveNm,
    double riseNmPerSecond,
    int samples,
    double timingSeconds,
    double periodSeconds,
    @Nullable Turn turn) {

  /**
   * An encoder's reading.
   *
   * @param rad the jaw has turned this far, and less than one step more
   * @param changed whether the count is new
   */
  public record Turn(double seconds, double rad, double stepRad, boolean changed) {}
}
