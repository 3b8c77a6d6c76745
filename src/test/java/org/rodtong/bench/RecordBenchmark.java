package org.rodtong.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.rodtong.Main;
import org.rodtong.job.Plan;
import org.rodtong.job.RodString;
import org.rodtong.job.Taper;
import org.rodtong.makeup.Strategy;
import org.rodtong.qa.Export;
import org.rodtong.qa.Selection;
import org.rodtong.rod.Catalogue;
import org.rodtong.rod.Target;
import org.rodtong.rod.TargetRequest;
import org.rodtong.simulator.Defect;
import org.rodtong.store.BulkJobs;
import org.rodtong.store.Database;
import org.rodtong.store.Jobs;
import org.rodtong.store.Progress;
import org.rodtong.store.Verification;
import org.rodtong.testing.Jvm;
import org.rodtong.testing.Pulls;
import org.rodtong.testing.SteppedJob;
import org.rodtong.units.Length;
import org.rodtong.units.Stress;
import org.rodtong.units.UnitSystem;

/**
 * Grows one log in jobs of 500 pulls, and at each size times what QA does with it, beside plain
 * SQLite or SHA-256 over the same data. The arguments are the sizes, in pulls.
 */
public final class RecordBenchmark {
  private static final int PULLS_IN_A_JOB = 500;
  private static final int PULLS_WITH_TRACES = 100_000;
  private static final int DISTINCT_PULLS = 50;
  private static final int JOBS_OPENED = 21;

  private final Path folder;
  private final Path file;
  private final List<BulkJobs.Made> pulls = new ArrayList<>();
  private final Target target =
      Catalogue.standard()
          .target(TargetRequest.ofYield("3/4", Stress.ofMegapascals(700)), UnitSystem.SI);
  private int jobs;

  private RecordBenchmark(Path folder) {
    this.folder = folder;
    this.file = folder.resolve("rodtong.db");
    SteppedJob tong = SteppedJob.typical(Strategy.SLOW_THEN_DUMP).learn(3);
    for (int pull = 0; pull < DISTINCT_PULLS; pull++) {
      SteppedJob.Made made = pull % 25 == 12 ? tong.pull(Defect.JAW_SLIP) : tong.pull();
      pulls.add(new BulkJobs.Made(made.result(), made.recording().encode()));
    }
  }

