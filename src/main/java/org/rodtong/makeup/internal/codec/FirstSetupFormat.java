package org.rodtong.makeup.internal.codec;

import java.io.DataInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.rodtong.calibration.TorqueCurve;
import org.rodtong.makeup.CardWindow;
import org.rodtong.makeup.Equipment;
import org.rodtong.makeup.Rod;
import org.rodtong.makeup.Setup;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.Window;
import org.rodtong.units.Length;
import org.rodtong.units.Pressure;
import org.rodtong.units.Speed;
import org.rodtong.units.Temperature;
import org.rodtong.units.Torque;

/**
 * The setup in versions 1 and 2 of a trace, which know a field by its place. A missing number is
 * NaN, or −1 ns. Stored traces are hashed and cannot be migrated, so nothing here may change.
 */
final class FirstSetupFormat {
  /** The signals of those versions, in their order. */
  static final List<Signal> SIGNALS =
      List.of(
          Signal.PRESSURE,
          Signal.ANGLE,
          Signal.COUPLING_TORQUE,
          Signal.OIL_TEMPERATURE,
          Signal.LEVER,
          Signal.ESTOP);

  private FirstSetupFormat() {}

  /** Reads the setup of a trace. Version 1 ends with the coupling's limit. */
  static Setup read(DataInputStream in, int version) throws IOException {
    return new Setup(
        new Equipment(
            Strategy.valueOf(in.readUTF()),
            torque(in),
            pressure(in),
            duration(in),
            duration(in),
            limits(in)),
        new Rod(in.readUTF(), new Length(in.readDouble()), in.readByte(), card(in)),
        new Window(torque(in), torque(in), torque(in)),
        torque(in),
        in.readUTF(),
        new TorqueCurve(
            in.readDouble(), in.readDouble(), in.readDouble(), pressure(in), pressure(in)),
        new Speed(in.readDouble()),
        optional(in, Temperature::new),
        optional(in, Torque::new),
        version > 1 && in.readBoolean());
  }

  private static @Nullable Duration duration(DataInputStream in) throws IOException {
    long nanos = Bytes.readSmall(in);
    return nanos < 0 ? null : Duration.ofNanos(nanos);
  }

  private static Map<Signal, Duration> limits(DataInputStream in) throws IOException {
    Map<Signal, Duration> limits = new EnumMap<>(Signal.class);
    for (Signal signal : SIGNALS) {
      Duration limit = duration(in);
      if (limit != null) {
        limits.put(signal, limit);
      }
    }
    return limits;
  }

  private static @Nullable CardWindow card(DataInputStream in) throws IOException {
    Length minimum = new Length(in.readDouble());
    Length maximum = new Length(in.readDouble());
    return Double.isNaN(minimum.si()) ? null : new CardWindow(minimum, maximum);
  }

  private static <T> @Nullable T optional(DataInputStream in, DoubleFunction<T> type)
      throws IOException {
    double si = in.readDouble();
    return Double.isNaN(si) ? null : type.apply(si);
  }

  private static Torque torque(DataInputStream in) throws IOException {
    return new Torque(in.readDouble());
  }

  private static Pressure pressure(DataInputStream in) throws IOException {
    return new Pressure(in.readDouble());
  }
}
