package org.rodtong.qa;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rodtong.job.Joint;
import org.rodtong.store.Calibrations;
import org.rodtong.store.Calibrations.Check;
import org.rodtong.store.Calibrations.Waiver;
import org.rodtong.store.Database;
import org.rodtong.store.Dated;
import org.rodtong.store.StoredCalibration;
import org.rodtong.units.Dimension;
import org.rodtong.units.UnitSystem;

/**
 * A calibration on which joints of a job were made.
 *
 * @param stored null if this log does not hold it
 * @param remarks each field check and each override of its expiry, in words
 * @param failed whether it ever failed a field check
 */
public record CalibrationUse(
    String id,
    @Nullable StoredCalibration stored,
    List<Joint> joints,
    List<String> remarks,
    boolean failed) {

  /** Returns the calibrations of some joints, in the order of their first use. */
  public static List<CalibrationUse> of(Database database, List<Joint> joints) {
    Map<String, List<Joint>> byId =
        joints.stream()
            .collect(
                Collectors.groupingBy(
                    joint -> joint.pull().arming().calibration(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Calibrations calibrations = new Calibrations(database);
    return byId.entrySet().stream()
        .map(use -> of(calibrations, use.getKey(), use.getValue()))
        .toList();
  }

  private static CalibrationUse of(Calibrations calibrations, String id, List<Joint> joints) {
    StoredCalibration stored = calibrations.find(id).orElse(null);
    List<String> remarks = new ArrayList<>();
    boolean failed = false;
    if (stored != null) {
      for (Dated<Check> check : calibrations.checks(stored)) {
        boolean passed = check.value().verification().passed();
        failed |= !passed;
        remarks.add(
            "Field check of %s %s: worst error %s %%."
                .formatted(
                    Words.time(check.time()),
                    passed ? "passed" : "FAILED",
                    Words.signed(
                        OptionalDouble.of(100 * check.value().verification().worstError()))));
      }
      for (Dated<Waiver> waiver : calibrations.waivers(stored)) {
        remarks.add(
            "Its expiry was overridden on %s by %s: %s"
                .formatted(
                    Words.time(waiver.time()), waiver.value().name(), waiver.value().reason()));
      }
    }
    return new CalibrationUse(id, stored, joints, remarks, failed);
  }

  /** Returns the id that the certificate carries, with the date and the curve. */
  public String describe(UnitSystem units) {
    if (stored == null) {
      return id + ", which is not on record here";
    }
    return "%s of %s, T in %s and p in %s: %s"
        .formatted(
            stored.origin(),
            stored.calibration().provenance().date(),
            Dimension.TORQUE.shownIn(units).symbol(),
            Dimension.PRESSURE.shownIn(units).symbol(),
            stored.calibration().fit().equation(units));
  }

  /** Returns what a customer should know about this calibration before trusting its joints. */
  public Optional<String> concern() {
    String name =
        "Calibration " + StoredCalibration.shortened(stored == null ? id : stored.origin());
    if (stored == null) {
      return Optional.of(name + " is not on record here.");
    }
    return failed ? Optional.of(name + " has failed a field check.") : Optional.empty();
  }
}
