package org.rodtong.assessment;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.rodtong.units.Length;

/**
 * Solves the shell of a {@link BondedHead} under 1 N·m.
 *
 * <p>With u = (v, R·γ) its equations are u″ = K·u, where K changes at the sleeve's mouth. They are
 * stiff: a solution marched from one end is swamped by the growing exponential. So they are solved
 * all at once, by central differences on a mesh that is graded towards each end and the mouth.
 */
final class ShellSolver {
  private static final RealMatrix IDENTITY = MatrixUtils.createRealIdentityMatrix(2);

  /** R, in m. */
  private final double radius;

  /** h, in m. */
  private final double half;

  /** B = E·h/(1+ν). */
  private final double membrane;

  /** D = E·h³/(3(1+ν)). */
  private final double twisting;

  /** G0 over the adhesive's thickness, so that τ = −glue·v. */
  private final double glue;

  private final RealMatrix bonded;
  private final RealMatrix free;
  private final int mouth;
  private final double[] x;

  ShellSolver(BondedHead head, int elements) {
    half = head.wall().si() / 2;
    radius = head.diameter().si() / 2 - half;
    membrane = head.modulus().si() * half / (1 + head.poisson());
    twisting = membrane * half * half / 3;
    glue = head.adhesiveShear().si() / head.adhesiveThickness().si();
    double transverse = 5 * half * head.transverseShear().si() / 3;
    bonded = equations(transverse, glue);
    free = equations(transverse, 0);
    mouth = elements;
    x = new double[2 * elements + 1];
    grade(0, head.bondLength().si());
    grade(mouth, head.freeLength().si());
  }

  /** B·v″ = −Q/R − τ and D·γ″ = Q − h·τ, where Q = Λ·(γ − v/R). */
  private RealMatrix equations(double transverse, double bond) {
    double shear = transverse / radius;
    return MatrixUtils.createRealMatrix(
        new double[][] {
          {(shear / radius + bond) / membrane, -shear / radius / membrane},
          {radius * (half * bond - shear) / twisting, radius * shear / twisting}
        });
  }

  /** Lays nodes whose spacing grows evenly from the thinnest layer that the equations can have. */
  private void grade(int first, double length) {
    double decay = Math.sqrt(bonded.getTrace());
    double growth = Math.log1p(decay * length / 2);
    for (int node = 1; node <= mouth; node++) {
      double fromEnd = Math.expm1(growth * 2 * Math.min(node, mouth - node) / mouth) / decay;
      x[first + node] = x[first] + (2 * node <= mouth ? fromEnd : length - fromEnd);
    }
  }

  BondStress solve() {
    RealVector[] u = displacements();
    List<BondStress.Section> sections = new ArrayList<>();
    for (int node = 0; node <= mouth; node++) {
      RealVector slope = slope(u, node);
      // σ = S/(2h) + 3·H·z/(2h³)
      double middle = membrane * slope.getEntry(0) / (2 * half);
      double bending = 1.5 * twisting * slope.getEntry(1) / radius / (half * half);
      sections.add(
          new BondStress.Section(
              new Length(x[node]), glue * u[node].getEntry(0), middle, middle + bending));
    }
    // T = 2πR·(H + S·R), and dT/dx = 2πR·(R + h)·τ.
    RealVector clamp = slope(u, 0);
    double clampNm =
        2
            * Math.PI
            * (twisting * clamp.getEntry(1) + membrane * clamp.getEntry(0) * radius * radius);
    return new BondStress(
        sections, 2 * Math.PI * radius * (radius + half) * integral(sections), clampNm);
  }

  /** Eliminates the block-tridiagonal system from the clamp, as u[i] = link[i]·u[i+1]. */
  private RealVector[] displacements() {
    int last = x.length - 1;
    RealMatrix[] link = new RealMatrix[last];
    // The slope just left of a node is stiffness·u there, and the clamp has u = 0.
    link[0] = IDENTITY.scalarMultiply(0);
    RealMatrix stiffness = IDENTITY.scalarMultiply(1 / x[1]).add(bonded.scalarMultiply(x[1] / 2));
    for (int node = 1; node < last; node++) {
      double step = x[node + 1] - x[node];
      RealMatrix halfElement = (node < mouth ? bonded : free).scalarMultiply(step / 2);
      RealMatrix inside = stiffness.add(halfElement);
      link[node] = MatrixUtils.inverse(IDENTITY.add(inside.scalarMultiply(step)));
      stiffness = inside.multiply(link[node]).add(halfElement);
    }
    RealVector[] u = new RealVector[x.length];
    // At the free end S = 0 and H = T/(2πR).
    u[last] =
        MatrixUtils.inverse(stiffness)
            .operate(new ArrayRealVector(new double[] {0, 1 / (2 * Math.PI * twisting)}));
    for (int node = last - 1; node >= 0; node--) {
      u[node] = link[node].operate(u[node + 1]);
    }
    return u;
  }

  private RealVector slope(RealVector[] u, int node) {
    int other = node == 0 ? 1 : node - 1;
    double step = x[node] - x[other];
    return u[node]
        .subtract(u[other])
        .mapDivide(step)
        .add(bonded.operate(u[node]).mapMultiply(step / 2));
  }

  /** Simpson's rule. The trapezoid rule would balance these differences on any mesh at all. */
  private double integral(List<BondStress.Section> sections) {
    double sum = 0;
    for (int node = 0; node < mouth; node += 2) {
      double a = x[node + 1] - x[node];
      double b = x[node + 2] - x[node + 1];
      double weighted =
          (2 - b / a) * sections.get(node).bond()
              + (a + b) * (a + b) / (a * b) * sections.get(node + 1).bond()
              + (2 - a / b) * sections.get(node + 2).bond();
      sum += (a + b) / 6 * weighted;
    }
    return sum;
  }
}
