package org.rodtong.console;

import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.rodtong.job.Job;
import org.rodtong.makeup.Verdict;
import org.rodtong.qa.CalibrationUse;
import org.rodtong.qa.JobSummary;
import org.rodtong.report.job.JointPlots;
import org.rodtong.report.pdf.Tone;

/** Where a job stands, and its torques against depth. */
final class QaSummary implements Screen {
  private final Node node;

  QaSummary(Desk desk, JobRecord record) {
    Job job = record.job();
    JobSummary summary = new JobSummary(job);
    HBox counts =
        Ui.across(
            tile(
                desk.text("qa.in_string"),
                summary.inString()
                    + (job.plan().string().known() ? " / " + job.plan().string().rods() : "")));
    for (Verdict verdict : Verdict.values()) {
      counts.getChildren().add(tile(desk.name("qa.count", verdict), "" + summary.count(verdict)));
    }
    VBox facts = Ui.column(Ui.warnings(desk, record.concerns()));
    if (job.joints().isEmpty()) {
      facts.getChildren().add(desk.label("qa.no_joints", "muted"));
    } else if (record.concerns().isEmpty() && record.intact()) {
      facts.getChildren().add(Ui.callout(desk.text("qa.sound"), Tone.GOOD));
    }
    facts.getChildren().add(Ui.facts(JobEditor.details(desk, job.plan().details())));
    for (CalibrationUse use : record.calibrations()) {
      facts
          .getChildren()
          .add(
              Ui.styled(
                  new VBox(
                      desk.label("qa.calibrations", "muted"),
                      Ui.label(desk.said(use.describe(desk.units())))),
                  "field"));
      use.remarks()
          .forEach(remark -> facts.getChildren().add(Ui.label(desk.said(remark), "muted")));
    }
    PlotView plot =
        new PlotView(desk, "qa-depth")
            .zoomable()
            .show(new JointPlots(desk.words()).alongTheString(job));
    node = Ui.across(Ui.shared(Ui.column(counts, plot)), Ui.wide(Ui.scrolled(facts), 28));
  }

  private static Node tile(String name, String value) {
    return Ui.styled(Ui.shared(new VBox(Ui.word(name, "muted"), Ui.word(value, "place"))), "tile");
  }

  @Override
  public Node node() {
    return node;
  }
}
