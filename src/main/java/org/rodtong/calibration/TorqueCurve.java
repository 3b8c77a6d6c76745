package org.rodtong.calibration;

import org.rodtong.units.Pressure;
import org.rodtong.units.Torque;

/**
 * The torque that a tong holds at a pressure: T = constant + linear·p + quadratic·p², with T in N·m
 * and p in MPa. It rises throughout its valid range.
 *
 * @param lowest the lowest pressure that the calibration covers
 * @param highest the highest pressure that the calibration covers
 */
public record TorqueCurve(
    double constant, double linear, double quadratic, Pressure lowest, Pressure highest) {

  /**
   * Returns the torque at a pressure. Outside the valid range the curve continues along its
   * tangent, so that a whole pull can be followed. A target there is refused: see {@link #covers}.
   */
  public Torque torqueAt(Pressure pressure) {
    double p = pressure.megapascals();
    double inside = Math.max(lowest.megapascals(), Math.min(highest.megapascals(), p));
    return new Torque(
        constant + (linear + quadratic * inside) * inside + slopeAt(inside) * (p - inside));
  }

  /** The inverse of {@link #torqueAt}. */
  public Pressure pressureFor(Torque torque) {
    double low = lowest.megapascals();
    double inside = Math.max(lowestTorque().si(), Math.min(highestTorque().si(), torque.si()));
    double rise = inside - lowestTorque().si();
    double slope = slopeAt(low);
    // This form of the root keeps its digits as the quadratic term goes to zero.
    double p = low + 2 * rise / (slope + Math.sqrt(slope * slope + 4 * quadratic * rise));
    return Pressure.ofMegapascals(p + (torque.si() - inside) / slopeAt(p));
  }

  public Torque lowestTorque() {
    return torqueAt(lowest);
  }

  public Torque highestTorque() {
    return torqueAt(highest);
  }

  public boolean covers(Torque torque) {
    return torque.si() >= lowestTorque().si() && torque.si() <= highestTorque().si();
  }

  private double slopeAt(double megapascals) {
    return linear + 2 * quadratic * megapascals;
  }
}
