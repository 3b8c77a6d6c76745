package org.rodtong.calibration;

import org.rodtong.units.Torque;

/**
 * A point beside its curve.
 *
 * @param residual the measured torque less the curve's
 * @param outlier whether it lies too far out to be chance; it is still in the fit
 */
public record FittedPoint(Point point, Torque residual, boolean outlier) {}
