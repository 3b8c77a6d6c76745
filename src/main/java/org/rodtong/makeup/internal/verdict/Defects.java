package org.rodtong.makeup.internal.verdict;

import java.util.Locale;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.Finding;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.Window;
import org.rodtong.makeup.internal.control.Pull;
import org.rodtong.makeup.internal.control.Shape;
import org.rodtong.makeup.internal.control.Stop;
import org.rodtong.makeup.internal.model.Parameter;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.model.TorqueTurn;
import org.rodtong.makeup.internal.signal.Readings;
import org.rodtong.makeup.internal.signal.Series;
import org.rodtong.makeup.internal.signal.Trace;

/** Recognises the kinds of bad joint, each with what the crew should do. */
public final class Defects {
  private static final String REMAKE =
      "Break the joint out and make it up again; never pull it a second time.";
  private static final String INSPECT =
      "Break the joint out and inspect both threads. Lay the rod and coupling down if they are"
          + " damaged.";

  public static final Finding CROSS_THREAD =
      new Finding(
          "cross_thread", "Cross-threaded: the torque climbed with no free run-in.", INSPECT);
  public static final Finding GALLED =
      new Finding(
          "galled_thread",
          "Galled or dirty thread: the run-in torque was high.",
          "Break the joint out, clean and inspect both threads, lubricate them and make it up"
              + " again.");
  public static final Finding JAW_SLIP =
      new Finding(
          "jaw_slip",
          "The jaw slipped, or the thread is stripping: it turned on while the torque stood still"
              + " or fell.",
          "Break the joint out and inspect the pin: lay the rod down if it is stretched or"
              + " stripped. Otherwise check the jaws and the rod's flats, and make it up again.");
  public static final Finding YIELDING =
      new Finding(
          "yielding",
          "The pin may be yielding or stripping: the slope fell after the shoulder.",
          "Break the joint out, and lay the rod and coupling down. Check the rod's size and"
              + " grade.");
  public static final Finding ALREADY_TIGHT =
      new Finding(
          "already_tight",
          "The joint was already tight: the torque rose steeply with almost no turn.",
          REMAKE);
  public static final Finding NO_SHOULDER =
      new Finding(
          "no_shoulder",
          "The pull ended before the shoulder.",
          "Check that the threads have started, and pull again.");
  public static final Finding RELEASED_EARLY =
      new Finding(
          "released_early",
          "The lever was released early.",
          "Hold it until the tong stops. " + REMAKE);
  public static final Finding OVERLOADED =
      new Finding(
          "overloaded",
          "The pressure went far above the window, so the pin may be stretched.",
          "Break the joint out, and lay the rod and coupling down.");
  public static final Finding IRREGULAR =
      new Finding(
          "irregular_curve", "The curve is too irregular to derive the torque from.", INSPECT);

  /** A thread that has started properly spins for longer than this. */
  private static final double LEAST_FREE_TURN_RAD = Math.toRadians(20);

  /** Clean threads run in at up to 30 N·m. */
  private static final double CLEAN_RUN_IN_NM = 30;

  /** Sound joints of one taper scatter by ±10 % in turn. This is the standard deviation of that. */
  private static final double TURN_SCATTER = 0.06;

  private static final double LONGEST_TURN_RAD = Math.toRadians(41);
  private static final double SHORTEST_TURN_RAD = Math.toRadians(8);

  /** A taper that begins with this many unusual joints in a row has rods that are simply so. */
  private static final int STRAYS_THAT_SET_THE_NORM = 3;

  private Defects() {}

  /** Names a pull whose torque climbed from its very start. */
  public static Finding withoutRunIn(Pull pull) {
    Readings readings = pull.trace().since(Trace.EARLIEST_SECONDS);
    double riseNm = readings.drive().between(0, pull.stopSeconds()).max() - pull.trace().restNm();
    Series angle = readings.angle();
    if (!angle.isEmpty()) {
      double turnToTarget =
          (angle.at(pull.stopSeconds()) - angle.value(0))
              * pull.setup().window().target().si()
              / riseNm;
      return turnToTarget < LONGEST_TURN_RAD * 0.7 ? ALREADY_TIGHT : CROSS_THREAD;
    }
    double slope =
        readings.drive().between(pull.stopSeconds() - 0.04, pull.stopSeconds()).line().getSlope();
    return slope > 0.45 * pull.memory().belief.pumpNmPerSecond() ? ALREADY_TIGHT : CROSS_THREAD;
  }

  /** Returns what is wrong with the curve's shape, its overall slope aside, or null. */
  public static @Nullable Finding inShape(Pull pull, Shape shape) {
    double targetNm = pull.setup().window().target().si();
    double usualRad = usualTurnRad(pull);
    boolean shallow = shape.turnToTargetRad() > 1.9 * usualRad || pull.stop() == Stop.SLOPE_FELL;
    if (shape.freeTurnRad() < LEAST_FREE_TURN_RAD) {
      return shape.turnToTargetRad() < usualRad ? ALREADY_TIGHT : CROSS_THREAD;
    }
    if (shallow && shape.freeTurnRad() < 3 * LEAST_FREE_TURN_RAD) {
      return CROSS_THREAD;
    }
    boolean ragged = shape.roughnessNm() > 2 + 1.2 * pull.trace().noiseNm();
    if (shape.runInNm() > cleanRunInNm(pull) + (ragged ? 8 : Math.max(20, 0.025 * targetNm))) {
      return GALLED;
    }
    TorqueTurn.Flattening flattening = shape.flattening();
    double noiseNm = pull.trace().noiseNm();
    boolean dropped = flattening.dropNm() > 0.08 * targetNm + 8 * noiseNm;
    boolean flat = flattening.flatRad() > usualRad * (0.12 + 10 * noiseNm / targetNm);
    boolean fell =
        pull.stop() == Stop.SLOPE_FELL
            || flattening.ratio() > Shape.soundRatio(pull.trace(), pull.memory());
    boolean letGoOfTheRod =
        pull.stop() == Stop.PRESSURE_FELL
            && !pull.wasLetGo()
            && pull.setup().rig().strategy() != Strategy.RECORD_ONLY;
    if (dropped || letGoOfTheRod || (flat && pull.memory().joints > 0)) {
      return JAW_SLIP;
    }
    return fell ? (flat ? JAW_SLIP : YIELDING) : null;
  }