  public static void main(String[] args) throws Exception {
    System.out.printf("Heap limit: %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
    try (Scratch scratch = new Scratch()) {
      RecordBenchmark benchmark = new RecordBenchmark(scratch.folder());
      for (String size : args.length > 0 ? args : new String[] {"100000", "1000000"}) {
        benchmark.growTo(Integer.parseInt(size));
        benchmark.timeOneJob();
        benchmark.timeTheWholeLog();
      }
    }
  }

  private void growTo(int size) throws IOException {
    long before = file.toFile().length();
    int jobsBefore = jobs;
    Plan plan =
        Plan.NONE.with(
            new RodString(
                List.of(new Taper(target, false, PULLS_IN_A_JOB, Taper.USUAL_ROD, null)),
                new Length(0)));
    long traceBytes = 0;
    try (Database database = Database.open(folder)) {
      for (; jobs < size / PULLS_IN_A_JOB; jobs++) {
        List<BulkJobs.Made> made = new ArrayList<>();
        for (int pull = 0; pull < PULLS_IN_A_JOB; pull++) {
          BulkJobs.Made one = pulls.get(pull % DISTINCT_PULLS);
          boolean traced = jobs * PULLS_IN_A_JOB < PULLS_WITH_TRACES;
          traceBytes += traced ? one.trace().length : 0;
          made.add(traced ? one : new BulkJobs.Made(one.result(), null));
        }
        String tong = "T-" + jobs % 10;
        BulkJobs.add(
            database,
            "W-" + jobs,
            plan,
            Pulls.arming(tong, target, Pulls.calibration(database, tong)),
            made);
      }
    }
    double added = (jobs - jobsBefore) * PULLS_IN_A_JOB;
    System.out.printf(
        Locale.ROOT,
        "%n%,d pulls in %,d MB. Each pull added took %.2f kB, of which its trace is %.2f kB.%n",
        jobs * PULLS_IN_A_JOB,
        Files.size(file) / 1_000_000,
        (Files.size(file) - before) / added / 1e3,
        traceBytes / added / 1e3);
  }

  private void timeOneJob() throws Exception {
    double[] opens = new double[JOBS_OPENED];
    double[] plain = new double[JOBS_OPENED];
    for (int sample = 0; sample < JOBS_OPENED; sample++) {
      String name = "W-" + sample * (jobs - 1) / (JOBS_OPENED - 1);
      opens[sample] =
          seconds(
              () -> {
                try (Database database = Database.openForReading(folder)) {
                  return assertThat(new Jobs(database).read(name).job().joints())
                      .hasSize(PULLS_IN_A_JOB);
                }
              });
      String query =
          "SELECT * FROM entry WHERE chain = (SELECT chain FROM entry WHERE kind = 'job' AND"
              + " subject = '"
              + name
              + "')";
      plain[sample] = seconds(() -> dump(query, Writer.nullWriter()));
    }
    Arrays.sort(opens);
    Arrays.sort(plain);
    row("Open a job, median", opens[JOBS_OPENED / 2], "SELECT of its rows", plain[JOBS_OPENED / 2]);
    row(
        "Open a job, slowest",
        opens[JOBS_OPENED - 1],
        "SELECT of its rows",
        plain[JOBS_OPENED - 1]);
    double startUp =
        seconds(() -> command("job", "list", "--data", folder.resolve("none").toString()));
    String data = folder.toString();
    row(
        "'job show', whole process",
        seconds(() -> command("job", "show", "--job", "W-0", "--data", data)),
        "on an empty log",
        startUp);
    String pdf = folder.resolve("report.pdf").toString();
    row(
        "'report', whole process",
        seconds(() -> command("report", "--job", "W-0", "--out", pdf, "--data", data)),
        "on an empty log",
        startUp);
  }

  private void timeTheWholeLog() throws Exception {
    Path csv = folder.resolve("all.csv");
    whole(
        "Verify everything",
        () -> assertThat(Verification.of(folder, List.of(), Progress.NONE).intact()).isTrue());
    whole("  SHA-256 of the file", this::hashTheFile);
    whole(
        "Export everything to CSV",
        () -> {
          try (Database database = Database.openForReading(folder)) {
            Export all =
                new Export(
                    new Selection(database, null, null, null), UnitSystem.SI, false, Progress.NONE);
            return assertThat(all.to(csv, Export.Format.CSV).joints())
                .isEqualTo(jobs * PULLS_IN_A_JOB);
          }
        });
    whole(
        "  dump of the raw rows",
        () -> {
          try (Writer out = Files.newBufferedWriter(csv)) {
            return dump("SELECT * FROM entry", out);
          }
        });
    Files.delete(csv);
  }

  /** Processor time for each pull shows whether the growth is linear, even on a busy machine. */
  private void whole(String what, Callable<?> work) throws Exception {
    long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    double seconds = seconds(work);
    double micros = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e3;
    System.out.printf(
        Locale.ROOT,
        "  %-28s %8.3f s   %.1f us of processor time a pull%n",
        what,
        seconds,
        micros / (jobs * PULLS_IN_A_JOB));
  }

  private Object hashTheFile() throws Exception {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    try (InputStream in = Files.newInputStream(file)) {
      return in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    }
  }

  private Object dump(String query, Writer out) throws SQLException, IOException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        ResultSet rows = connection.createStatement().executeQuery(query)) {
      int columns = rows.getMetaData().getColumnCount();
      while (rows.next()) {
        for (int column = 1; column <= columns; column++) {
          out.append(rows.getString(column)).append(column < columns ? ',' : '\n');
        }
      }
      return out;
    }
  }

  /** Runs the product in a new Java process, with the launcher's options and a 256 MB heap. */
  private static Object command(Object... args) throws IOException, InterruptedException {
    List<String> line = Jvm.command(List.of("@.mvn/runtime.options", "-Xmx256m"), Main.class, args);
    Process process = new ProcessBuilder(line).redirectErrorStream(true).start();
    List<String> said = process.inputReader().lines().toList();
    return assertThat(process.waitFor()).as("%s", said).isZero();
  }

  private static double seconds(Callable<?> work) throws Exception {
    long started = System.nanoTime();
    work.call();
    return (System.nanoTime() - started) / 1e9;
  }

  private static void row(String what, double seconds, String baseline, double baselineSeconds) {
    System.out.printf(
        Locale.ROOT, "  %-28s %8.3f s   %-22s %8.3f s%n", what, seconds, baseline, baselineSeconds);
  }
}
