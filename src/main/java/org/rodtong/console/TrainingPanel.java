package org.rodtong.console;

import java.util.EnumSet;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.rodtong.report.pdf.Tone;
import org.rodtong.simulator.Defect;
import org.rodtong.station.TrainingRig;
import org.rodtong.station.Trouble;

/** Gives the simulated rig each kind of bad joint and each fault, so that a crew can train. */
final class TrainingPanel extends VBox {
  private final Desk desk;
  private final Notice notice;

  TrainingPanel(Desk desk) {
    this.desk = desk;
    notice = new Notice(desk);
    Form defects = new Form(desk, 4);
    EnumSet.complementOf(EnumSet.of(Defect.NONE))
        .forEach(
            defect ->
                defects.put(button(Desk.key("training.defect", defect), rig -> rig.queue(defect))));
    Form troubles = new Form(desk, 4);
    for (Trouble trouble : Trouble.values()) {
      troubles.put(button(Desk.key("training.trouble", trouble), rig -> rig.inject(trouble)));
    }
    Button reset =
        notice.button(
            "training.reset", () -> give(TrainingRig::reset, desk.text("training.mended")));
    getChildren()
        .addAll(
            desk.label("training.hint", "muted"),
            desk.label("training.defects", "subheading"),
            defects,
            desk.label("training.troubles", "subheading"),
            troubles,
            Ui.row(reset, Ui.shared(notice)));
    Ui.styled(this, "column");
  }

  private Button button(String key, Consumer<TrainingRig> change) {
    Button button =
        notice.button(key, () -> give(change, desk.text("training.coming", desk.text(key))));
    button.setWrapText(true);
    button.setMinHeight(Region.USE_PREF_SIZE);
    return Ui.shared(button);
  }

  private void give(Consumer<TrainingRig> change, String outcome) {
    notice.run(
        progress -> {
          change.accept(desk.shell().rigs().training());
          return outcome;
        },
        text -> notice.tell(text, Tone.ACCENT));
  }
}
