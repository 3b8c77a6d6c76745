package org.rodtong.makeup.internal.control;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.Setup;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.model.Variable;
import org.rodtong.makeup.internal.signal.Drive;
import org.rodtong.makeup.internal.signal.Encoder;
import org.rodtong.makeup.internal.signal.SampleHistory;
import org.rodtong.makeup.internal.signal.Trace;
import org.rodtong.units.Torque;

/** The reasons to stop a pull short of its target. Each needs strong evidence. */
final class Guards {
  /** The slowest valve, a sample and a strain-gauge amplifier's filter. */
  private static final double COUPLING_LEAD_SECONDS = 0.08;

  private static final double COUPLING_SLOPE_SECONDS = 0.03;

  /** A swinging rotor adds this share of the target to the drive near the end. */
  private static final double SWING_SHARE = 0.04;

  /** No pull is stopped for its shape or for a stall below this share of the target. */
  private static final double LEAST_SHARE = 0.3;

  private static final double LEAST_NM = 100;

  /**
   * A second shoulder and falling friction together make a sound joint this much softer, at most.
   */
  private static final double SOFTEST = 4.5;

  /** The same on a tong whose readings do not bend the curve as well. */
  private static final double CALM_SOFTEST = 3.2;

  /** No sound joint of any rods takes more turn than this many usual ones. */
  private static final double LONGEST = 5.5;

  /**
   * With no encoder, an eased lever and a flow that is only guessed make a turn seem this much
   * more.
   */
  private static final double BLIND_FACTOR = 6;

  /**
   * Nor does one take this many times the turn of its own taper, once that has had a few joints.
   */
  private static final double LONGEST_OF_TAPER = 3.2;

  private static final int KNOWN_JOINTS = 3;

  /** Slopes are compared over this many of the climb's marks. */
  private static final int BAND = 3;

  private Guards() {}

  static @Nullable Stop reason(Progress pull) {
    if (passesLimit(pull) || threatensCoupling(pull.trace())) {
      return Stop.LIMIT;
    }
    if (hasStalled(pull)) {
      return Stop.STALLED;
    }
    Climb climb = pull.climb();
    boolean high = climb.highestNm() > Math.max(LEAST_NM, LEAST_SHARE * pull.trace().targetNm());
    if (!high || PullKind.of(pull.setup()) == PullKind.COUPLING || climb.marks().size() <= BAND) {
      return null;
    }
    return hasGivenWay(pull) ? Stop.SLOPE_FELL : null;
  }

  /** This guard rests on the pressure, so that no error of the filter can hold the dump shut. */
  private static boolean passesLimit(Progress pull) {
    Setup setup = pull.setup();
    SampleHistory drive = pull.trace().drive();
    double targetNm = pull.trace().targetNm();
    double allowedNm = setup.stopAt().si() + setup.window().highest().si() - targetNm;
    double dragNm = pull.tong().dragNm(pull.tong().get(Variable.FLOW)) + SWING_SHARE * targetNm;
    return drive.smooth > Drive.nm(setup, setup.rig().ratedPressure())
        || (!pull.isSurging()
            && drive.smooth
                > allowedNm + Math.max(0, Math.min(dragNm, Progress.MOST_DRAG_SHARE * targetNm)));
  }

  /** Returns whether a test coupling would pass its limit before the slowest valve could open. */
  private static boolean threatensCoupling(Trace trace) {
    Torque limit = trace.setup().couplingLimit();
    SampleHistory coupling = trace.coupling();
    if (limit == null || coupling.size == 0) {
      return false;
    }
    double spanSeconds = Math.max(COUPLING_SLOPE_SECONDS, 1.5 * trace.periodSeconds());
    double slope = coupling.since(coupling.seconds - spanSeconds).line().getSlope();
    double comingNm = coupling.value + (Double.isNaN(slope) ? 0 : slope * COUPLING_LEAD_SECONDS);
    return Math.max(Math.abs(coupling.value), Math.abs(comingNm)) >= limit.si();
  }

  private static boolean hasStalled(Progress pull) {
    SampleHistory drive = pull.trace().drive();
    double now = drive.seconds;
    double wait = StopPolicy.of(pull.setup().rig().strategy()).stallSeconds();
    return now - pull.climb().foundSeconds() > wait
        && pull.climb().isLoaded(pull.trace().targetNm())
        && drive.smooth > LEAST_SHARE * pull.trace().targetNm()
        && drive.highestBetween(now - wait, now)
            < drive.highestBetween(now - 1.5 * wait, now - wait) + pull.trace().noiseNm();
  }

  /** Returns whether the jaw has turned on far further than a sound joint would let it. */
  private static boolean hasGivenWay(Progress pull) {
    List<Double> marks = pull.climb().marks();
    double turnRad = pull.climb().turnRad();
    double usualRad = TongMemory.USUAL_TURN_RAD * pull.setup().rod().shoulders();
    Encoder encoder = pull.trace().encoder();
    double longestRad = (encoder != null ? 1 : BLIND_FACTOR) * LONGEST * usualRad;
    if (encoder != null && pull.memory().taper().joints().size() >= KNOWN_JOINTS) {
      longestRad =
          Math.min(longestRad, LONGEST_OF_TAPER * pull.memory().usualTurnRad(pull.setup().rod()));
    }
    if (turnRad - marks.get(1) > longestRad * Climb.MARK_SHARE * (marks.size() + BAND)) {
      return true;
    }
    // With no encoder, a lever that is eased looks much like a joint that gives way.
    int from = marks.size() - BAND;
    if (encoder == null || from < 3 * BAND) {
      return false;
    }
    double bandRad = (marks.get(from) - marks.get(BAND)) * BAND / (from - BAND);
    // A swinging rotor can make the bands before look steeper than they were.
    double usualBandRad = BAND * Climb.MARK_SHARE * pull.memory().usualTurnRad(pull.setup().rod());
    double softest = pull.memory().isCalm() ? CALM_SOFTEST : SOFTEST;
    return turnRad - marks.get(from)
        > softest * Math.max(bandRad, usualBandRad) + encoder.stepRad();
  }
}
