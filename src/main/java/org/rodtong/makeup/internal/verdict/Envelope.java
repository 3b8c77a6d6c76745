package org.rodtong.makeup.internal.verdict;

import java.util.Locale;
import java.util.Optional;
import org.rodtong.makeup.Finding;
import org.rodtong.makeup.Setup;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.internal.model.Parameter;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.model.Values;
import org.rodtong.units.Speed;

/**
 * Whether the tong is slow enough for its valve: shoulder to target, at full speed, must take at
 * least six of the valve's dead times. Any faster, and the dump is due before the slope can be
 * seen.
 *
 * @param climbSeconds from shoulder to target at full speed
 * @param speed measured if the rig has an encoder, and otherwise a rough estimate
 */
public record Envelope(
    double climbSeconds, double deadSeconds, Speed speed, boolean speedMeasured) {
  private static final double DEAD_TIMES = 6;

  /** The figures come from a few joints, each of which is up to 10 % off the usual. */
  private static final double DOUBT = 0.92;

  public static Envelope of(Setup setup, TongMemory memory) {
    return of(setup, memory, memory.belief.mean().get(Parameter.DUMP_DELAY));
  }

  public static Envelope of(Setup setup, TongMemory memory, double deadSeconds) {
    Values tong = memory.belief.mean();
    double speed = tong.exp(Parameter.SPEED);
    double turnRad = tong.exp(Parameter.TURN) * (1 + tong.exp(Parameter.KNEE) / 2);
    double climbSeconds =
        turnRad / speed + setup.window().target().si() / memory.belief.pumpNmPerSecond();
    return new Envelope(climbSeconds, deadSeconds, new Speed(speed), setup.rig().has(Signal.ANGLE));
  }

  /** Returns the share of its present speed at which the tong is safely inside the envelope. */
  public double speedShare() {
    return DOUBT * climbSeconds / (DEAD_TIMES * deadSeconds);
  }

  public Optional<Finding> warning() {
    if (!(climbSeconds < DOUBT * DEAD_TIMES * deadSeconds)) {
      return Optional.empty();
    }
    return Optional.of(
        new Finding(
            "too_fast",
            String.format(
                Locale.ROOT,
                "The tong is too fast for its valve: shoulder to target takes %.0f ms, and the"
                    + " valve %.0f ms.",
                1e3 * climbSeconds,
                1e3 * deadSeconds),
            String.format(
                Locale.ROOT,
                "Slow it to %s%.0f rpm, which is %.0f %% of its present speed.",
                speedMeasured ? "" : "about ",
                Math.floor(speed.rpm() * speedShare()),
                Math.floor(100 * speedShare()))));
  }
}
