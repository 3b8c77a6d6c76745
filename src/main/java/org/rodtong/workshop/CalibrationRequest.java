package org.rodtong.workshop;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rodtong.calibration.Conditions;
import org.rodtong.calibration.Model;
import org.rodtong.calibration.Point;
import org.rodtong.calibration.Provenance;
import org.rodtong.calibration.Validity;
import org.rodtong.calibration.Weights;

/**
 * Points to be fitted, with the names that the user gave.
 *
 * @param gear null for the tong's only gear
 * @param reference the registered test coupling's name
 * @param sensor the registered pressure sensor's name
 */
public record CalibrationRequest(
    String tong,
    @Nullable String gear,
    List<Point> points,
    Model model,
    Weights weights,
    Conditions conditions,
    @Nullable String reference,
    @Nullable String sensor,
    Provenance provenance,
    Validity validity) {

  /** Returns a request for static points, with every choice at its default. */
  public static CalibrationRequest of(String tong, List<Point> points, Provenance provenance) {
    return new CalibrationRequest(
        tong,
        null,
        points,
        Model.AUTO,
        Weights.AUTO,
        Conditions.STATIC,
        null,
        null,
        provenance,
        Validity.USUAL);
  }
}
