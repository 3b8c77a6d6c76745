package org.rodtong.assessment;

import static org.rodtong.worksheet.Measure.STRESS;
import static org.rodtong.worksheet.Measure.TORQUE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.rodtong.units.Length;
import org.rodtong.units.Stress;
import org.rodtong.units.Torque;

/**
 * The stresses in a bonded head, in Pa for each N·m. They grow in proportion to the torque.
 *
 * @param sections from the clamped end to the sleeve's mouth
 * @param bondShare of the torque, from the integral of the bond stress
 * @param clampShare of the torque, from the twist at the clamped end
 */
public record BondStress(List<Section> sections, double bondShare, double clampShare) {
  /**
   * The stresses at one place in the sleeve.
   *
   * @param middle the shear in the middle of the wall
   * @param outer the shear at its bonded face
   */
  public record Section(Length position, double bond, double middle, double outer) {
    /** Returns the shear from −1, the wall's inner face, to 1, its outer one. */
    public double shearAt(double height) {
      return middle + height * (outer - middle);
    }
  }

  public BondStress {
    sections = List.copyOf(sections);
  }

  /** Returns the section whose bond is the most stressed. */
  public Section peak() {
    return Collections.max(
        sections, Comparator.comparingDouble(section -> Math.abs(section.bond())));
  }

  /** Returns the section at a place in the sleeve, between the nodes of the mesh. */
  public Section at(Length position) {
    int next = 1;
    while (next < sections.size() - 1 && sections.get(next).position().si() < position.si()) {
      next++;
    }
    Section a = sections.get(next - 1);
    Section b = sections.get(next);
    double share = (position.si() - a.position().si()) / (b.position().si() - a.position().si());
    return new Section(
        position,
        a.bond() + share * (b.bond() - a.bond()),
        a.middle() + share * (b.middle() - a.middle()),
        a.outer() + share * (b.outer() - a.outer()));
  }

  /** Returns the share of the applied torque that the bond and the clamp leave unexplained. */
  public double imbalance() {
    return 1 - bondShare - clampShare;
  }

  /** Returns the torque at which the peak reaches the adhesive's strength. */
  public Torque capacity(Stress strength) {
    Require.within("strength", STRESS.of(strength), 0.1, 500);
    return new Torque(strength.si() / Math.abs(peak().bond()));
  }

  /** Returns the peak bond stress under a torque. */
  public Stress peakUnder(Torque torque) {
    Require.within("torque", TORQUE.of(torque), 0, 1e6);
    return new Stress(torque.si() * Math.abs(peak().bond()));
  }
}
