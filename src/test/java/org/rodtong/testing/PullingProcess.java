package org.rodtong.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.rodtong.job.Arming;
import org.rodtong.makeup.JointResult;
import org.rodtong.makeup.Verdict;
import org.rodtong.store.Database;
import org.rodtong.store.JobRun;
import org.rodtong.store.Jobs;
import org.rodtong.store.Learned;
import org.rodtong.store.Progress;
import org.rodtong.store.StoredJob;
import org.rodtong.store.Verification;

/** A child process that stores pulls as the control loop does, until it is killed. */
public final class PullingProcess implements AutoCloseable {
  public static final String JOB = "W-1";
  public static final String TONG = "T-1";

  /** The steps of a pull. The child prints each one once its call has returned. */
  public enum Step {
    ARMED,
    BEGUN,
    RECORDED
  }

  private final Path folder;
  private final Process process;
  private final BufferedReader said;
  private final List<String> lines = new ArrayList<>();

  /** Starts the child, which stands still at the first {@code halt} if that is not null. */
  public PullingProcess(Path folder, Step halt) throws IOException {
    this.folder = folder;
    // A killed process leaves SQLite's unpacked library behind, so that goes into the folder too.
    process =
        new ProcessBuilder(
                Jvm.command(
                    List.of(
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-Dorg.sqlite.tmpdir=" + Files.createDirectories(folder.resolve("native"))),
                    PullingProcess.class,
                    folder,
                    String.valueOf(halt)))
            .redirectErrorStream(true)
            .start();
    said = process.inputReader(UTF_8);
  }

  /** Waits until the child has reported a step once more. */
  public void await(Step step) throws IOException {
    for (String line = said.readLine(); line != null; line = said.readLine()) {
      lines.add(line);
      if (line.startsWith(step.name())) {
        return;
      }
    }
    throw new AssertionError("The child ended: " + lines);
  }

  /**
   * Sends SIGKILL, then holds the log against all that the child had reported.
   *
   * @return the last step that it had reported, or null if none
   */
  public Step killAndCheck() throws IOException, InterruptedException {
    assertThat(process.isAlive()).as("alive until killed").isTrue();
    // Unlike the process's own method, the handle's leaves the pipe open to be read.
    process.toHandle().destroyForcibly();
    process.waitFor();
    said.lines().forEach(lines::add);
    assertThat(Verification.of(folder, List.of(), Progress.NONE).flaw()).isNull();
    if (lines.isEmpty()) {
      return null;
    }
    try (Database database = Database.openForReading(folder)) {
      StoredJob stored = new Jobs(database).read(JOB);
      for (String line : lines) {
        if (step(line) == Step.RECORDED) {
          assertThat(isWhole(stored, pull(line))).as(line).isTrue();
        }
      }
      String last = lines.get(lines.size() - 1);
      checkLast(stored, step(last), pull(last));
      assertThat(Verification.of(folder, List.of(), Progress.NONE).flaw()).isNull();
      return step(last);
    }
  }

  /** The kill may fall between a step's commit and its report, so the log may be one step on. */
  private static void checkLast(StoredJob stored, Step step, int pull) {
    int pulls = stored.job().joints().size();
    assertThat(pulls).isBetween(step == Step.ARMED ? pull - 1 : pull, pull);
    if (pulls == pull && step != Step.RECORDED) {
      boolean aborted = stored.job().joint(pull).pull().result().verdict() == Verdict.ABORTED;
      assertThat(aborted || (step == Step.BEGUN && isWhole(stored, pull))).isTrue();
    }
  }

  private static boolean isWhole(StoredJob stored, int pull) {
    return stored.job().joint(pull).pull().result().equals(result(pull))
        && Arrays.equals(stored.trace(pull).orElseThrow(), trace(pull));
  }

  private static Step step(String line) {
    return Step.valueOf(line.split(" ")[0]);
  }

  private static int pull(String line) {
    return Integer.parseInt(line.split(" ")[1]);
  }

  private static JointResult result(int pull) {
    return Pulls.accepted(650 + pull % 17);
  }

  private static byte[] trace(int pull) {
    byte[] trace = new byte[6000];
    new Random(pull).nextBytes(trace);
    return trace;
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    try (Stream<Path> left = Files.list(folder.resolve("native"))) {
      left.forEach(file -> file.toFile().delete());
    }
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    try (Database database = Database.open(Path.of(args[0]));
        JobRun run = JobRun.open(database, JOB, TONG)) {
      Arming arming = Pulls.arming(TONG, Pulls.target("3/4"), Pulls.calibration(database, TONG));
      while (!System.out.checkError()) {
        int pull = run.job().next().pull();
        run.arm(arming);
        report(Step.ARMED, pull, args[1]);
        run.begin(arming);
        report(Step.BEGUN, pull, args[1]);
        run.record(arming, result(pull), trace(pull), new Learned(1, new byte[40]));
        report(Step.RECORDED, pull, args[1]);
      }
    }
  }

  private static void report(Step step, int pull, String halt)
      throws IOException, InterruptedException {
    System.out.write((step + " " + pull + "\n").getBytes(UTF_8));
    System.out.flush();
    if (step.name().equals(halt)) {
      System.in.read();
    }
    Thread.sleep(1);
  }
}
