package org.rodtong.makeup;

import org.jspecify.annotations.Nullable;
import org.rodtong.calibration.TorqueCurve;
import org.rodtong.units.Pressure;
import org.rodtong.units.Speed;
import org.rodtong.units.Temperature;
import org.rodtong.units.Torque;

/**
 * The basis of one pull.
 *
 * @param stopAt the torque to stop at: the window's target, except in a trial pull
 * @param curveSpeed the speed at which the curve's points were taken; zero for a static curve
 * @param curveOil the oil's temperature that the curve holds for
 */
public record Setup(
    Equipment rig,
    Rod rod,
    Window window,
    Torque stopAt,
    TorqueCurve curve,
    Speed curveSpeed,
    @Nullable Temperature curveOil) {

  double targetNm() {
    return window.target().si();
  }

  /** Returns the drive torque: what the tong would hold at this pressure, standing still. */
  double driveNm(Pressure pressure) {
    return curve.torqueAt(pressure).si();
  }

  /** Returns the drive torque that a difference in pressure makes, near zero. */
  double spanNm(Pressure difference) {
    return driveNm(difference) - driveNm(new Pressure(0));
  }
}
