package org.rodtong.makeup.internal.verdict;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.CardWindow;
import org.rodtong.makeup.Finding;
import org.rodtong.makeup.JointResult;
import org.rodtong.makeup.Setup;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.Verdict;
import org.rodtong.makeup.Window;
import org.rodtong.makeup.internal.control.Faults;
import org.rodtong.makeup.internal.control.Pull;
import org.rodtong.makeup.internal.control.Stop;
import org.rodtong.makeup.internal.model.Parameter;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.Readings;
import org.rodtong.makeup.internal.signal.Series;
import org.rodtong.makeup.internal.signal.Trace;
import org.rodtong.units.Angle;
import org.rodtong.units.Length;
import org.rodtong.units.Speed;
import org.rodtong.units.Torque;

/** Gives a finished pull its verdict and its figures. */
public final class Judge {
  private final EndedPull finished;
  private final Pull pull;
  private final Setup setup;
  private final Readings readings;

  /** What came of a pull, and what is known of the tong after it. */
  public record Ruling(JointResult result, TongMemory memory) {}

  public Judge(EndedPull finished) {
    this.finished = finished;
    pull = finished.pull();
    setup = pull.setup();
    readings = pull.trace().since(Trace.EARLIEST_SECONDS);
  }

  public Ruling ruling() {
    if (finished.fault() != null) {
      return unexplained(Verdict.ABORTED, finished.fault());
    }
    if (!pull.shoulder().isFound()) {
      boolean climbed =
          !pull.shoulder().isSettled()
              && peakNm() > Math.max(150, 0.3 * setup.window().target().si());
      return unexplained(
          Verdict.REJECTED,
          pull.stop() == Stop.NO_RUN_IN || climbed
              ? Defects.withoutRunIn(pull)
              : Defects.NO_SHOULDER);
    }
    try {
      return explained(Outcome.of(pull));
    } catch (MathIllegalStateException | MathIllegalArgumentException unsolvable) {
      return unexplained(Verdict.REJECTED, Defects.IRREGULAR);
    }
  }

  private Ruling explained(Outcome outcome) {
    Angle turn =
        readings.angle().isEmpty()
            ? null
            : new Angle(readings.angle().last() - readings.angle().at(outcome.shoulderSeconds()));
    Length displacement =
        turn == null
            ? null
            : setup.rod().shoulderDiameter().times(turn.si() / 2 / setup.rod().shoulders());
    List<Finding> reasons = new ArrayList<>();
    TongMemory memory = weigh(outcome, displacement, reasons);
    Series spin =
        readings
            .angle()
            .between(
                Math.max(pull.shoulder().settledSeconds(), outcome.shoulderSeconds() - 0.5),
                outcome.shoulderSeconds());
    JointResult result =
        new JointResult(
            reasons.isEmpty() ? Verdict.ACCEPTED : Verdict.REJECTED,
            List.copyOf(reasons),
            Warnings.of(setup, memory, finished.zeroPa(), finished.oil()),
            new Torque(outcome.finalNm()),
            new Torque(Math.max(0, outcome.shape().runInNm())),
            shutOff(outcome),
            new Torque(peakNm()),
            duration(pull.stopSeconds()),
            duration(Math.max(0, pull.stopSeconds() - outcome.shoulderSeconds())),
            new Speed(
                spin.size() > 2
                    ? spin.line().getSlope()
                    : outcome.explanation().fit.values().exp(Parameter.SPEED)),
            turn,
            displacement,
            finished.oil());
    return new Ruling(result, memory);
  }

