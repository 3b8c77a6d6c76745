package org.rodtong.makeup.internal.verdict;

import org.apache.commons.math3.util.FastMath;
import org.rodtong.makeup.Equipment;
import org.rodtong.makeup.Setup;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.internal.control.Pull;
import org.rodtong.makeup.internal.model.Parameter;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.model.TongPrior;
import org.rodtong.makeup.internal.signal.Series;

/** What a joint adds to the tong's {@link TongMemory}. */
public final class MemoryUpdate {
  /** The valve's delay over this many joints is the reference that it is later compared with. */
  private static final int REFERENCE_JOINTS = 3;

  /** Each joint moves the noise and the surge by this share of their change. */
  private static final double WEIGHT = 0.3;

  private static final int MOST_PUZZLES = 3;
  private static final double ODD_LOG_TURN = 0.25;

  private MemoryUpdate() {}

  /** Learns from a joint of sound shape, whether or not it ended within the window. */
  public static TongMemory of(Pull pull, Outcome outcome, double zeroPa) {
    TongMemory before = pull.memory();
    WholePullFit explanation = outcome.explanation();
    TongPrior belief = explanation.belief.taught(explanation.fit);
    Series runIn =
        pull.trace()
            .drive()
            .all()
            .between(pull.shoulder().settledSeconds(), pull.shoulder().onsetSeconds());
    TongMemory.Habits old = before.habits;
    boolean reference = before.joints < REFERENCE_JOINTS || Double.isNaN(old.dumpDelaySeconds());
    boolean stalled = outcome.ending().course().relieved() && !pull.approach().ramp().isCaught();
    TongMemory.Habits habits =
        new TongMemory.Habits(
            blend(old.noiseNm(), runIn.size() < 20 ? pull.trace().noiseNm() : runIn.noise()),
            blend(old.surgeNm(), pull.shoulder().surgeNm()),
            Double.isNaN(old.zeroPa()) ? zeroPa : old.zeroPa(),
            reference ? belief.mean().get(Parameter.DUMP_DELAY) : old.dumpDelaySeconds(),
            pull.approach().ramp().isCaught()
                ? blend(old.overrideNm(), pull.approach().ramp().overrideNm())
                : old.overrideNm(),
            stalled
                ? blend(old.coastNm(), outcome.finalNm() - outcome.ending().heldNm())
                : old.coastNm(),
            0);
    double turnRad = outcome.shape().turnToTargetRad();
    TongMemory.Taper taper = before.taper;
    if (taper.joints() == 1 && FastMath.log(turnRad) < taper.logTurn() - ODD_LOG_TURN) {
      // The taper's first joint took far more turn than this sound one, so it was the odd one.
      taper = new TongMemory.Taper(taper.name(), 0, 0, 0, 0);
    }
    taper = turnRad > 0 ? taper.plus(FastMath.log(turnRad)) : taper;
    return new TongMemory(
        before.strategy, before.calibration, belief, before.joints + 1, habits, taper);
  }

  /**
   * Counts a joint that was rejected for its turn alone. When more of them come in a row than the
   * one or two that set the taper's usual turn, those first ones were the odd ones.
   */
  public static TongMemory ofStray(Equipment rig, TongMemory before) {
    TongMemory.Taper taper = before.taper;
    boolean outnumbered = taper.joints() < REFERENCE_JOINTS && taper.strays() >= taper.joints();
    // Without an encoder the turn is only inferred, and one bad joint that passed can skew it.
    boolean doubtful = !rig.has(Signal.ANGLE) && taper.strays() + 1 >= REFERENCE_JOINTS;
    if (taper.joints() > 0 && (outnumbered || doubtful)) {
      return before.withNewRods(taper.name());
    }
    return before.with(
        before.habits,
        new TongMemory.Taper(
            taper.name(), taper.joints(), taper.logTurn(), taper.scatter(), taper.strays() + 1));
  }

  /**
   * Counts a joint that showed no known defect, and that the model could not explain either. A run
   * of them means that this is no longer the tong that was learned, so learning starts over.
   */
  public static TongMemory ofPuzzle(Setup setup, TongMemory before) {
    int puzzles = before.habits.puzzles() + 1;
    return puzzles < MOST_PUZZLES
        ? before.with(before.habits.withPuzzles(puzzles), before.taper)
        : TongMemory.blank(setup);
  }

  private static double blend(double old, double seen) {
    return Double.isNaN(old) ? seen : old + WEIGHT * (seen - old);
  }
}
