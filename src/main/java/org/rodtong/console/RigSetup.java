package org.rodtong.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.rodtong.calibration.Calibration;
import org.rodtong.calibration.TorqueCurve;
import org.rodtong.job.Job;
import org.rodtong.job.RodString;
import org.rodtong.job.Taper;
import org.rodtong.makeup.Window;
import org.rodtong.qa.JobSummary;
import org.rodtong.report.pdf.Tone;
import org.rodtong.rod.Target;
import org.rodtong.station.Order;
import org.rodtong.station.PreJobCheck;
import org.rodtong.store.Jobs;
import org.rodtong.workshop.Rods;
import org.rodtong.workshop.Standing;

/** Before a run: the job, the tong and the pre-job check. */
final class RigSetup implements Screen {
  static final String JOB = "job";
  static final String TONG = "tong";
  private static final String CHECKED = "rig.checked";

  private final Desk desk;
  private final Notice notice;
  private final Notice loading;
  private final ComboBox<Jobs.Listed> jobs;
  private final ComboBox<Standing> tongs;
  private final Field window;
  private final CheckBox floating;
  private final VBox jobFacts = Ui.column();
  private final VBox tongFacts = Ui.column();
  private final VBox checkFacts = Ui.column();
  private final Label hardware = Ui.label("");
  private final Button edit;
  private final Button training;
  private final Button check;
  private final Button start;
  private final VBox node;
  private @Nullable Job job;

  /** A check holds only for the hardware, the tong, the gear and the target that it was made on. */
  private record Checked(List<Object> subject, PreJobCheck outcome) {}

  private record Choices(List<Jobs.Listed> jobs, List<Standing> tongs) {}

  RigSetup(Desk desk) {
    this.desk = desk;
    notice = new Notice(desk);
    loading = new Notice(desk);
    jobs = Form.box("rig.job", List.of(), listed -> QaScreen.title(desk, listed));
    jobs.setOnAction(event -> readJob());
    Form form = new Form(desk, 1);
    tongs = form.choice("rig.tong", List.of(), standing -> Standings.name(desk, standing.stored()));
    tongs.setOnAction(event -> showTong());
    window = form.text("rig.window").setSi(Window.DEFAULT_PERCENT).remembered("window");
    floating = form.check("rig.floating");
    floating.setSelected(Boolean.parseBoolean(desk.preferences().get("floating_coupling")));
    floating.setOnAction(
        event -> desk.preferences().set("floating_coupling", "" + floating.isSelected()));
    edit = Keys.on(KeyCode.F7, notice.button("rig.edit_job", () -> edit(job)));
    training =
        Keys.on(
            KeyCode.F8,
            notice.button(
                "rig.training_job",
                () -> notice.run(RigWelcome.trainingJob(desk), made -> shown())));
    check = Keys.on(KeyCode.F5, notice.button("rig.check", this::check, "big"));
    start = Keys.on(KeyCode.F3, notice.button("rig.start", this::start, "big", "accent"));
    Button create = Keys.on(KeyCode.F6, notice.button("rig.new_job", () -> edit(null)));
    Button change =
        Keys.on(KeyCode.F9, desk.button("rig.change", () -> desk.shell().show(Page.HARDWARE)));
    HBox steps =
        Ui.across(
            Ui.shared(
                step(
                    "rig.step.job",
                    Ui.shared(jobs),
                    Ui.flow(create, edit, training),
                    loading,
                    jobFacts)),
            Ui.wide(step("rig.step.tong", form, tongFacts), 23),
            Ui.wide(step("rig.step.check", checkFacts), 25));
    node =
        Ui.styled(
            Ui.column(
                Ui.grown(steps),
                notice,
                Ui.row(change, Ui.shared(hardware), check, Ui.wide(start, 14))),
            "screen",
            "gloved");
  }

  private VBox step(String key, Node... content) {
    return Ui.card(desk.label(key, "heading"), Ui.grown(Ui.scrolled(Ui.column(content))));
  }

  @Override
  public Node node() {
    return node;
  }

  @Override
  public void shown() {
    Rigs rigs = desk.shell().rigs();
    hardware.setText(rigs.describe(desk));
    Ui.present(training, rigs.isTraining());
    notice.clear();
    desk.tong().takeEnded(RigProcedure.class).ifPresent(this::ended);
    job = null;
    enable();
    loading.run(
        desk.reading(
            database ->
                new Choices(new Jobs(database).list(), Standings.current(database, desk.units()))),
        this::offer);
  }

  private void ended(TongSession session) {
    if (session.procedure() instanceof CheckProcedure trial) {
      desk.shell().drafts().remove(CHECKED);
      trial
          .outcome()
          .ifPresent(
              outcome ->
                  desk.shell().drafts().put(CHECKED, new Checked(subject(trial.order()), outcome)));
    }
    Stream.of(session.partingAlarm(), session.problem())
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(text -> notice.tell(desk.said(text), Tone.BAD));
  }

