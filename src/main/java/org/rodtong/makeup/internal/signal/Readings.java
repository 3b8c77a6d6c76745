package org.rodtong.makeup.internal.signal;

/**
 * A pull's signals, as the model sees them.
 *
 * @param drive the calibration curve's torque at each pressure read, in N·m
 * @param angle of the jaw in rad, rising as it turns; empty if the rig has no encoder
 * @param noiseNm the standard deviation of one drive sample
 */
public record Readings(Series drive, Series angle, double noiseNm) {}
