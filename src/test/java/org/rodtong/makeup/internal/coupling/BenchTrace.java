package org.rodtong.makeup.internal.coupling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.rodtong.makeup.Command;
import org.rodtong.makeup.Outputs;
import org.rodtong.makeup.Reading;
import org.rodtong.makeup.Recording;
import org.rodtong.makeup.Script;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.Tick;
import org.rodtong.makeup.internal.codec.StoredPull;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.signal.SampleHistory;
import org.rodtong.makeup.internal.signal.Series;
import org.rodtong.units.Pressure;

/** Makes the recording of a pull on a test coupling from signals that the test sets. */
public final class BenchTrace {
  final Script script = new Script();
  DoubleUnaryOperator megapascals;
  DoubleUnaryOperator newtonMetres;
  DoubleUnaryOperator radians;
  Series relief = Series.EMPTY;
  double dumpSeconds = Double.POSITIVE_INFINITY;
  double releaseSeconds = Double.POSITIVE_INFINITY;

  /** Returns straight lines through pairs of time and value. */
  public static DoubleUnaryOperator through(double... corners) {
    SampleHistory line = SampleHistory.EMPTY;
    for (int i = 0; i < corners.length; i += 2) {
      line = line.plus(corners[i], corners[i + 1]);
    }
    return line.all()::at;
  }

  /** Reads every signal each 2 ms, from 0.25 s before the lever is pulled. */
  CouplingSignals until(double endSeconds) {
    List<Tick> leadIn = new ArrayList<>();
    List<Recording.Step> steps = new ArrayList<>();
    for (long micros = -250_000; micros < 1e6 * endSeconds; micros += 2000) {
      double at = micros / 1e6;
      long now = micros + 9_000_000;
      List<Reading> readings = new ArrayList<>();
      readings.add(Reading.of(Signal.PRESSURE, now, 1e6 * megapascals.applyAsDouble(at), true));
      if (radians != null) {
        readings.add(Reading.of(Signal.ANGLE, now, radians.applyAsDouble(at), true));
      }
      readings.add(Reading.of(Signal.COUPLING_TORQUE, now, newtonMetres.applyAsDouble(at), true));
      if (script.fitted.contains(Signal.OIL_TEMPERATURE)) {
        readings.add(Reading.of(Signal.OIL_TEMPERATURE, now, script.celsius, false));
      }
      if (script.fitted.contains(Signal.LEVER)) {
        readings.add(Reading.of(Signal.LEVER, now, at >= 0 && at < releaseSeconds ? 1 : 0, true));
      }
      Tick tick = new Tick(now, readings, Command.NONE, null);
      if (micros <= 0) {
        leadIn.add(tick);
      } else {
        Pressure setting =
            relief.isEmpty()
                ? null
                : Pressure.ofMegapascals(relief.value(Math.max(0, relief.indexAt(at + 1e-9) - 1)));
        steps.add(new Recording.Step(tick, new Outputs(at < dumpSeconds, false, setting, false)));
      }
    }
    return new CouplingSignals(
        new StoredPull(script.setup(), TongMemory.blank(script.setup()), 0, leadIn, steps));
  }
}
