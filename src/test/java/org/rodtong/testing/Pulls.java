package org.rodtong.testing;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.time.Duration;
import java.util.List;
import org.rodtong.job.Arming;
import org.rodtong.makeup.Finding;
import org.rodtong.makeup.JointResult;
import org.rodtong.makeup.Verdict;
import org.rodtong.makeup.Window;
import org.rodtong.rod.Catalogue;
import org.rodtong.rod.Target;
import org.rodtong.rod.TargetRequest;
import org.rodtong.store.Database;
import org.rodtong.store.Draft;
import org.rodtong.store.JobRun;
import org.rodtong.units.Angle;
import org.rodtong.units.Length;
import org.rodtong.units.Speed;
import org.rodtong.units.Temperature;
import org.rodtong.units.Torque;
import org.rodtong.units.UnitSystem;

/** Made-up pulls, for tests of the record that need no tong. */
public final class Pulls {
  public static final Finding CROSSED =
      new Finding("cross_thread", "The torque rose early.", "Back it out and look at the thread.");

  private Pulls() {}

  public static Target target(String size) {
    return Catalogue.standard().target(TargetRequest.ofGrade(size, "D"), UnitSystem.SI);
  }

  /** Stores a stand-in for a calibration, and returns its id. */
  public static String calibration(Database database, String tong) {
    return database
        .ledger()
        .append(new Draft("stand-in", tong, 1, JsonNodeFactory.instance.objectNode().put("n", 1)))
        .id();
  }

  public static Arming arming(String tong, Target target, String calibration) {
    Window window = Window.around(target.torque(), 5, target.maximum());
    return new Arming(
        tong, "low", "Test rig", true, target, window, null, calibration, new Torque(14.5));
  }

  public static JointResult accepted(double torqueNm) {
    return result(Verdict.ACCEPTED, List.of(), torqueNm, 8.2);
  }

  public static JointResult rejected(double torqueNm) {
    return result(Verdict.REJECTED, List.of(CROSSED), torqueNm, 3.1);
  }

  public static JointResult result(
      Verdict verdict, List<Finding> reasons, double torqueNm, double displacementMm) {
    return new JointResult(
        verdict,
        reasons,
        List.of(),
        new Torque(torqueNm),
        new Torque(torqueNm / 31),
        new Torque(torqueNm * 0.913),
        new Torque(torqueNm * 1.007),
        Duration.ofNanos(4_312_345_678L),
        Duration.ofNanos(412_345_678L),
        Speed.ofRpm(29.7),
        new Angle(displacementMm / 19.05),
        Length.ofMillimetres(displacementMm),
        new Temperature(41.5));
  }

  /** Stores a pull in the steps that the control loop takes. */
  public static JobRun.Recorded store(JobRun run, Arming arming, JointResult result, byte[] trace) {
    run.arm(arming);
    run.begin(arming);
    return run.record(arming, result, trace, null);
  }
}
