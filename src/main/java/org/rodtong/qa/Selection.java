package org.rodtong.qa;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rodtong.job.Arming;
import org.rodtong.job.Joint;
import org.rodtong.job.Text;
import org.rodtong.problem.BadInputException;
import org.rodtong.store.Database;
import org.rodtong.store.Entry;
import org.rodtong.store.Jobs;
import org.rodtong.store.Progress;
import org.rodtong.store.StoredJob;

/** Some of a log's joints. They are read one job at a time, so any number fits in memory. */
public final class Selection {
  /** Takes a job, and those of its joints that were selected. */
  public interface Visitor<E extends Exception> {
    void visit(StoredJob job, List<Joint> joints) throws E;
  }

  private final Jobs jobs;
  private final @Nullable StoredJob only;
  private final List<Jobs.Listed> listed;
  private final @Nullable String tong;
  private final @Nullable String calibration;

  /**
   * Selects the joints that meet every condition that is not null. Refuses an unknown job or
   * calibration.
   *
   * @param calibration its id, or at least six digits that begin it
   */
  public Selection(
      Database database,
      @Nullable String job,
      @Nullable String tong,
      @Nullable String calibration) {
    this.jobs = new Jobs(database);
    this.tong = tong;
    this.calibration = calibration == null ? null : wholeId(database, calibration);
    this.only = job == null ? null : jobs.read(job);
    if (only != null) {
      listed = List.of();
    } else if (this.calibration != null) {
      listed = jobs.withCalibration(this.calibration);
    } else {
      listed = tong == null ? jobs.list() : jobs.withTong(tong);
    }
  }

  private static String wholeId(Database database, String id) {
    return database
        .ledger()
        .find(id)
        .map(Entry::id)
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no calibration '%s'. Give at least the first six digits of its id."
                        .formatted(Text.line(id))));
  }

  /** Returns whether a single job was named. */
  public boolean oneJob() {
    return only != null;
  }

  /** Returns what was selected, such as "job W-12, tong T-1". */
  public String describe() {
    return (only == null ? "all jobs" : "job " + only.job().name())
        + (tong == null ? "" : ", tong " + Text.line(tong))
        + (calibration == null ? "" : ", calibration " + calibration);
  }

  public <E extends Exception> void forEach(String stage, Progress progress, Visitor<E> visitor)
      throws E {
    if (only != null) {
      visit(only, visitor);
    }
    for (int index = 0; index < listed.size(); index++) {
      progress.at(stage, index, listed.size());
      visit(jobs.read(listed.get(index)), visitor);
    }
  }

  private <E extends Exception> void visit(StoredJob job, Visitor<E> visitor) throws E {
    visitor.visit(job, job.job().joints().stream().filter(this::takes).toList());
  }

  private boolean takes(Joint joint) {
    Arming arming = joint.pull().arming();
    return (tong == null || tong.equals(arming.tong()))
        && (calibration == null || calibration.equals(arming.calibration()));
  }
}
