package org.rodtong.console;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.rodtong.job.Job;
import org.rodtong.station.Order;
import org.rodtong.station.TrainingRecords;

/** The first start: the simulated rig is one press away. */
final class RigWelcome implements Screen {
  private final VBox node;

  RigWelcome(Desk desk) {
    Notice notice = new Notice(desk);
    Button simulate =
        notice.button(
            "rig.try",
            () -> notice.run(trainingJob(desk), job -> start(desk, job)),
            "accent",
            "big");
    Button real = desk.button("rig.real", () -> desk.shell().show(Page.HARDWARE), "big");
    Node badge = Ui.word(desk.text("common.simulated"), "badge");
    HBox offers =
        Ui.across(
            Ui.wide(
                Ui.card(
                    Ui.row(desk.label("rig.try.title", "heading"), Ui.gap(), badge),
                    desk.label("rig.try.hint"),
                    Ui.gap(),
                    Keys.on(KeyCode.F3, simulate)),
                32),
            Ui.wide(
                Ui.card(
                    desk.label("rig.real.title", "heading"),
                    desk.label("rig.real.hint"),
                    Ui.gap(),
                    Keys.on(KeyCode.F9, real)),
                32));
    node =
        Ui.styled(
            Ui.column(
                desk.label("rig.welcome", "display"),
                desk.label("rig.welcome.hint", "lead", "muted"),
                Ui.styled(offers, "centred", "offers"),
                Ui.wide(notice, 65),
                desk.label("common.limits", "muted", "hint")),
            "screen",
            "empty-state");
  }

  /** Returns the work that calibrates the simulated tong, if need be, and creates a job for it. */
  static Work<Job> trainingJob(Desk desk) {
    return desk.writing(
        (database, progress) -> {
          TrainingRecords.calibrate(
              database, desk.shell().rigs().training().profile(), desk.units(), progress);
          Job job = TrainingRecords.createJob(database, "Training", 20, desk.units());
          desk.preferences().set(RigSetup.JOB, job.name());
          desk.preferences().set(RigSetup.TONG, TrainingRecords.TONG);
          return job;
        });
  }

  private static void start(Desk desk, Job job) {
    desk.shell().rigs().choose(Rigs.TRAINING);
    desk.tong()
        .start(
            desk,
            new MakeupProcedure(
                job.name(), job, Order.of(TrainingRecords.TONG, null), desk.units()));
  }

  @Override
  public Node node() {
    return node;
  }
}
