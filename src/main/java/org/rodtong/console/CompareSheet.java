package org.rodtong.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.rodtong.calibration.Comparison;
import org.rodtong.report.calibration.Wording;
import org.rodtong.report.pdf.Tone;
import org.rodtong.store.StoredCalibration;
import org.rodtong.workshop.Comparisons;
import org.rodtong.workshop.Equipment;
import org.rodtong.workshop.Register;

/** Holds a calibration against another: of an earlier day, another tong or another lubricant. */
final class CompareSheet {
  private CompareSheet() {}

  static String dated(StoredCalibration stored) {
    return stored.calibration().provenance().date() + " · " + stored.shortId();
  }

  static void open(Desk desk, StoredCalibration stored) {
    VBox body = Ui.column();
    Sheet sheet =
        new Sheet(
            desk, desk.text("calibrate.compare") + ": " + Standings.name(desk, stored), 52, body);
    sheet
        .notice()
        .run(
            desk.reading(
                database ->
                    new Equipment(database)
                        .tongs().stream()
                            .flatMap(
                                tong ->
                                    new Register(database, desk.units())
                                        .history(tong.name()).stream())
                            .filter(other -> !other.id().equals(stored.id()))
                            .toList()),
            others ->
                body.getChildren()
                    .setAll(
                        others.isEmpty()
                            ? desk.label("calibrate.compare.none")
                            : chooser(desk, stored, others)));
  }

  private static Node chooser(Desk desk, StoredCalibration stored, List<StoredCalibration> others) {
    Form form = new Form(desk, 1);
    ComboBox<StoredCalibration> other =
        form.choice(
            "calibrate.compare.with",
            others,
            one ->
                Stream.of(
                        Standings.name(desk, one),
                        dated(one),
                        one.calibration().conditions().lubricant())
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(" · ")));
    Notice result = new Notice(desk);
    Runnable compare =
        () -> {
          String first = other.getValue().id();
          result.run(
              desk.reading(
                  database ->
                      new Comparisons(database, desk.units()).between(first, stored.id(), null)),
              compared ->
                  result.show(
                      verdict(desk, compared.comparison(), ""),
                      table(desk, compared.comparison()),
                      Ui.warnings(desk, compared.warnings())));
        };
    other.setOnAction(event -> compare.run());
    compare.run();
    return Ui.column(form, result);
  }

  static Node verdict(Desk desk, Comparison comparison, String opening) {
    String key =
        comparison.significant() ? "calibrate.compare.significant" : "calibrate.compare.alike";
    return Ui.callout(
        opening + desk.text(key, Wording.change(comparison.largest().change())),
        comparison.significant() ? Tone.CAUTION : Tone.GOOD);
  }

  static Node table(Desk desk, Comparison comparison) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.of(
                "common.pressure",
                "calibrate.compare.first",
                "calibrate.compare.second",
                "calibrate.compare.change",
                "calibrate.compare.uncertainty")
            .map(desk::text)
            .toList());
    for (Comparison.Line line : comparison.lines()) {
      rows.add(
          List.of(
              desk.show(line.pressure()),
              desk.show(line.first()),
              desk.show(line.second()),
              Wording.change(line.change()),
              "±" + desk.show(line.uncertainty())));
    }
    return Ui.grid(rows);
  }
}
