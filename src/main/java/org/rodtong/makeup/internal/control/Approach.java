package org.rodtong.makeup.internal.control;

import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.Setup;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.Trace;
import org.rodtong.units.Pressure;

/**
 * The way from the shoulder to the target, by the rig's {@link Strategy}.
 *
 * @param slowSeconds when slow was switched on; infinite while it is off
 * @param shapeSeconds when the curve's shape was last looked at
 * @param flattened whether the jaw is turning without the torque to show for it
 */
public record Approach(
    double slowSeconds,
    Forecast forecast,
    ReliefRamp ramp,
    double shapeSeconds,
    boolean flattened) {
  private static final double SHAPE_EVERY_SECONDS = 0.025;

  public static Approach ready(Setup setup, TongMemory memory) {
    return new Approach(
        KnownConditions.NEVER, Forecast.NONE, ReliefRamp.ready(setup, memory), 0, false);
  }

  /** Takes in a new pressure sample. */
  public Approach after(Trace trace, Shoulder shoulder, TongMemory memory, double nowSeconds) {
    Strategy strategy = trace.setup().rig().strategy();
    ReliefRamp raised =
        strategy == Strategy.PROPORTIONAL_RELIEF ? ramp.after(trace, shoulder) : ramp;
    if (!shoulder.isFound() || strategy == Strategy.RECORD_ONLY) {
      boolean slowed = trace.setup().slowEarly() && shoulder.isSettled();
      return new Approach(
          slowed ? shoulder.settledSeconds() : KnownConditions.NEVER,
          Forecast.NONE,
          raised,
          shapeSeconds,
          false);
    }
    if (strategy == Strategy.SLOW_THEN_DUMP && slowSeconds == KnownConditions.NEVER) {
      // Slow goes out on this tick, ahead of the first fit.
      return new Approach(nowSeconds, forecast, raised, shapeSeconds, false);
    }
    Forecast next =
        strategy.timesTheDump()
            ? forecast.after(trace, shoulder, memory, slowSeconds, nowSeconds)
            : needsTheDump(trace, raised)
                ? Forecast.alongLine(trace, shoulder, memory)
                : Forecast.NONE;
    // A heavy rotor that stalls and swings on can look like a falling slope, but the model knows
    // it.
    if (next.sound()
        || nowSeconds - shapeSeconds < SHAPE_EVERY_SECONDS
        || next.dumpSeconds() - nowSeconds < 0.01
        || raised.hasArrived(trace)) {
      return new Approach(slowSeconds, next, raised, shapeSeconds, false);
    }
    return new Approach(
        slowSeconds,
        next,
        raised,
        nowSeconds,
        Shape.isFailing(trace, shoulder, memory, slowSeconds));
  }

  /**
   * Returns whether a relief valve will not stop the tong in time: a hand-set one in a trial pull,
   * or a proportional one that has failed to catch it.
   */
  private static boolean needsTheDump(Trace trace, ReliefRamp ramp) {
    Setup setup = trace.setup();
    return setup.rig().strategy() == Strategy.HAND_SET_RELIEF
        ? setup.stopAt().si() < setup.window().target().si()
        : !ramp.isCaught() && trace.drive().smooth > 0.85 * setup.stopAt().si();
  }

  public @Nullable Stop reasonToStop(Trace trace, double nowSeconds) {
    if (flattened) {
      return Stop.SLOPE_FELL;
    }
    return nowSeconds >= forecast.dumpSeconds() || ramp.hasArrived(trace) ? Stop.TARGET : null;
  }

  /** Returns the setting for a proportional relief valve, should the rig have one. */
  public Pressure relief(Setup setup) {
    return setup.rig().strategy() == Strategy.PROPORTIONAL_RELIEF
        ? ramp.setting(setup)
        : ReliefRamp.ceiling(setup);
  }
}
