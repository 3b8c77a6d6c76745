package org.rodtong.console;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rodtong.calibration.Tong;
import org.rodtong.problem.BadInputException;
import org.rodtong.units.Dimension;
import org.rodtong.units.Pressure;
import org.rodtong.units.Torque;
import org.rodtong.workshop.Equipment;

/** Registers a tong, or changes its details. */
final class TongSheet {
  private TongSheet() {}

  static void open(Desk desk, @Nullable Tong old, Consumer<Tong> saved) {
    Tong known = old == null ? Tong.named("") : old;
    Form form = new Form(desk, 2);
    Field name = form.text("common.name").set(known.name());
    name.disable(old != null);
    Field model = form.text("calibrate.model").set(known.model());
    Field serial = form.text("calibrate.serial").set(known.serial());
    Field owner = form.text("calibrate.owner").set(known.owner());
    Field torque =
        form.quantity("calibrate.rated_torque", Dimension.TORQUE).set(known.ratedTorque());
    Field pressure =
        form.quantity("calibrate.rated_pressure", Dimension.PRESSURE).set(known.ratedPressure());
    new Sheet(desk, desk.text("common.tong"), 44, form)
        .submit(
            "common.save",
            () -> {
              Tong typed =
                  new Tong(
                      name.required(),
                      model.optional(),
                      serial.optional(),
                      owner.optional(),
                      torque.positiveOrNull(Torque::new),
                      pressure.positiveOrNull(Pressure::new));
              return desk.writing(
                  database -> {
                    Equipment equipment = new Equipment(database);
                    if (old == null && equipment.findTong(typed.name()).isPresent()) {
                      throw new BadInputException(desk.text("calibrate.exists"));
                    }
                    return equipment.saveTong(typed.name(), unused -> typed);
                  });
            },
            saved);
  }
}
