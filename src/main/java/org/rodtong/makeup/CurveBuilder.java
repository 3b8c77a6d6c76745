package org.rodtong.makeup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.internal.signal.Drive;
import org.rodtong.units.Angle;
import org.rodtong.units.Pressure;
import org.rodtong.units.Torque;

/** Turns a pull's steps into its samples, one step at a time. */
final class CurveBuilder {
  private final Setup setup;
  private final long startMicros;
  private final List<Recording.Point> points = new ArrayList<>();
  private @Nullable Reading firstAngle;
  private @Nullable Angle angle;
  private @Nullable Torque coupling;

  CurveBuilder(Setup setup, List<Tick> leadIn) {
    this.setup = setup;
    startMicros = leadIn.get(leadIn.size() - 1).micros();
    Outputs armed = new Outputs(setup.rig().strategy() != Strategy.RECORD_ONLY, false, null, false);
    leadIn.forEach(tick -> add(new Recording.Step(tick, armed)));
  }

  void add(Recording.Step step) {
    Reading turned = step.tick().reading(Signal.ANGLE);
    if (turned != null) {
      firstAngle = firstAngle == null ? turned : firstAngle;
      angle = new Angle(Math.abs(turned.si() - firstAngle.si()));
    }
    Reading measured = step.tick().reading(Signal.COUPLING_TORQUE);
    coupling = measured == null ? coupling : new Torque(measured.si());
    Reading read = step.tick().reading(Signal.PRESSURE);
    if (read != null) {
      Pressure pressure = new Pressure(read.si());
      points.add(
          new Recording.Point(
              (read.micros() - startMicros) / 1e6,
              pressure,
              new Torque(Math.max(0, Drive.nm(setup, pressure))),
              angle,
              coupling,
              step.outputs().run(),
              step.outputs().slow()));
    }
  }

  List<Recording.Point> points() {
    return Collections.unmodifiableList(points);
  }
}
