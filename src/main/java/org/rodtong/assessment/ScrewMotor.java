package org.rodtong.assessment;

import static org.rodtong.worksheet.Measure.AREA;
import static org.rodtong.worksheet.Measure.COUNT;
import static org.rodtong.worksheet.Measure.LENGTH;
import static org.rodtong.worksheet.Measure.NUMBER;
import static org.rodtong.worksheet.Measure.PRESSURE;
import static org.rodtong.worksheet.Measure.SPEED;
import static org.rodtong.worksheet.Measure.STRESS;
import static org.rodtong.worksheet.Measure.TORQUE;

import org.rodtong.units.Area;
import org.rodtong.units.Force;
import org.rodtong.units.Length;
import org.rodtong.units.Pressure;
import org.rodtong.units.Speed;
import org.rodtong.units.Stress;
import org.rodtong.units.Torque;
import org.rodtong.worksheet.InputException;

/**
 * A downhole screw motor at work, as its flexible shaft feels it.
 *
 * @param stallFactor the torque at stall over the working torque
 * @param contactArea Sk, the projection of the contact lines
 * @param flowArea S, the open section of the power section
 * @param contourDiameter Dk, across the roots of the stator's lobes
 * @param pitch t, of the rotor's helix
 * @param rotorLobes z2; the stator has one more
 * @param hours that the shaft must last
 */
public record ScrewMotor(
    Torque torque,
    double stallFactor,
    Pressure pressureDrop,
    Length eccentricity,
    Area contactArea,
    Area flowArea,
    Length contourDiameter,
    Length pitch,
    int rotorLobes,
    Speed speed,
    double hours) {

  public ScrewMotor {
    Require.within("torque", TORQUE.of(torque), 1, 1e6);
    Require.within("stall-factor", NUMBER.of(stallFactor), 1, 10);
    Require.within("pressure-drop", PRESSURE.of(pressureDrop), 0.01, 100);
    Require.within("contour-diameter", LENGTH.of(contourDiameter), 5, 1000);
    Require.within("eccentricity", LENGTH.of(eccentricity), 0.01, 250);
    if (4 * eccentricity.si() >= contourDiameter.si()) {
      throw new InputException("eccentricity", "no_rotor", LENGTH.of(contourDiameter.si() / 4));
    }
    Require.within("contact-area", AREA.of(contactArea), 0.1, 1e4);
    Require.within("flow-area", AREA.of(flowArea), 0.01, 1e4);
    Require.within("pitch", LENGTH.of(pitch), 10, 1e4);
    Require.within("rotor-lobes", COUNT.of(rotorLobes), 1, 20);
    Require.within("speed", SPEED.of(speed), 1, 5000);
    Require.within("hours", NUMBER.of(hours), 0.1, 1e6);
  }

  public Torque stallTorque() {
    return torque.times(stallFactor);
  }

  /** F = P·(Sk + z2·S). */
  public Force axialForce() {
    return new Force(pressureDrop.si() * (contactArea.si() + rotorLobes * flowArea.si()));
  }

  /** (Dk − 4e)·t²·P/(4π). */
  public Torque tiltingMoment() {
    return new Torque(
        (contourDiameter.si() - 4 * eccentricity.si())
            * pitch.si()
            * pitch.si()
            * pressureDrop.si()
            / (4 * Math.PI));
  }

  /** N = 60·z1·n·hours. */
  public double cycles() {
    return 60 * (rotorLobes + 1) * speed.rpm() * hours;
  }

  /** d = ∛(16·M_stall·safety/(π·τy)). */
  public Length shaftDiameter(Stress shearYield, double safety) {
    Require.within("shear-yield", STRESS.of(shearYield), 30, 2000);
    Require.within("safety", NUMBER.of(safety), 1, 10);
    return new Length(Math.cbrt(16 * stallTorque().si() * safety / (Math.PI * shearYield.si())));
  }
}