  /** Adds every reason to reject the joint, and returns what the tong has taught. */
  private TongMemory weigh(Outcome outcome, @Nullable Length displacement, List<Finding> reasons) {
    Window window = setup.window();
    boolean low = outcome.finalNm() < window.lowest().si();
    boolean inWindow = !low && outcome.finalNm() <= window.highest().si();
    Finding defect = Defects.inShape(pull, outcome.shape());
    if (defect == null && outcome.gaveWay()) {
      defect = Defects.YIELDING;
    }
    if (defect == null && low && setup.rig().strategy() != Strategy.RECORD_ONLY) {
      defect =
          pull.wasLetGo()
              ? Defects.RELEASED_EARLY
              : pull.stop() == Stop.STALLED && setup.rig().strategy() != Strategy.HAND_SET_RELIEF
                  ? Defects.stalled()
                  : null;
    }
    CardWindow card = setup.rod().card();
    Finding stray = null;
    if (defect == null && card != null && displacement != null && inWindow) {
      defect =
          card.contains(displacement)
              ? null
              : Defects.outsideCard(displacement.si() > card.maximum().si());
    } else if (defect == null) {
      stray = Defects.inTurn(pull, outcome.shape());
      defect = stray;
    }
    if (defect == null
        && (!outcome.explained()
            || pull.stop() == Stop.SLOPE_FELL
            || pull.stop() == Stop.TIMEOUT)) {
      defect = Defects.IRREGULAR;
    }
    if (defect != null) {
      reasons.add(defect);
    }
    if (!inWindow) {
      reasons.add(
          Defects.outsideWindow(
              window,
              outcome.finalNm(),
              defect == null
                  && pull.memory().joints == 0
                  && setup.rig().strategy().timesTheDump()));
    }
    if (defect == null) {
      return MemoryUpdate.of(pull, outcome, finished.zeroPa());
    }
    if (defect.equals(Defects.IRREGULAR)) {
      return MemoryUpdate.ofPuzzle(setup, pull.memory());
    }
    return stray == null ? pull.memory() : MemoryUpdate.ofStray(setup.rig(), pull.memory());
  }

  /** Judges a pull that gave the model nothing to work on. */
  private Ruling unexplained(Verdict verdict, Finding reason) {
    boolean trusted = verdict == Verdict.REJECTED || reason.code().equals(Faults.STOPPED);
    Torque peak = new Torque(peakNm());
    // Until the shoulder, the pressure goes into drag and the surge, and leaves nothing in the
    // joint.
    Torque left =
        reason.equals(Defects.NO_SHOULDER)
                || (verdict == Verdict.ABORTED && !pull.shoulder().isFound())
            ? new Torque(0)
            : peak;
    JointResult result =
        new JointResult(
            verdict,
            verdict == Verdict.ABORTED && wasOverloaded(reason)
                ? List.of(reason, Defects.OVERLOADED)
                : List.of(reason),
            List.of(),
            trusted ? left : null,
            null,
            null,
            peak,
            duration(pull.stopSeconds()),
            null,
            null,
            null,
            null,
            finished.oil());
    return new Ruling(result, pull.memory());
  }

  /** Returns whether the pressure held well above the window, by more than drag can explain. */
  private boolean wasOverloaded(Finding fault) {
    double heldNm =
        pull.trace().drive().highestBetween(Trace.EARLIEST_SECONDS, KnownConditions.NEVER);
    return pull.shoulder().isFound()
        && !fault.equals(Faults.spike())
        && heldNm > 1.1 * setup.window().highest().si() + pull.shoulder().runInNm();
  }

  private @Nullable Torque shutOff(Outcome outcome) {
    if (setup.rig().strategy() == Strategy.RECORD_ONLY) {
      return null;
    }
    boolean modelled =
        outcome.explained() && pull.stopSeconds() < outcome.ending().modelledUntilSeconds();
    return new Torque(
        modelled
            ? outcome.explanation().torqueNm(pull.stopSeconds())
            : Math.max(0, readings.drive().at(pull.stopSeconds())));
  }

  private double peakNm() {
    return readings.drive().isEmpty() ? 0 : Math.max(0, readings.drive().max());
  }

  private static Duration duration(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e6) * 1000);
  }
}
