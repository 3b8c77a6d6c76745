package org.rodtong.makeup;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.rodtong.calibration.TorqueCurve;
import org.rodtong.units.Length;
import org.rodtong.units.Pressure;
import org.rodtong.units.Quantity;
import org.rodtong.units.Speed;
import org.rodtong.units.Temperature;
import org.rodtong.units.Torque;

/** The stored form of a {@link Setup}, within a recording. A missing number is NaN, or −1 ns. */
final class SetupCodec {
  private SetupCodec() {}

  static void write(DataOutputStream out, Setup setup) throws IOException {
    Equipment rig = setup.rig();
    out.writeUTF(rig.strategy().name());
    write(out, rig.ratedTorque(), rig.ratedPressure());
    write(out, rig.valveDelay());
    write(out, rig.frozenAfter());
    for (Signal signal : Signal.values()) {
      write(out, rig.silenceLimits().get(signal));
    }
    Rod rod = setup.rod();
    CardWindow card = rod.card();
    out.writeUTF(rod.taper());
    write(out, rod.shoulderDiameter());
    out.writeByte(rod.shoulders());
    write(out, card == null ? null : card.minimum(), card == null ? null : card.maximum());
    write(
        out,
        setup.window().target(),
        setup.window().lowest(),
        setup.window().highest(),
        setup.stopAt());
    out.writeUTF(setup.calibration());
    TorqueCurve curve = setup.curve();
    out.writeDouble(curve.constant());
    out.writeDouble(curve.linear());
    out.writeDouble(curve.quadratic());
    write(
        out,
        curve.lowest(),
        curve.highest(),
        setup.curveSpeed(),
        setup.curveOil(),
        setup.couplingLimit());
    out.writeBoolean(setup.slowEarly());
  }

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

  private static void write(DataOutputStream out, @Nullable Quantity... quantities)
      throws IOException {
    for (Quantity quantity : quantities) {
      out.writeDouble(quantity == null ? Double.NaN : quantity.si());
    }
  }

  private static void write(DataOutputStream out, @Nullable Duration duration) throws IOException {
    Bytes.writeSmall(out, Objects.requireNonNullElse(duration, Duration.ofNanos(-1)).toNanos());
  }

  private static @Nullable Duration duration(DataInputStream in) throws IOException {
    long nanos = Bytes.readSmall(in);
    return nanos < 0 ? null : Duration.ofNanos(nanos);
  }

  private static Map<Signal, Duration> limits(DataInputStream in) throws IOException {
    Map<Signal, Duration> limits = new EnumMap<>(Signal.class);
    for (Signal signal : Signal.values()) {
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
