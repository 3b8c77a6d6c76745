package org.rodtong.console;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import org.rodtong.qa.Export;
import org.rodtong.qa.Selection;
import org.rodtong.report.pdf.Tone;
import org.rodtong.store.Database;

/** Exports some joints for other programs. */
final class ExportSheet {
  private ExportSheet() {}

  static void open(Desk desk, String stem, Function<Database, Selection> joints, Notice outcome) {
    Form form = new Form(desk, 1);
    ComboBox<Export.Format> format =
        form.choice(
            "qa.export.format", List.of(Export.Format.XLSX, Export.Format.CSV, Export.Format.JSON));
    CheckBox traces = form.check("qa.export.traces");
    Sheet sheet = new Sheet(desk, desk.text("qa.export").replace("…", ""), 34, form);
    sheet.confirm(
        "qa.export.run",
        () -> {
          Export.Format chosen = format.getValue();
          boolean withTraces = traces.isSelected();
          desk.fileToSave("qa.export", stem, "." + chosen.name().toLowerCase(Locale.ROOT))
              .ifPresent(
                  file -> {
                    sheet.close();
                    outcome.run(
                        desk.reading(
                            (database, progress) -> {
                              Selection selection = joints.apply(database);
                              Export.Written written =
                                  new Export(selection, desk.units(), withTraces, progress)
                                      .to(file, chosen);
                              return Map.entry(written, selection.damaged());
                            }),
                        done -> tell(desk, outcome, done.getKey(), done.getValue()));
                  });
        });
  }

  private static void tell(
      Desk desk, Notice outcome, Export.Written written, List<String> damaged) {
    String saved =
        desk.text(
            "common.saved",
            written.files().stream().map(Path::toString).collect(Collectors.joining(", ")));
    if (damaged.isEmpty()) {
      outcome.tell(saved, Tone.GOOD);
    } else {
      outcome.tell(
          desk.text("qa.export.damaged", String.join(", ", damaged)) + " " + saved, Tone.BAD);
    }
  }
}
