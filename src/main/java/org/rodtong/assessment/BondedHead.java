package org.rodtong.assessment;

import static org.rodtong.worksheet.Measure.LENGTH;
import static org.rodtong.worksheet.Measure.MODULUS;
import static org.rodtong.worksheet.Measure.NUMBER;

import org.rodtong.units.Length;
import org.rodtong.units.Stress;
import org.rodtong.worksheet.InputException;

/**
 * A composite rod glued into a rigid sleeve, and twisted at its free end.
 *
 * @param wall half the diameter for a solid rod
 * @param freeLength from the sleeve's mouth to where the torque is applied
 * @param transverseShear the modulus G′ for shear across the wall
 * @param adhesiveShear the adhesive's shear modulus G0
 */
public record BondedHead(
    Length diameter,
    Length wall,
    Length bondLength,
    Length freeLength,
    Length adhesiveThickness,
    Stress modulus,
    double poisson,
    Stress transverseShear,
    Stress adhesiveShear) {
  private static final int COARSEST = 64;
  private static final int FINEST = 4096;
  private static final double TOLERANCE = 1e-4;

  /**
   * A solution that no longer depends on its mesh.
   *
   * @param meshChange the relative change of the peak when the mesh was last halved
   */
  public record Converged(BondStress stress, double meshChange) {}

  public BondedHead {
    Require.within("diameter", LENGTH.of(diameter), 1, 1000);
    if (wall.si() > diameter.si() / 2 * (1 + 1e-9)) {
      throw new InputException("wall", "wall_above_radius", LENGTH.of(diameter.si() / 2));
    }
    double millimetres = diameter.millimetres();
    Require.within("wall", LENGTH.of(wall), millimetres / 2000, millimetres);
    Require.within("bond-length", LENGTH.of(bondLength), millimetres / 100, 100 * millimetres);
    Require.within("free-length", LENGTH.of(freeLength), millimetres / 100, 1000 * millimetres);
    Require.within("adhesive-thickness", LENGTH.of(adhesiveThickness), 0.001, 10);
    Require.within("modulus", MODULUS.of(modulus), 0.5, 1000);
    Require.within("poisson", NUMBER.of(poisson), 0, 0.5);
    Require.within("transverse-shear-modulus", MODULUS.of(transverseShear), 0.05, 500);
    Require.within("adhesive-shear-modulus", MODULUS.of(adhesiveShear), 0.001, 100);
  }

  /** Halves the mesh until the peak stays within 0.01 %, and the torques balance as closely. */
  public Converged solve() {
    BondStress coarse = solve(COARSEST);
    for (int elements = 2 * COARSEST; elements <= FINEST; elements *= 2) {
      BondStress fine = solve(elements);
      double change = Math.abs(fine.peak().bond() / coarse.peak().bond() - 1);
      if (change < TOLERANCE && Math.abs(fine.imbalance()) < TOLERANCE) {
        return new Converged(fine, change);
      }
      coarse = fine;
    }
    throw new InputException("adhesive-thickness", "no_convergence");
  }

  /** Solves with this many elements, a multiple of four, in the sleeve, and as many outside it. */
  BondStress solve(int elements) {
    return new ShellSolver(this, elements).solve();
  }

  /**
   * Returns the peak bond stress in Pa for each N·m by shear-lag theory, in which sections turn as
   * a whole: τ = T·λ·tanh(λ·c)/(2π·r²), with λ² = 2π·r³·G0/(t·G·J) at the outer radius r.
   */
  public double shearLagPeak() {
    double outer = diameter.si() / 2;
    double polar = Math.PI / 2 * (Math.pow(outer, 4) - Math.pow(outer - wall.si(), 4));
    double shear = modulus.si() / (2 * (1 + poisson));
    double decay =
        Math.sqrt(
            2
                * Math.PI
                * Math.pow(outer, 3)
                * adhesiveShear.si()
                / (adhesiveThickness.si() * shear * polar));
    return decay * Math.tanh(decay * bondLength.si()) / (2 * Math.PI * outer * outer);
  }
}
