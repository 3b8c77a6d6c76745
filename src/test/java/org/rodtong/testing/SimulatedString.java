package org.rodtong.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.rodtong.makeup.Strategy;
import org.rodtong.rod.Target;
import org.rodtong.simulator.Defect;
import org.rodtong.simulator.RodSpec;
import org.rodtong.store.Calibrations;
import org.rodtong.store.Database;
import org.rodtong.store.JobRun;
import org.rodtong.units.Pressure;

/** Stores a job whose pulls the real controller made on the stepped simulator. */
public final class SimulatedString {
  public static final String JOB = "Долина-12";

  private SimulatedString() {}

  /** Makes up two tapers of so many rods each, with a bad joint at the given pulls. */
  public static void makeUp(Path data, int rods, Map<Integer, Defect> defects) {
    Path points = data.resolve("points.csv");
    SteppedJob tong = SteppedJob.typical(Strategy.SLOW_THEN_DUMP);
    StringBuilder text = new StringBuilder("pressure (MPa),torque (Nm)\n");
    for (int megapascals = 2; megapascals <= 14; megapascals += 2) {
      text.append(
          megapascals
              + ","
              + Math.round(tong.tong.stallTorque(Pressure.ofMegapascals(megapascals)).si())
              + "\n");
    }
    try {
      Files.writeString(points, text);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
    Run fitted = Run.rodtong("calibrate", "fit", points, "--tong", "T-12", "--data", data);
    assertThat(fitted.status()).as(fitted.err()).isZero();
    String taper = "size=%s,grade=D,count=%d,length=25ft,card-min=7mm,card-max=9mm";
    Run created =
        Run.rodtong(
            "job",
            "create",
            "--job",
            JOB,
            "--well",
            "Долина 12",
            "--customer",
            "Замовник",
            "--rig",
            "Rig 7",
            "--crew",
            "Day shift",
            "--taper",
            taper.formatted("3/4", rods),
            "--taper",
            taper.formatted("7/8", rods),
            "--data",
            data);
    assertThat(created.status()).as(created.err()).isZero();
    try (Database database = Database.open(data);
        JobRun run = JobRun.open(database, JOB, "T-12")) {
      String calibration = new Calibrations(database).of("T-12").get(0).id();
      while (!run.job().complete() && run.job().next().attempt() < 5) {
        Target target = run.job().next().taper().target();
        if (!tong.rods.target().equals(target.torque())) {
          tong.changeRods(RodSpec.typical(target.torque()));
        }
        Defect defect = defects.get(run.job().next().pull());
        SteppedJob.Made made = defect == null ? tong.pull() : tong.pull(defect);
        run.record(
            Pulls.arming("T-12", target, calibration),
            made.result(),
            made.recording().encode(),
            null);
      }
    }
  }
}
