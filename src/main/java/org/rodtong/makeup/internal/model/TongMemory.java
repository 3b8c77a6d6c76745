package org.rodtong.makeup.internal.model;

import static org.rodtong.makeup.internal.model.Parameter.BEND;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.KNEE;
import static org.rodtong.makeup.internal.model.Parameter.LEAK;
import static org.rodtong.makeup.internal.model.Parameter.LEARNED;
import static org.rodtong.makeup.internal.model.Parameter.OIL_STIFFNESS;
import static org.rodtong.makeup.internal.model.Parameter.RUN_IN;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_FLOW;
import static org.rodtong.makeup.internal.model.Parameter.SPEED;
import static org.rodtong.makeup.internal.model.Parameter.TURN;
import static org.rodtong.makeup.internal.model.Parameter.VISCOUS;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.rodtong.makeup.Equipment;
import org.rodtong.makeup.Setup;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.internal.control.Shape;
import org.rodtong.units.Torque;

/** What the controller has learned of one tong in one gear. It is kept between runs. */
public final class TongMemory {
  private static final List<Parameter> OF_THE_RODS = List.of(RUN_IN, TURN, KNEE, BEND);

  /** What oil temperature, wear or the flow control can change while the program is not looking. */
  public static final List<Parameter> CHANGEABLE =
      List.of(OIL_STIFFNESS, SPEED, VISCOUS, LEAK, DUMP_DELAY, SLOW_DELAY, SLOW_FLOW);

  public final Strategy strategy;

  /** The calibration whose torques it was last used with. */
  public final String calibration;

  public final TongPrior belief;

  /** How many joints have taught it. */
  public final int joints;

  public final Habits habits;
  public final Taper taper;

  /**
   * Plain figures of the tong. Each is NaN until it has been seen.
   *
   * @param surgeNm the highest drive torque at the start of a pull
   * @param zeroPa the pressure read at rest, when the tong was first seen or last checked
   * @param dumpDelaySeconds the valve's delay over the first joints, or at the last check
   * @param overrideNm how far above its setting a proportional relief valve holds the tong
   * @param coastNm how far a joint ends above the torque at which the tong stalls on its relief
   *     valve
   * @param puzzles how many joints in a row the model has failed to explain
   */
  public record Habits(
      double noiseNm,
      double surgeNm,
      double zeroPa,
      double dumpDelaySeconds,
      double overrideNm,
      double coastNm,
      int puzzles) {
    public static final Habits UNSEEN =
        new Habits(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);

    public Habits withPuzzles(int count) {
      return new Habits(noiseNm, surgeNm, zeroPa, dumpDelaySeconds, overrideNm, coastNm, count);
    }
  }

  /**
   * The rods now being run.
   *
   * @param joints how many of them have taught it
   * @param logTurn the mean logarithm of their turn to target, in rad
   * @param scatter the sum of their squared departures from that mean
   * @param strays how many in a row have been rejected for their turn alone
   */
  public record Taper(String name, int joints, double logTurn, double scatter, int strays) {
    public Taper plus(double nextLogTurn) {
      double mean = logTurn + (nextLogTurn - logTurn) / (joints + 1);
      return new Taper(
          name, joints + 1, mean, scatter + (nextLogTurn - logTurn) * (nextLogTurn - mean), 0);
    }
  }

  public TongMemory(
      Strategy strategy,
      String calibration,
      TongPrior belief,
      int joints,
      Habits habits,
      Taper taper) {
    this.strategy = strategy;
    this.calibration = calibration;
    this.belief = belief;
    this.joints = joints;
    this.habits = habits;
    this.taper = taper;
  }

  /** Returns the memory of a tong that has made no joint. */
  public static TongMemory blank(Setup setup) {
    return new TongMemory(
        setup.rig().strategy(),
        setup.calibration(),
        TongPrior.unseen(setup),
        0,
        Habits.UNSEEN,
        new Taper(setup.rod().taper(), 0, 0, 0, 0));
  }

  /** Returns this memory as it applies to the next joint, which may be of another taper. */
  public TongMemory before(Setup setup) {
    if (strategy != setup.rig().strategy()) {
      return blank(setup);
    }
    TongMemory current = this;
    if (!calibration.equals(setup.calibration())) {
      // A new curve rescales every torque a little, and has taken in any shift of the sensor's
      // zero.
      current =
          joints == 0
              ? blank(setup)
              : new TongMemory(
                      strategy,
                      setup.calibration(),
                      belief.loosened(0.3, LEARNED),
                      joints,
                      habits,
                      taper)
                  .rebased();
    }
    return taper.name().equals(setup.rod().taper())
        ? current
        : current.withNewRods(setup.rod().taper());
  }

  /** Returns this memory after a break in the work, over which the tong may have changed. */
  public TongMemory rested() {
    return joints == 0 ? this : with(belief.loosened(0.12, CHANGEABLE));
  }

  /** Returns this memory without its references for the zero, the valve's delay and the rods. */
  public TongMemory rebased() {
    Habits plain =
        new Habits(
            habits.noiseNm(),
            habits.surgeNm(),
            Double.NaN,
            Double.NaN,
            habits.overrideNm(),
            habits.coastNm(),
            0);
    return new TongMemory(strategy, calibration, belief, joints, plain, taper)
        .withNewRods(taper.name());
  }

  /** Returns how far joints end above the torque of a hand-set relief valve, once that is seen. */
  public Optional<Torque> coast() {
    return Optional.of(habits.coastNm()).filter(Double::isFinite).map(Torque::new);
  }

  /** Returns how many joints it has learned from. */
  public int joints() {
    return joints;
  }

  /** Returns the turn to target of this taper's joints, as a {@link Shape} on this rig gives it. */
  public double usualTurnRad(Equipment rig) {
    // Without an encoder, the scale of a turn shifts as the tong is learned. The belief follows it.
    return rig.has(Signal.ANGLE) ? FastMath.exp(taper.logTurn()) : belief.mean().exp(TURN);
  }

  public TongMemory withNewRods(String name) {
    TongPrior open = taper.joints() == 0 ? belief : belief.loosened(0.9, OF_THE_RODS);
    return new TongMemory(strategy, calibration, open, joints, habits, new Taper(name, 0, 0, 0, 0));
  }

  public TongMemory with(TongPrior other) {
    return new TongMemory(strategy, calibration, other, joints, habits, taper);
  }

  public TongMemory with(Habits otherHabits, Taper otherTaper) {
    return new TongMemory(strategy, calibration, belief, joints, otherHabits, otherTaper);
  }
}
