package org.rodtong.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.rodtong.makeup.Verdict;
import org.rodtong.qa.JobSummary;
import org.rodtong.store.Database;
import org.rodtong.store.Jobs;
import org.rodtong.testing.PullingProcess;
import org.rodtong.testing.PullingProcess.Step;

/**
 * Kills a process that stores pulls, at random moments, and after each kill holds the log against
 * what the process had reported. The argument is the number of kills.
 */
public final class KillBenchmark {
  private KillBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int kills = args.length > 0 ? Integer.parseInt(args[0]) : 200;
    Random random = new Random(1);
    Map<String, Integer> moments = new TreeMap<>();
    try (Scratch scratch = new Scratch()) {
      long startUpMs = 1;
      for (int kill = 0; kill < kills; kill++) {
        long started = System.nanoTime();
        try (PullingProcess child = new PullingProcess(scratch.folder(), null)) {
          if (kill % 5 == 4) {
            // Opening the log and recovering from the last kill must be safe to cut short too.
            Thread.sleep(random.nextLong(startUpMs));
          } else {
            child.await(Step.ARMED);
            startUpMs = Duration.ofNanos(System.nanoTime() - started).toMillis();
            Thread.sleep(random.nextInt(250));
          }
          Step last = child.killAndCheck();
          moments.merge(last == null ? "STARTING" : last.name(), 1, Integer::sum);
        }
      }
      try (Database database = Database.openForReading(scratch.folder())) {
        JobSummary job = new JobSummary(new Jobs(database).read(PullingProcess.JOB).job());
        System.out.printf(
            "%d kills, by the last step reported: %s%n%d joints stored and %d pulls aborted. No"
                + " reported joint was lost, and the log verified after every kill.%n",
            kills, moments, job.count(Verdict.ACCEPTED), job.count(Verdict.ABORTED));
      }
    }
  }
}
