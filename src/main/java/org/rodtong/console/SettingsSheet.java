package org.rodtong.console;

import javafx.scene.Node;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.rodtong.release.Release;
import org.rodtong.report.pdf.Tone;

/** The units, the theme and the language. */
final class SettingsSheet {
  private SettingsSheet() {}

  static void open(Desk desk) {
    Preferences now = desk.preferences();
    Sheet sheet =
        new Sheet(
            desk,
            desk.text("common.settings"),
            36,
            choice(desk, "common.units", now.units()),
            choice(desk, "common.theme", now.theme()),
            choice(desk, "common.language", now.language()),
            new Separator(),
            desk.label("common.keys", "muted"),
            desk.label("common.limits", "muted"),
            Ui.label(
                desk.text("common.about", Release.version(), desk.folder().toAbsolutePath()),
                "muted"));
    sheet
        .notice()
        .run(
            progress -> now.save(),
            saved -> {
              if (!saved) {
                sheet.notice().tell(desk.text("common.not_remembered"), Tone.CAUTION);
              }
            });
  }

  private static <T extends Enum<T>> Node choice(Desk desk, String key, T chosen) {
    Shell shell = desk.shell();
    HBox segments =
        Ui.segments(
            desk,
            key,
            chosen,
            choice -> {
              shell.choose(choice);
              open(shell.desk());
            });
    segments.getChildren().forEach(button -> Ui.shared((Region) button));
    return Ui.row(Ui.wide(desk.label(key), 7), Ui.grown(segments));
  }
}
