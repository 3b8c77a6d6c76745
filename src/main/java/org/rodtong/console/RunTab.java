package org.rodtong.console;

import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.rodtong.calibration.Weights;
import org.rodtong.problem.BadInputException;
import org.rodtong.report.pdf.Tone;
import org.rodtong.station.RunPlan;
import org.rodtong.units.Dimension;
import org.rodtong.units.Temperature;
import org.rodtong.units.Torque;
import org.rodtong.workshop.Calibrator;

/** A guided run: its set-up, and then the run itself. */
final class RunTab implements Screen {
  private final Desk desk;
  private final CalibrateScreen screen;
  private final StackPane pane = new StackPane();
  private final Notice notice;
  private final Notice loading;
  private final CalibrationFields fields;
  private final Field steps;
  private final Field repeats;
  private final Field preloads;
  private final Field bottom;
  private final Field top;
  private final Field warm;
  private final Label hardware = Ui.label("");
  private final Node setup;
  private @Nullable TongSession followed;
  private @Nullable RunLive live;

  RunTab(Desk desk, CalibrateScreen screen) {
    this.desk = desk;
    this.screen = screen;
    notice = new Notice(desk);
    loading = new Notice(desk);
    Form names = new Form(desk, 2);
    fields = new CalibrationFields(desk, names);
    RunPlan usual = RunPlan.STANDARD;
    Form plan = new Form(desk, 3);
    steps = plan.text("calibrate.run.steps").set("" + usual.steps()).kept();
    repeats = plan.text("calibrate.run.repeats").set("" + usual.repeats()).kept();
    preloads = plan.text("calibrate.run.preloads").set("" + usual.preloads()).kept();
    bottom =
        plan.quantity("calibrate.run.bottom", Dimension.TORQUE)
            .hint(desk.text("calibrate.run.auto"))
            .kept();
    top =
        plan.quantity("calibrate.run.top", Dimension.TORQUE)
            .hint(desk.text("calibrate.run.auto"))
            .kept();
    warm = plan.quantity("calibrate.run.warm", Dimension.TEMPERATURE).set(usual.warmOil()).kept();
    setup =
        Ui.column(
            Ui.grown(
                Ui.across(
                    Ui.shared(
                        Ui.card(
                            desk.label("calibrate.run.what", "heading"),
                            Ui.grown(Ui.scrolled(Ui.column(loading, names))))),
                    Ui.shared(
                        Ui.card(
                            desk.label("calibrate.run.plan", "heading"),
                            plan,
                            desk.label("calibrate.run.hint", "muted"))))),
            notice,
            Ui.row(
                desk.button("rig.change", () -> desk.shell().show(Page.HARDWARE)),
                Ui.shared(hardware),
                Keys.on(
                    KeyCode.F5, notice.button("calibrate.run.resume", () -> start(null), "big")),
                Keys.on(
                    KeyCode.F3,
                    notice.button("calibrate.run.start", () -> start(plan()), "big", "accent"))));
  }

  private RunPlan plan() {
    RunPlan plan =
        new RunPlan(
            steps.whole(),
            repeats.whole(),
            preloads.whole(),
            bottom.positiveOrNull(Torque::new),
            top.positiveOrNull(Torque::new),
            new Temperature(warm.si()));
    if (!plan.makesCurve()) {
      throw new BadInputException(desk.text("calibrate.run.too_few"));
    }
    return plan;
  }

  private void start(@Nullable RunPlan plan) {
    desk.tong()
        .start(
            desk,
            CalibrationProcedure.toCalibrate(
                fields.request(Weights.AUTO, false), plan, desk.units()));
  }

  @Override
  public Node node() {
    return pane;
  }

  @Override
  public void shown() {
    followed = desk.tong().session(CalibrationProcedure.class);
    live = followed == null ? null : new RunLive(desk, followed);
    pane.getChildren().setAll(live == null ? setup : live.node());
    hardware.setText(desk.shell().rigs().describe(desk));
    fields.refresh(loading);
    desk.tong().takeEnded(CalibrationProcedure.class).ifPresent(this::ended);
  }

  private void ended(TongSession session) {
    CalibrationProcedure procedure = (CalibrationProcedure) session.procedure();
    CalibrationProcedure.View view = procedure.view();
    Object outcome = procedure.outcome();
    if (outcome instanceof Calibrator.Recorded recorded) {
      screen.stored(recorded);
    } else if (outcome instanceof FieldCheckSheet.Outcome checked) {
      screen.show(CalibrateScreen.Tab.TONGS);
      FieldCheckSheet.show(desk, checked);
    } else if (session.problem() != null) {
      notice.tell(desk.said(session.problem()), Tone.BAD);
    } else if (view != null && !view.points().isEmpty()) {
      notice.tell(desk.text("calibrate.run.kept"), Tone.ACCENT);
    }
  }

  @Override
  public void frame() {
    if (!Objects.equals(desk.tong().session(CalibrationProcedure.class), followed)) {
      desk.shell().steady();
      shown();
    }
    if (live != null) {
      live.frame();
    }
  }
}
