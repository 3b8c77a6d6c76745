package org.rodtong.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import org.rodtong.job.CardCheck;
import org.rodtong.job.Job;
import org.rodtong.job.Joint;
import org.rodtong.job.Taper;
import org.rodtong.makeup.CardWindow;
import org.rodtong.makeup.Finding;
import org.rodtong.makeup.Verdict;
import org.rodtong.qa.Chronicle;
import org.rodtong.qa.JobDesk;
import org.rodtong.qa.JobSummary;
import org.rodtong.qa.Tally;
import org.rodtong.qa.Words;
import org.rodtong.report.pdf.Tone;
import org.rodtong.units.Dimension;
import org.rodtong.units.Length;
import org.rodtong.units.Torque;
import org.rodtong.workshop.Rods;

/**
 * What people enter about a joint, on the rig or in the office.
 *
 * @param job the name by which the log knows the job
 * @param changed hears of the job after each entry
 */
record JointSheets(Desk desk, String job, Consumer<Job> changed) {
  /** The name of whoever last signed something. */
  static final String SIGNER = "name";

  private static final double WIDTH_EM = 40;

  /** With no joint, the note is about the whole job. */
  void note(@Nullable Joint joint) {
    Form form = new Form(desk, 1);
    Field text = form.text("job.note.text");
    ComboBox<Boolean> about =
        form.choice(
            "job.note.about",
            joint == null ? List.of(false) : List.of(true, false),
            one ->
                one && joint != null
                    ? desk.text("job.note.joint", joint.pull().number(), joint.place().position())
                    : desk.text("job.note.job"));
    Field by = form.text("common.by").remembered(SIGNER);
    new Sheet(desk, desk.text("job.note"), WIDTH_EM, form)
        .submit(
            "common.save",
            () -> {
              Integer pull =
                  about.getValue() && joint != null ? Integer.valueOf(joint.pull().number()) : null;
              String words = text.required();
              return entering(by.text(), office -> office.note(pull, words));
            },
            changed);
  }

  /** The name is typed each time, since it is a signature. */
  void accept(Joint joint) {
    Form form = new Form(desk, 1);
    Field by = form.text("common.by");
    Field reason = form.text("common.reason");
    List<String> reasons =
        new ArrayList<>(joint.pull().result().reasons().stream().map(Finding::message).toList());
    if (joint.pull().result().verdict() == Verdict.ABORTED) {
      reasons.add(desk.text("status.aborted"));
    }
    new Sheet(
            desk,
            desk.text("job.keep", joint.place().position()),
            WIDTH_EM,
            Ui.warnings(desk, reasons),
            desk.label("job.keep.hint", "muted"),
            form)
        .submit(
            "job.keep.confirm",
            () -> {
              String name = by.required();
              String why = reason.required();
              return entering(name, office -> office.accept(joint.pull().number(), why));
            },
            changed);
  }

  void move(Joint joint) {
    int pull = joint.pull().number();
    move(pull, desk.text("job.move", pull), "job.move", joint.place().position());
  }

  /** Sets where the next pull is made. It offers the first joint that is in doubt. */
  void goOnFrom(Job now) {
    int offered = new JobSummary(now).suspects().stream().findFirst().orElse(now.next().position());
    move(null, desk.text("job.move.next"), "job.move.next", offered);
  }

  private void move(@Nullable Integer pull, String title, String stem, int offered) {
    Form form = new Form(desk, 1);
    Field position = form.text(stem + ".position").set("" + offered);
    Field by = form.text("common.by");
    Field reason = form.text("common.reason");
    new Sheet(desk, title, WIDTH_EM, desk.label(stem + ".hint", "muted"), form)
        .submit(
            "common.save",
            () -> {
              int to = position.whole();
              String name = by.required();
              String why = reason.required();
              return entering(name, office -> office.move(pull, to, why));
            },
            changed);
  }

  /** On the simulated rig, {@code simulated} is what its crew would measure. */
  void cardCheck(Joint joint, @Nullable Length simulated) {
    Taper taper = joint.place().taper();
    CardWindow known = taper == null ? null : taper.card();
    Form form = new Form(desk, 2);
    Field measured = form.quantity("job.check.measured", Dimension.LENGTH);
    Field by = form.text("common.by").remembered(SIGNER);
    Field minimum =
        form.quantity("job.card_min", Dimension.LENGTH).set(known == null ? null : known.minimum());
    Field maximum =
        form.quantity("job.card_max", Dimension.LENGTH).set(known == null ? null : known.maximum());
    Sheet sheet = new Sheet(desk, desk.text("job.check", joint.place().position()), WIDTH_EM, form);
    if (simulated != null) {
      sheet.notice().tell(desk.text("job.check.simulated", simulated), Tone.ACCENT);
    }
    sheet.submit(
        "common.save",
        () -> {
          Length displacement = new Length(measured.si());
          CardWindow card =
              Tally.card(minimum.positiveOrNull(Length::new), maximum.positiveOrNull(Length::new));
          return entering(
              by.text(), office -> office.cardCheck(joint.pull().number(), displacement, card));
        },
        after -> {
          changed.accept(after);
          judge(after, after.joint(joint.pull().number()));
        });
  }

  private void judge(Job after, Joint joint) {
    CardCheck check = Objects.requireNonNull(joint.cardCheck());
    String title = desk.text(check.passed() ? "job.check.passed" : "job.check.failed");
    Label found =
        Ui.callout(
            desk.said(Chronicle.describe(check, desk.words())),
            check.passed() ? Tone.GOOD : Tone.BAD);
    if (check.passed()) {
      boolean counted = check.countsFor(joint.pull());
      new Sheet(
          desk,
          title,
          WIDTH_EM,
          found,
          Ui.warnings(desk, counted ? List.of() : List.of(desk.text("job.check.void"))));
      return;
    }
    int taper = joint.place().taperNumber();
    Optional<Torque> suggested = check.suggestedTarget(joint.pull()).filter(torque -> taper > 0);
    Sheet sheet =
        new Sheet(
            desk,
            title,
            WIDTH_EM,
            found,
            Ui.label(
                desk.text("job.check.suspects", Words.ranges(new JobSummary(after).suspects()))),
            Ui.label(
                suggested
                    .map(
                        torque ->
                            desk.text(
                                "job.check.suggestion",
                                torque,
                                joint.pull().arming().window().target()))
                    .orElse(desk.text("job.check.no_suggestion"))));
    suggested.ifPresent(
        torque ->
            sheet.submit(
                "job.check.retarget",
                () ->
                    entering(
                        check.by(),
                        office ->
                            office.retarget(
                                taper,
                                torque,
                                "Failed card check",
                                Rods.catalogue(desk.folder()),
                                desk.units())),
                changed));
  }

  private Work<Job> entering(String by, Function<JobDesk, Job> entry) {
    return desk.writing(database -> entry.apply(new JobDesk(database, job, by)));
  }
}
