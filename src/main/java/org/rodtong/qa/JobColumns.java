package org.rodtong.qa;

import java.util.List;
import org.rodtong.job.Job;

/** The columns of a workbook's sheets of jobs, and of what people entered into them. */
final class JobColumns {
  record Entered(Job job, Chronicle.Line line) {}

  static final List<Column<Job>> JOB =
      List.of(
          Column.of("job", Job::name),
          Column.of("well", job -> job.plan().details().well()),
          Column.of("customer", job -> job.plan().details().customer()),
          Column.of("rig", job -> job.plan().details().rig()),
          Column.of("crew", job -> job.plan().details().crew()),
          Column.of("lubricant", job -> job.plan().details().lubricant()),
          Column.of("simulated", Job::simulated),
          Column.of("pulls", job -> job.joints().size()),
          Column.of("concerns", job -> new JobSummary(job).concerns()),
          Column.of("job_id", job -> job.identity().id()),
          Column.of("head", job -> job.identity().head()));

  static final List<Column<Entered>> ENTRY =
      List.of(
          Column.of("job", entered -> entered.job().name()),
          Column.of("time", entered -> entered.line().time()),
          Column.of("kind", entered -> entered.line().kind()),
          Column.of("joint", entered -> entered.line().pull() == 0 ? null : entered.line().pull()),
          Column.of("by", entered -> entered.line().by()),
          Column.of("text", entered -> entered.line().text()));

  private JobColumns() {}
}
