package org.rodtong.workshop;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rodtong.calibration.Calibration;
import org.rodtong.calibration.OilRange;
import org.rodtong.calibration.Point;
import org.rodtong.calibration.Tong;
import org.rodtong.calibration.TorqueCurve;
import org.rodtong.problem.BadInputException;
import org.rodtong.units.Pressure;
import org.rodtong.units.Quantity;
import org.rodtong.units.Torque;
import org.rodtong.units.UnitSystem;

/** The targets that a tong's rating and its calibration allow. */
record Coverage(Tong tong, Calibration calibration, UnitSystem units) {
  /** Returns why the tong may not be used for a target, and what to do, or nothing if it may. */
  Optional<String> objection(Torque target) {
    if (tong.ratedTorque() != null && target.si() > tong.ratedTorque().si()) {
      return say(
          "Tong %s is rated for %s, below the target of %s. Use a larger tong.",
          tong.ratedTorque(), target);
    }
    // The curve moves with the oil's temperature, and must cover the target wherever it goes.
    OilRange oil = calibration.fit().oil();
    TorqueCurve cold = calibration.curveAt(oil == null ? null : oil.coldest());
    TorqueCurve warm = calibration.curveAt(oil == null ? null : oil.warmest());
    Torque top = new Torque(Math.min(cold.highestTorque().si(), warm.highestTorque().si()));
    Torque bottom = new Torque(Math.max(cold.lowestTorque().si(), warm.lowestTorque().si()));
    if (!(target.si() <= top.si())) {
      return say(
          "Tong %s is calibrated up to %s, below the target of %s. Calibrate it to a higher"
              + " pressure.",
          top, target);
    }
    if (target.si() < bottom.si()) {
      return say(
          "Tong %s is calibrated down to %s, above the target of %s. Calibrate it from a lower"
              + " pressure.",
          bottom, target);
    }
    Pressure needed = calibration.curveAt(null).pressureFor(target);
    if (tong.ratedPressure() != null && needed.si() > tong.ratedPressure().si()) {
      return say(
          "Tong %s is rated for %s, and the target needs %s. Use a lower gear or a larger tong.",
          tong.ratedPressure(), needed);
    }
    return Optional.empty();
  }

  /**
   * Refuses a point that is half as much again as the tong's rating, which is a slip of the pen.
   */
  static void refuseFarAboveRating(Tong tong, List<Point> points, UnitSystem units) {
    for (Point point : points.stream().filter(Point::used).toList()) {
      refuseFarAbove(point, point.pressure(), tong.ratedPressure(), units);
      refuseFarAbove(point, point.torque(), tong.ratedTorque(), units);
    }
  }

  private static void refuseFarAbove(
      Point point, Quantity read, @Nullable Quantity rated, UnitSystem units) {
    if (rated != null && read.si() > 1.5 * rated.si()) {
      throw new BadInputException(
          "Row %d has %s, far above the tong's rating of %s. Check the reading and its unit."
              .formatted(point.row(), read.format(units), rated.format(units)));
    }
  }

  private Optional<String> say(String sentence, Quantity limit, Quantity wanted) {
    return Optional.of(
        sentence.formatted(calibration.subject(), limit.format(units), wanted.format(units)));
  }
}
