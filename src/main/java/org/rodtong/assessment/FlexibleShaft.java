package org.rodtong.assessment;

import static org.rodtong.worksheet.Measure.LENGTH;
import static org.rodtong.worksheet.Measure.MODULUS;
import static org.rodtong.worksheet.Measure.STRESS;

import org.rodtong.units.Force;
import org.rodtong.units.Length;
import org.rodtong.units.Stress;
import org.rodtong.units.Torque;
import org.rodtong.worksheet.InputException;

/** The solid shaft that joins a screw motor's orbiting rotor to its spindle, clamped at both. */
public record FlexibleShaft(ScrewMotor motor, Length diameter, Length length, Stress modulus) {
  /** The end moment should stay under this share of the rotor's tilting moment. */
  public static final double MOST_MOMENT_SHARE = 0.05;

  private static final double FATIGUE_SAFETY = 1.5;
  private static final double THRUST_AT_STALL = 2;

  public FlexibleShaft {
    Require.within("diameter", LENGTH.of(diameter), 1, 2000);
    Require.within("length", LENGTH.of(length), diameter.millimetres(), 30_000);
    Require.within("modulus", MODULUS.of(modulus), 10, 1000);
  }

  /** Refuses a shaft that would yield at work or at stall, since the formulas are elastic. */
  public void requireElastic(Stress yieldStrength, Stress shearYield) {
    Require.within("yield", STRESS.of(yieldStrength), 50, 3000);
    Stress stall = shear().times(motor.stallFactor());
    if (stall.si() > shearYield.si() * (1 + 1e-9)) {
      throw new InputException(
          "diameter", "stall_above_yield", STRESS.of(stall), STRESS.of(shearYield));
    }
    double peak = meanEquivalent().si() + amplitude().si();
    if (peak > yieldStrength.si()) {
      throw new InputException(
          "diameter", "shaft_above_yield", STRESS.of(peak), STRESS.of(yieldStrength));
    }
  }

  /** σ = F/A. */
  public Stress compression() {
    return new Stress(motor.axialForce().si() / (Math.PI * diameter.si() * diameter.si() / 4));
  }

  /** F·e/W. */
  public Stress thrustAmplitude() {
    return new Stress(motor.axialForce().si() * motor.eccentricity().si() / sectionModulus());
  }

  /** 3·e·d·E/l². */
  public Stress bendingAmplitude() {
    return new Stress(
        3 * motor.eccentricity().si() * diameter.si() * modulus.si() / Math.pow(length.si(), 2));
  }

  public Stress amplitude() {
    return new Stress(thrustAmplitude().si() + bendingAmplitude().si());
  }

  /** U = 12·e·E·I/l³. */
  public Force sideForce() {
    return new Force(12 * motor.eccentricity().si() * rigidity() / Math.pow(length.si(), 3));
  }

  /** U·l/2. */
  public Torque endMoment() {
    return new Torque(sideForce().si() * length.si() / 2);
  }

  public double momentShare() {
    return endMoment().si() / motor.tiltingMoment().si();
  }

  /** τ = M/Wp. */
  public Stress shear() {
    return new Stress(motor.torque().si() / (2 * sectionModulus()));
  }

  /** σm = √(σ² + 4τ²). */
  public Stress meanEquivalent() {
    return new Stress(Math.hypot(compression().si(), 2 * shear().si()));
  }

  /** (σm − σa)/(σm + σa). */
  public double cycleRatio() {
    return (meanEquivalent().si() - amplitude().si()) / (meanEquivalent().si() + amplitude().si());
  }

  /** C = 0.26 − 0.03·(lg N − 6). */
  public double corrosionFactor() {
    return 0.26 - 0.03 * (Math.log10(motor.cycles()) - 6);
  }

  /** 1.5·σa/C + σm. */
  public Stress neededStrength() {
    return new Stress(
        FATIGUE_SAFETY * amplitude().si() / corrosionFactor() + meanEquivalent().si());
  }

  /** 9·π²·E·I/l². */
  public Force bucklingLoad() {
    return new Force(9 * Math.PI * Math.PI * rigidity() / Math.pow(length.si(), 2));
  }

  /** Returns the buckling load over the thrust at stall, 2·F. */
  public double bucklingMargin() {
    return bucklingLoad().si() / (THRUST_AT_STALL * motor.axialForce().si());
  }

  private double sectionModulus() {
    return Math.PI * Math.pow(diameter.si(), 3) / 32;
  }

  private double rigidity() {
    return modulus.si() * sectionModulus() * diameter.si() / 2;
  }
}
