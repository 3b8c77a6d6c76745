package org.rodtong.console;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import javafx.scene.control.CheckBox;
import org.rodtong.calibration.CouplingFit;
import org.rodtong.calibration.Instrument;
import org.rodtong.report.pdf.Tone;
import org.rodtong.table.TableHints;
import org.rodtong.units.Dimension;
import org.rodtong.units.Length;
import org.rodtong.workshop.Equipment;
import org.rodtong.workshop.LoadFile;
import org.rodtong.workshop.Standing;

/** Calibrates a test coupling from a file of dead-weight points. */
final class DeadWeightSheet {
  private DeadWeightSheet() {}

  static void open(Desk desk, Instrument coupling, Runnable changed) {
    FileChoice file = new FileChoice(desk, "calibrate.weighing", () -> {});
    Form form = new Form(desk, 2);
    Field weights = form.text("calibrate.weighing.weights");
    Field uncertainty = form.text("calibrate.weighing.uncertainty");
    Field arm = form.quantity("calibrate.weighing.arm", Dimension.LENGTH);
    Field due =
        form.text("calibrate.due").set(Standing.dayOf(Instant.now()).plusYears(1).toString());
    CheckBox signal = form.check("calibrate.weighing.signal");
    ReadingOptions options = new ReadingOptions(desk);
    options.quantity("load", "calibrate.weighing.load");
    options.quantity("reading", "calibrate.weighing.reading");
    String title = desk.text("calibrate.weighing") + ": " + coupling.name();
    new Sheet(desk, title, 50, desk.label("calibrate.weighing.hint", "muted"), file, form, options)
        .submit(
            "common.save",
            () -> {
              Path path = file.required();
              TableHints hints = options.hints();
              String named = weights.required();
              double share = uncertainty.positive() / 100;
              Length lever = arm.positiveOrNull(Length::new);
              LocalDate lastDay = due.date();
              boolean readsTorque = !signal.isSelected();
              return desk.writing(
                  database -> {
                    LoadFile loads = LoadFile.read(path, hints, lever, readsTorque);
                    CouplingFit fit = CouplingFit.of(loads.loads(), readsTorque, share);
                    new Equipment(database)
                        .saveDeadWeights(coupling.name(), fit, loads.mark(named), lastDay);
                    return Map.entry(fit, loads.warnings());
                  });
            },
            done -> {
              changed.run();
              CouplingFit fit = done.getKey();
              String line =
                  desk.text(
                      "calibrate.weighing.result",
                      "%.8g".formatted(fit.scale()),
                      "%.5g".formatted(fit.offset().si()));
              new Sheet(
                  desk, title, 44, Ui.callout(line, Tone.GOOD), Ui.warnings(desk, done.getValue()));
            });
  }
}
