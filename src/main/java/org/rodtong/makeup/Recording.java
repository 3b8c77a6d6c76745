package org.rodtong.makeup;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.internal.codec.RecordingCodec;
import org.rodtong.makeup.internal.codec.StoredPull;
import org.rodtong.units.Angle;
import org.rodtong.units.Pressure;
import org.rodtong.units.Torque;

/** Everything that the controller knew, saw and commanded in one pull: enough to run it again. */
public final class Recording {
  final StoredPull stored;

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

  Recording(StoredPull stored) {
    this.stored = stored;
  }

  /** Reads what {@link #encode} wrote, in this or an earlier release. */
  public static Recording decode(byte[] bytes) {
    return new Recording(RecordingCodec.decode(bytes));
  }

  public byte[] encode() {
    return RecordingCodec.encode(stored);
  }

  public Setup setup() {
    return stored.setup();
  }

  public List<Step> steps() {
    return stored.steps();
  }

  /** Returns the pull's samples, for plots and exports. */
  public List<Point> curve() {
    CurveBuilder curve = new CurveBuilder(stored.setup(), stored.leadIn());
    stored.steps().forEach(curve::add);
    return curve.points();
  }
}
