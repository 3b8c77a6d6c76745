package org.rodtong.makeup;

import static org.rodtong.makeup.Parameter.BEND;
import static org.rodtong.makeup.Parameter.DUMP_DELAY;
import static org.rodtong.makeup.Parameter.KNEE;
import static org.rodtong.makeup.Parameter.LEAK;
import static org.rodtong.makeup.Parameter.LEARNED;
import static org.rodtong.makeup.Parameter.OIL_STIFFNESS;
import static org.rodtong.makeup.Parameter.RUN_IN;
import static org.rodtong.makeup.Parameter.SLOW_DELAY;
import static org.rodtong.makeup.Parameter.SLOW_FLOW;
import static org.rodtong.makeup.Parameter.SPEED;
import static org.rodtong.makeup.Parameter.TURN;
import static org.rodtong.makeup.Parameter.VISCOUS;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.rodtong.units.Torque;

/** What the controller has learned of one tong in one gear. It is kept between runs. */
public final class Memory {
  private static final List<Parameter> OF_THE_RODS = List.of(RUN_IN, TURN, KNEE, BEND);

  /** What oil temperature, wear or the flow control can change while the program is not looking. */
  static final List<Parameter> CHANGEABLE =
      List.of(OIL_STIFFNESS, SPEED, VISCOUS, LEAK, DUMP_DELAY, SLOW_DELAY, SLOW_FLOW);

  final Strategy strategy;

  /** The calibration whose torques it was last used with. */
  final String calibration;

  final Belief belief;

  /** How many joints have taught it. */
  final int joints;

  final Habits habits;
  final Taper taper;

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
  record Habits(
      double noiseNm,
      double surgeNm,
      double zeroPa,
      double dumpDelaySeconds,
      double overrideNm,
      double coastNm,
      int puzzles) {
    static final Habits UNSEEN =
        new Habits(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);

    Habits withPuzzles(int count) {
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
  record Taper(String name, int joints, double logTurn, double scatter, int strays) {
    Taper plus(double nextLogTurn) {
      double mean = logTurn + (nextLogTurn - logTurn) / (joints + 1);
      return new Taper(
          name, joints + 1, mean, scatter + (nextLogTurn - logTurn) * (nextLogTurn - mean), 0);
    }
  }

  Memory(
      Strategy strategy,
      String calibration,
      Belief belief,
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
  public static Memory blank(Setup setup) {
    return new Memory(
        setup.rig().strategy(),
        setup.calibration(),
        Belief.unseen(setup),
        0,
        Habits.UNSEEN,
        new Taper(setup.rod().taper(), 0, 0, 0, 0));
  }

  /** Reads what {@link #encode} wrote, in this or an earlier release. */
  public static Memory decode(byte[] bytes) {
    return MemoryCodec.decode(bytes);
  }

  public byte[] encode() {
    return MemoryCodec.encode(this);
  }

  /** Returns this memory as it applies to the next joint, which may be of another taper. */
  public Memory before(Setup setup) {
    if (strategy != setup.rig().strategy()) {
      return blank(setup);
    }
    Memory current = this;
    if (!calibration.equals(setup.calibration())) {
      // A new curve rescales every torque a little, and has taken in any shift of the sensor's
      // zero.
      current =
          joints == 0
              ? blank(setup)
              : new Memory(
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
  public Memory rested() {
    return joints == 0 ? this : with(belief.loosened(0.12, CHANGEABLE));
  }

  /** Returns this memory without its references for the zero, the valve's delay and the rods. */
  public Memory rebased() {
    Habits plain =
        new Habits(
            habits.noiseNm(),
            habits.surgeNm(),
            Double.NaN,
            Double.NaN,
            habits.overrideNm(),
            habits.coastNm(),
            0);
    return new Memory(strategy, calibration, belief, joints, plain, taper)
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
  double usualTurnRad(Equipment rig) {
    // Without an encoder, the scale of a turn shifts as the tong is learned. The belief follows it.
    return rig.has(Signal.ANGLE) ? FastMath.exp(taper.logTurn()) : belief.mean().exp(TURN);
  }

  Memory withNewRods(String name) {
    Belief open = taper.joints() == 0 ? belief : belief.loosened(0.9, OF_THE_RODS);
    return new Memory(strategy, calibration, open, joints, habits, new Taper(name, 0, 0, 0, 0));
  }

  Memory with(Belief other) {
    return new Memory(strategy, calibration, other, joints, habits, taper);
  }

  Memory with(Habits otherHabits, Taper otherTaper) {
    return new Memory(strategy, calibration, belief, joints, otherHabits, otherTaper);
  }
}
