package org.rodtong.assessment;

import org.rodtong.units.Force;
import org.rodtong.units.Length;
import org.rodtong.units.Stress;

/**
 * The top of a taper, which gathers the stress cycles that the polished rod's cycles cause there.
 */
public final class RodSection {
  /** Steel at 7,850 kg/m³, and 8.5 % more for upsets and couplings. */
  private static final double WEIGHT_N_PER_M3 = 7850 * 9.80665 * 1.085;

  private final double areaM2;
  private final Force weightAbove;
  private final Spectrum amplitudes = new Spectrum();

  public RodSection(Length diameter, Force weightAbove) {
    this(area(diameter), weightAbove);
  }

  private RodSection(double areaM2, Force weightAbove) {
    this.areaM2 = areaM2;
    this.weightAbove = weightAbove;
  }

  /** Returns a section for a record that already holds its stresses, in Pa. */
  public static RodSection ofStresses() {
    return new RodSection(1, new Force(0));
  }

  /** Returns the weight in air of a run of steel rods. */
  public static Force weight(Length diameter, Length length) {
    return new Force(WEIGHT_N_PER_M3 * area(diameter) * length.si());
  }

  /**
   * Adds a cycle between two loads in N, as the fully reversed amplitude √(σmax·σa) of Oding and of
   * Smith, Watson and Topper. A cycle that never pulls does no harm.
   */
  public void add(double lowest, double highest, double count) {
    double amplitude = (highest - lowest) / 2 / areaM2;
    amplitudes.add(Math.sqrt(Math.max(0, stressPa(highest)) * amplitude), count);
  }

  /** Returns the stress under a load in N. */
  public Stress stress(double load) {
    return new Stress(stressPa(load));
  }

  public Force weightAbove() {
    return weightAbove;
  }

  /** Returns the fully reversed amplitudes so far, in Pa. */
  public Spectrum amplitudes() {
    return amplitudes;
  }

  private double stressPa(double load) {
    return (load - weightAbove.si()) / areaM2;
  }

  private static double area(Length diameter) {
    return Math.PI * diameter.si() * diameter.si() / 4;
  }
}
