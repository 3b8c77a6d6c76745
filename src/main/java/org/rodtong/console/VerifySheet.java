package org.rodtong.console;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.rodtong.report.pdf.Tone;
import org.rodtong.store.Verification;

/** Checks the whole log against its hashes. */
final class VerifySheet {
  private VerifySheet() {}

  static void open(Desk desk) {
    Form form = new Form(desk, 1);
    Field head = form.text("qa.verify.head");
    Sheet sheet =
        new Sheet(desk, desk.text("qa.verify"), 48, desk.label("qa.verify.hint", "muted"), form);
    sheet.action(
        "qa.verify.run",
        () -> {
          List<String> heads = Stream.ofNullable(head.optional()).toList();
          sheet
              .notice()
              .run(
                  progress -> Verification.of(desk.folder(), heads, progress),
                  check -> sheet.notice().show(outcome(desk, check)));
        });
  }

  static Node outcome(Desk desk, Verification check) {
    Verification.Flaw flaw = check.flaw();
    if (flaw != null) {
      return Ui.callout(desk.text("qa.verify.failed", desk.said(flaw.message())), Tone.BAD);
    }
    VBox lines = Ui.column(Ui.callout(desk.text("qa.verify.intact", check.records()), Tone.GOOD));
    check
        .heads()
        .forEach(
            head ->
                lines
                    .getChildren()
                    .add(
                        Ui.label(
                            desk.text("qa.verify.found", desk.said(head.covers()), head.later()))));
    lines.getChildren().add(Ui.label(desk.text("qa.verify.own_head", check.head()), "muted"));
    return lines;
  }
}
