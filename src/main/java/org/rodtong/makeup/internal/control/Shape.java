package org.rodtong.makeup.internal.control;

import org.rodtong.makeup.Equipment;
import org.rodtong.makeup.Setup;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.internal.model.Parameter;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.model.TorqueTurn;
import org.rodtong.makeup.internal.model.Values;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.Readings;
import org.rodtong.makeup.internal.signal.Series;
import org.rodtong.makeup.internal.signal.Trace;

/**
 * What a pull's torque-turn curve looks like.
 *
 * @param runInNm the joint's torque before the shoulder
 * @param roughnessNm its standard deviation there
 * @param freeTurnRad from the start of the pull to the shoulder
 * @param turnToTargetRad that the slope past the knee gives; NaN if too little of it was seen
 * @param highestNm the highest torque seen while the jaw turned
 */
public record Shape(
    double runInNm,
    double roughnessNm,
    double freeTurnRad,
    double turnToTargetRad,
    TorqueTurn.Flattening flattening,
    double highestNm) {

  /** A sound joint's flattening ratio stays under this, but for noise. */
  private static final double SOUND_RATIO = 1.5;

  /** A pull is stopped only on firmer evidence than it takes to reject a joint. */
  private static final double STOPPING_MARGIN = 1.3;

  /** Returns the flattening ratio above which a joint is not sound. */
  public static double soundRatio(Trace trace, TongMemory memory) {
    double noise = 20 * trace.noiseNm() / trace.setup().window().target().si();
    return SOUND_RATIO + noise + (memory.joints == 0 ? 0.3 : 0);
  }

  /** Returns whether the turn is known: a relief valve hides it from the pressure. */
  public static boolean isVisible(Equipment rig) {
    return rig.has(Signal.ANGLE) || rig.strategy().timesTheDump();
  }

  /** Returns whether a pull under way has plainly stopped gaining torque as a joint should. */
  public static boolean isFailing(
      Trace trace, Shoulder shoulder, TongMemory memory, double slowSeconds) {
    Equipment rig = trace.setup().rig();
    // With no encoder, the turn comes from the tong's flow, which the first joint has yet to show.
    if (!isVisible(rig)
        || trace.setup().couplingLimit() != null
        || (memory.joints == 0 && !rig.has(Signal.ANGLE))) {
      return false;
    }
    double from = Math.max(shoulder.onsetSeconds() - 0.1, trace.drive().seconds - 4);
    TorqueTurn curve =
        new TorqueTurn(
            trace.since(from - 0.02),
            memory.belief.mean(),
            trace.course(false, slowSeconds, KnownConditions.NEVER),
            from,
            trace.drive().seconds - 0.006);
    Series torques = curve.torques();
    if (torques.isEmpty()) {
      return false;
    }
    double runInNm = Math.min(torques.value(0), shoulder.runInNm());
    double ratio = curve.flattening(runInNm).ratio();
    double turnedRad = curve.turnSince(runInNm + 0.1 * trace.setup().window().target().si());
    // Until the tong's inertia is known, its ringing can pass for a change of slope.
    double limit = soundRatio(trace, memory) * (memory.joints == 0 ? 2 : STOPPING_MARGIN);
    return ratio > limit || turnedRad > longestTurnRad(trace.setup(), memory);
  }

  /** Returns a turn past the knee that not even a wet joint takes. */
  private static double longestTurnRad(Setup setup, TongMemory memory) {
    double anyRods =
        Math.toRadians(setup.rig().has(Signal.ANGLE) ? 65 : 130) * setup.rod().shoulders();
    return memory.taper.joints() < 2
        ? anyRods
        : Math.min(anyRods, 1.9 * memory.usualTurnRad(setup.rig()));
  }

  public Shape straightened() {
    return new Shape(
        runInNm, roughnessNm, freeTurnRad, turnToTargetRad, TorqueTurn.Flattening.NONE, highestNm);
  }

  /** Measures a finished pull, up to the moment at which its drive was cut. */
  public static Shape of(Pull pull, Values values, double shoulderSeconds, double endSeconds) {
    Trace trace = pull.trace();
    Readings readings = trace.since(Trace.EARLIEST_SECONDS);
    KnownConditions course =
        trace.course(false, pull.approach().slowSeconds(), KnownConditions.NEVER);
    double spinning = Math.min(pull.shoulder().settledSeconds() + 0.05, shoulderSeconds - 0.15);
    double slowed = Math.min(shoulderSeconds, course.slowSeconds());
    Series runIn =
        new TorqueTurn(readings, values, course, Math.max(0, spinning), slowed).torques();
    double runInNm = runIn.isEmpty() ? values.get(Parameter.RUN_IN) : runIn.median();
    TorqueTurn climb = new TorqueTurn(readings, values, course, shoulderSeconds - 0.08, endSeconds);
    double freeTurnRad =
        readings.angle().isEmpty()
            ? values.exp(Parameter.SPEED) * (shoulderSeconds - values.get(Parameter.START))
            : readings.angle().at(shoulderSeconds) - readings.angle().value(0);
    boolean visible = isVisible(trace.setup().rig());
    return new Shape(
        runInNm,
        runIn.isEmpty() ? 0 : runIn.deviation(),
        freeTurnRad,
        visible ? climb.turnToTargetRad(runInNm) : values.exp(Parameter.TURN),
        visible ? climb.flattening(runInNm) : TorqueTurn.Flattening.NONE,
        climb.torques().max());
  }
}