  /**
   * Returns the most that a clean thread's run-in reads as. It is read far below the calibrated
   * range, where the curve may be off by a steady amount that only the tong's own joints show.
   */
  private static double cleanRunInNm(Pull pull) {
    double usualNm = pull.memory().belief.mean().get(Parameter.RUN_IN);
    return Math.max(CLEAN_RUN_IN_NM, usualNm + (pull.memory().joints == 0 ? 35 : 6));
  }

  /**
   * Compares the turn to target with that of the taper's earlier joints. Returns null if it is
   * alike.
   */
  public static @Nullable Finding inTurn(Pull pull, Shape shape) {
    TongMemory.Taper taper = pull.memory().taper;
    boolean measured = pull.setup().rig().has(Signal.ANGLE);
    double ratio = shape.turnToTargetRad() / usualTurnRad(pull);
    // Without an encoder the turn rests on the tong's flow, which takes some joints to learn, and
    // which a relief valve hides.
    boolean known =
        measured ? taper.joints() > 0 : taper.joints() >= 3 && Shape.isVisible(pull.setup().rig());
    if (!known) {
      double preloadShare = 1 - shape.runInNm() / pull.setup().window().target().si();
      double turnRad = preloadShare * shape.turnToTargetRad() / pull.setup().rod().shoulders();
      if (taper.strays() >= STRAYS_THAT_SET_THE_NORM) {
        return null;
      }
      boolean tooLong = turnRad > LONGEST_TURN_RAD * (measured ? 1 : 2.3);
      return tooLong
          ? wet(ratio)
          : measured && turnRad < SHORTEST_TURN_RAD ? tooSteep(ratio) : null;
    }
    // The usual scatter counts as five joints, so that the first few cannot narrow it by chance.
    double usual = measured ? TURN_SCATTER : 1.5 * TURN_SCATTER;
    double scatter =
        Math.max(usual, Math.sqrt((taper.scatter() + 5 * usual * usual) / (taper.joints() + 4)));
    double limit = 3.1 * scatter * Math.sqrt(1 + 1.0 / taper.joints());
    double departure = FastMath.log(ratio);
    return departure > limit
        ? wet(ratio)
        : measured && taper.joints() > 1 && departure < -1.3 * limit ? tooSteep(ratio) : null;
  }

  private static double usualTurnRad(Pull pull) {
    TongMemory.Taper taper = pull.memory().taper;
    return taper.joints() > 0
        ? pull.memory().usualTurnRad(pull.setup().rig())
        : Math.toRadians(26) * pull.setup().rod().shoulders();
  }

  private static Finding wet(double ratio) {
    return new Finding(
        "wet_faces",
        String.format(
            Locale.ROOT,
            "Wet or over-lubricated faces: the slope was low, with %.0f %% more displacement than"
                + " usual.",
            100 * (ratio - 1)),
        "Break the joint out, wipe the faces dry and inspect the pin for stretch. If the rods or"
            + " the lubricant have changed, run the pre-job check.");
  }

  private static Finding tooSteep(double ratio) {
    return new Finding(
        GALLED.code(),
        String.format(
            Locale.ROOT,
            "Galled or dirty thread or faces: the joint took %.0f %% less displacement than usual.",
            100 * (1 - ratio)),
        GALLED.action());
  }

  public static Finding outsideWindow(Window window, double finalNm, boolean learning) {
    double percent = 100 * (finalNm / window.target().si() - 1);
    if (percent > 0) {
      return new Finding(
          "torque_high",
          String.format(Locale.ROOT, "The torque is %.1f %% above the target.", percent),
          "Break the joint out, inspect the pin and make it up again.");
    }
    String why =
        learning ? " A tong's first joint is stopped early on purpose, to learn its valve." : "";
    return new Finding(
        "torque_low",
        String.format(Locale.ROOT, "The torque is %.1f %% below the target.%s", -percent, why),
        REMAKE);
  }

  public static Finding outsideCard(boolean tooMuch) {
    return tooMuch
        ? new Finding(
            "displacement_high",
            "The displacement is above the card's window.",
            "Break the joint out, wipe the faces dry and inspect the pin. If it repeats, lower the"
                + " target.")
        : new Finding(
            "displacement_low",
            "The displacement is below the card's window.",
            "Break the joint out, clean the threads and make it up again. If it repeats, raise the"
                + " target.");
  }

  public static Finding stalled() {
    return new Finding(
        "stalled",
        "The tong stalled below the target.",
        "Raise the relief valve's setting. " + REMAKE);
  }
}
