package org.rodtong.report.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rodtong.calibration.Calibration;
import org.rodtong.calibration.Instrument;
import org.rodtong.job.Arming;
import org.rodtong.job.Joint;
import org.rodtong.qa.CalibrationUse;
import org.rodtong.qa.Words;
import org.rodtong.store.StoredCalibration;
import org.rodtong.units.Torque;

/** What a job's report says of each calibration. */
record CalibrationFacts(Words words) {
  Map<String, String> of(CalibrationUse use) {
    Map<String, String> facts = new LinkedHashMap<>();
    Arming first = use.joints().get(0).pull().arming();
    facts.put("Tong", "%s, gear %s".formatted(first.tong(), first.gear()));
    facts.put(
        "Joints", Words.ranges(use.joints().stream().map(joint -> joint.pull().number()).toList()));
    facts.put("Calibration", use.describe(words.units()));
    StoredCalibration record = use.stored();
    List<String> remarks = new ArrayList<>(use.remarks());
    if (record != null) {
      Calibration calibration = record.calibration();
      Instrument reference = calibration.reference();
      facts.put(
          "Valid until",
          calibration.validUntil() + (calibration.simulated() ? " (SIMULATED)" : ""));
      if (reference != null) {
        facts.put(
            "Reference",
            reference.name()
                + (reference.certificate() == null
                    ? ""
                    : ", certificate " + reference.certificate()));
      }
      remarks.addAll(calibration.warnings());
    }
    facts.put("Uncertainty (k = 2)", uncertainties(use));
    facts.put("Remarks", String.join("\n", remarks));
    facts.values().removeIf(String::isEmpty);
    return facts;
  }

  /** Returns the largest uncertainty that each target was armed with. */
  private String uncertainties(CalibrationUse use) {
    Map<Double, Double> largest = new TreeMap<>();
    for (Joint joint : use.joints()) {
      Arming arming = joint.pull().arming();
      Torque uncertainty = arming.uncertainty();
      if (uncertainty != null) {
        largest.merge(arming.window().target().si(), uncertainty.si(), Math::max);
      }
    }
    return String.join(
        ", ",
        largest.entrySet().stream()
            .map(
                at ->
                    "±%s at %s"
                        .formatted(
                            words.number(new Torque(at.getValue())),
                            new Torque(at.getKey()).format(words.units())))
            .toList());
  }
}
