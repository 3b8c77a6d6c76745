package org.rodtong.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.rodtong.driver.Profile;
import org.rodtong.simulator.TongSpec;
import org.rodtong.units.Pressure;

/** The files that a user would bring to a simulated tong. */
public final class RigFiles {
  private RigFiles() {}

  /** Stores the tong's stall points as its calibration, through the command line. */
  public static void calibrate(Path data, String name, TongSpec tong, boolean simulated) {
    calibrate(data, name, tong, simulated, 2);
  }

  /** The same, with the six points this many megapascals apart. */
  public static void calibrate(
      Path data, String name, TongSpec tong, boolean simulated, double apart) {
    StringBuilder points = new StringBuilder(simulated ? "Simulated points\n" : "");
    points.append("pressure_mpa,torque_nm\n");
    for (int step = 1; step <= 6; step++) {
      double scatter = step % 2 == 0 ? 0.5 : -0.5;
      points
          .append(apart * step)
          .append(',')
          .append(tong.stallTorque(Pressure.ofMegapascals(apart * step)).si() + scatter)
          .append('\n');
    }
    Run fit =
        Run.rodtong(
            "calibrate",
            "fit",
            write(data.resolve(name + ".csv"), points.toString()),
            "--tong",
            name,
            "--data",
            data);
    if (fit.status() != 0) {
      throw new AssertionError(fit);
    }
  }

  /**
   * Returns a shipped profile's text for another port, with time limits so wide that a busy test
   * machine cannot trip them.
   */
  public static String patientProfile(String shipped, int port) {
    return Profile.shippedText(shipped)
        .replace("port = 1502", "port = " + port)
        .replaceAll("timeout_ms = \\d+", "timeout_ms = 500")
        .replaceAll("frozen_after_ms = \\d+", "frozen_after_ms = 500");
  }

  /** Returns a profile's text without one of its tables, such as {@code inputs.lever}. */
  public static String without(String profile, String table) {
    return profile.replaceAll("(?s)\\[" + table + "\\].*?(\n\n|$)", "");
  }

  public static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  /** Returns the command line that makes up 3/4 rods of job J on tong T. */
  public static Object[] makeup(Path data, Path profile, Object... more) {
    return Stream.concat(
            Stream.of(
                "makeup",
                "--profile",
                profile,
                "--tong",
                "T",
                "--job",
                "J",
                "--size",
                "3/4",
                "--data",
                data),
            Stream.of(more))
        .toArray();
  }
}
