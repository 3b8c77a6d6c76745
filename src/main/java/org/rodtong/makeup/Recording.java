package org.rodtong.makeup;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rodtong.units.Angle;
import org.rodtong.units.Pressure;
import org.rodtong.units.Torque;

/** Everything that the controller knew, saw and commanded in one pull: enough to run it again. */
public final class Recording {
  private final Setup setup;
  private final Memory memory;
  private final double zeroPa;
  private final List<Tick> leadIn;
  private final List<Step> steps;

  /** One tick, and what the controller commanded after it. */
  public record Step(Tick tick, Outputs outputs) {}

  /**
   * One pressure sample of the pull.
   *
   * @param seconds from the start of the pull; negative just before it
   * @param torque derived from the pressure by the calibration curve alone, and never below zero.
   *     While the jaw turns it includes viscous drag and ringing, which the final torque does not
   * @param angle of the jaw since the start of the pull
   * @param couplingTorque measured by the test coupling
   */
  public record Point(
      double seconds,
      Pressure pressure,
      Torque torque,
      @Nullable Angle angle,
      @Nullable Torque couplingTorque,
      boolean run,
      boolean slow) {}

  /**
   * @param zeroPa the pressure at rest when the pull was armed
   * @param leadIn the ticks up to and with the one on which the pull was noticed
   */
  Recording(Setup setup, Memory memory, double zeroPa, List<Tick> leadIn, List<Step> steps) {
    this.setup = setup;
    this.memory = memory;
    this.zeroPa = zeroPa;
    this.leadIn = leadIn;
    this.steps = steps;
  }

  /** Reads what {@link #encode} wrote, in this or an earlier release. */
  public static Recording decode(byte[] bytes) {
    return RecordingCodec.decode(bytes);
  }

  public byte[] encode() {
    return RecordingCodec.encode(this);
  }

  public Setup setup() {
    return setup;
  }

  public List<Step> steps() {
    return steps;
  }

  /** Returns the pull's samples, for plots and exports. */
  public List<Point> curve() {
    CurveBuilder curve = new CurveBuilder(setup, leadIn);
    steps.forEach(curve::add);
    return curve.points();
  }

  long startMicros() {
    return leadIn.get(leadIn.size() - 1).micros();
  }

  Memory memory() {
    return memory;
  }

  double zeroPa() {
    return zeroPa;
  }

  List<Tick> leadIn() {
    return leadIn;
  }
}
