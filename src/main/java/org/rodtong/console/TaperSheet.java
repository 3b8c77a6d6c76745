package org.rodtong.console;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.rodtong.job.Taper;
import org.rodtong.qa.Tally;
import org.rodtong.report.pdf.Tone;
import org.rodtong.rod.Catalogue;
import org.rodtong.rod.Friction;
import org.rodtong.rod.Target;
import org.rodtong.units.Dimension;
import org.rodtong.units.Length;

/** Enters one taper, and shows its target as the choices are made. */
final class TaperSheet {
  private TaperSheet() {}

  static void open(Desk desk, Catalogue catalogue, @Nullable Taper old, Consumer<Taper> entered) {
    Form form = new Form(desk, 3);
    TargetFields fields = new TargetFields(desk, form, catalogue);
    CheckBox rerun = form.check("job.rerun");
    Field count = form.text("job.count");
    Field length =
        form.quantity("job.length", Dimension.DEPTH)
            .set(old == null ? Taper.USUAL_ROD : old.rodLength());

    form.put(new Region());
    Field minimum = form.quantity("job.card_min", Dimension.LENGTH);
    Field maximum = form.quantity("job.card_max", Dimension.LENGTH);
    if (old != null) {
      fields.set(old.target());
      rerun.setSelected(old.rerun());
      count.set("" + old.count());
      minimum.set(old.card() == null ? null : old.card().minimum());
      maximum.set(old.card() == null ? null : old.card().maximum());
    }
    Friction friction = old == null ? Friction.USUAL : old.target().friction();
    Supplier<Target> target = () -> catalogue.target(fields.request(friction), desk.units());
    Notice result = new Notice(desk);
    Runnable preview =
        result.guarding(
            () -> {
              Target now = target.get();
              result.show(
                  Ui.callout(
                      desk.text("job.result", now.torque(), desk.show(now.maximum())), Tone.ACCENT),
                  Ui.warnings(desk, now.warnings()));
            });
    fields.onChange(preview);
    preview.run();
    Sheet sheet = new Sheet(desk, desk.text("job.taper"), 58, form, result);
    sheet.confirm(
        "common.save",
        () -> {
          entered.accept(
              new Taper(
                  target.get(),
                  rerun.isSelected(),
                  count.whole(),
                  new Length(length.positive()),
                  Tally.card(
                      minimum.positiveOrNull(Length::new), maximum.positiveOrNull(Length::new))));
          sheet.close();
        });
  }
}
