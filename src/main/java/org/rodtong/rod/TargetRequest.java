package org.rodtong.rod;

import org.jspecify.annotations.Nullable;
import org.rodtong.units.Stress;
import org.rodtong.units.Torque;

/**
 * What the user said about a joint. The steel is a grade or a yield strength. A torque or a table
 * takes the formula's place, and then the steel may be left out.
 *
 * @param size as typed: 19, 19mm, 3/4
 * @param grade as typed, in Latin or Cyrillic letters
 */
public record TargetRequest(
    String size,
    @Nullable String grade,
    @Nullable Stress yieldStrength,
    @Nullable Torque torque,
    @Nullable TorqueTable table,
    Friction friction) {

  public static TargetRequest ofGrade(String size, String grade) {
    return new TargetRequest(size, grade, null, null, null, Friction.USUAL);
  }

  public static TargetRequest ofYield(String size, Stress yieldStrength) {
    return new TargetRequest(size, null, yieldStrength, null, null, Friction.USUAL);
  }

  public static TargetRequest ofTorque(String size, Torque torque) {
    return new TargetRequest(size, null, null, torque, null, Friction.USUAL);
  }
}