  private void offer(Choices choices) {
    String lastJob = desk.preferences().get(JOB);
    String lastTong = desk.preferences().get(TONG);
    String lastGear = desk.preferences().get("gear");
    List<Jobs.Listed> newestFirst = new ArrayList<>(choices.jobs());
    Collections.reverse(newestFirst);
    jobs.getItems().setAll(newestFirst);
    jobs.setValue(
        newestFirst.stream()
            .min(Comparator.comparing(listed -> !listed.reference().equals(lastJob)))
            .orElse(null));
    tongs.getItems().setAll(choices.tongs());
    // A tong that was not chosen by a person could be another than the one on the rig.
    List<Standing> known =
        choices.tongs().stream()
            .filter(one -> calibration(one).tong().name().equals(lastTong))
            .toList();
    tongs.setValue(
        known.stream()
            .filter(one -> known.size() == 1 || calibration(one).gear().equals(lastGear))
            .findFirst()
            .orElse(null));
    showTong();
    readJob();
  }

  private static Calibration calibration(Standing standing) {
    return standing.stored().calibration();
  }

  private void readJob() {
    Jobs.Listed listed = jobs.getValue();
    job = null;
    enable();
    if (listed == null) {
      jobFacts.getChildren().setAll(desk.label("rig.no_job", "muted"));
      return;
    }
    loading.run(
        desk.reading(database -> new Jobs(database).read(listed).job()),
        read -> {
          job = read;
          desk.preferences().set(JOB, listed.reference());
          jobFacts.getChildren().setAll(describe(read));
          enable();
        });
  }

  private List<Node> describe(Job read) {
    RodString string = read.plan().string();
    if (!string.known()) {
      return List.of(Ui.callout(desk.text("rig.no_string"), Tone.CAUTION));
    }
    String progress = desk.text("rig.progress", new JobSummary(read).inString(), string.rods());
    StringBar bar = new StringBar(desk);
    bar.show(read);
    return List.of(
        Ui.label(read.complete() ? desk.text("rig.complete") : progress),
        bar,
        JobEditor.summary(desk, string),
        Ui.facts(JobEditor.details(desk, read.plan().details())));
  }

  private void showTong() {
    Standing standing = tongs.getValue();
    if (standing == null) {
      tongFacts
          .getChildren()
          .setAll(
              tongs.getItems().isEmpty() ? List.of(desk.label("rig.no_tong", "muted")) : List.of());
    } else {
      TorqueCurve curve = calibration(standing).curveAt(null);
      desk.preferences().set(TONG, calibration(standing).tong().name());
      desk.preferences().set("gear", calibration(standing).gear());
      tongFacts
          .getChildren()
          .setAll(
              Standings.callout(desk, standing),
              Ui.label(
                  desk.text("rig.range", curve.lowestTorque(), curve.highestTorque()), "muted"));
    }
    enable();
  }

  private void showCheck() {
    checkFacts
        .getChildren()
        .setAll(
            desk.shell().drafts().get(CHECKED) instanceof Checked checked && isChosen(checked)
                ? CheckFindings.of(desk, checked.outcome())
                : List.of(desk.label("rig.check.hint", "muted")));
  }

  private List<Object> subject(Order order) {
    return Arrays.asList(desk.shell().rigs().chosen(), order.tong(), order.gear(), order.target());
  }

  private boolean isChosen(Checked checked) {
    Taper taper = job == null ? null : job.next().taper();
    return taper != null
        && tongs.getValue() != null
        && checked.subject().equals(subject(order(taper.target(), 0)));
  }

  private void enable() {
    showCheck();
    boolean ready = job != null && job.next().taper() != null && tongs.getValue() != null;
    edit.setDisable(job == null);
    check.setDisable(!ready);
    start.setDisable(!ready);
  }

  private void edit(@Nullable Job old) {
    String reference = old == null ? "" : jobs.getValue().reference();
    notice.run(
        progress -> Rods.catalogue(desk.folder()),
        catalogue ->
            new JobEditor(desk, catalogue, old)
                .open(
                    reference,
                    saved -> {
                      desk.preferences().set(JOB, old == null ? saved.name() : reference);
                      shown();
                    }));
  }

  private Order order(@Nullable Target target, double windowPercent) {
    Calibration calibration = calibration(tongs.getValue());
    return new Order(
        calibration.tong().name(),
        calibration.gear(),
        target,
        windowPercent,
        null,
        floating.isSelected());
  }

  private void check() {
    Taper taper = Objects.requireNonNull(Objects.requireNonNull(job).next().taper());
    desk.tong()
        .start(
            desk, new CheckProcedure(job, order(taper.target(), window.positive()), desk.units()));
  }

  private void start() {
    desk.tong()
        .start(
            desk,
            new MakeupProcedure(
                jobs.getValue().reference(),
                Objects.requireNonNull(job),
                order(null, window.positive()),
                desk.units()));
    desk.shell().inBackground(desk.preferences()::save);
  }
}
