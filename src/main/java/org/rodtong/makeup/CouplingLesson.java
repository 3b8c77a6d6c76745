package org.rodtong.makeup;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.rodtong.calibration.TorqueCurve;
import org.rodtong.makeup.internal.codec.StoredPull;
import org.rodtong.makeup.internal.control.Pull;
import org.rodtong.makeup.internal.control.Shoulder;
import org.rodtong.makeup.internal.model.Parameter;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.model.TongPrior;
import org.rodtong.makeup.internal.model.Values;
import org.rodtong.makeup.internal.signal.Trace;
import org.rodtong.makeup.internal.verdict.MemoryUpdate;
import org.rodtong.makeup.internal.verdict.Outcome;
import org.rodtong.units.Speed;
import org.rodtong.units.Torque;

/**
 * What pulls on a test coupling teach the controller: the tong's inertia, drag and valves, but
 * nothing of rods. The first joint then need not be stopped early.
 */
final class CouplingLesson {
  private static final int PULLS = 5;
  private static final int FEWEST_PULLS = 3;
  private static final double WORST_MISFIT = 3;

  /** The valves are learned at this share of the tong's rating, which is a usual target. */
  private static final double USUAL_SHARE = 0.4;

  private static final List<Parameter> OF_THE_COUPLING =
      List.of(Parameter.RUN_IN, Parameter.TURN, Parameter.KNEE, Parameter.BEND);

  private CouplingLesson() {}

  /** Returns nothing unless several pulls were explained. {@code stiffness} is in N·m/rad. */
  static Optional<TongMemory> of(
      List<CouplingPull> pulls, double stiffness, String calibration, TorqueCurve curve) {
    Setup first = pulls.get(0).signals.recording().setup();
    Torque usual = first.rig().ratedTorque().times(USUAL_SHARE);
    Window window = Window.around(usual, Window.DEFAULT_PERCENT, null);
    Setup setup =
        new Setup(
            first.rig(), first.rod(), window, usual, calibration, curve, new Speed(0), null, null);
    TongMemory blank = TongMemory.blank(setup);
    Values expected = blank.belief.mean().withLog(Parameter.TURN, usual.si() / stiffness);
    TongMemory memory =
        blank.with(new TongPrior(expected, blank.belief.covariance()).loosened(1, OF_THE_COUPLING));
    List<CouplingPull> nearest =
        pulls.stream()
            .sorted(Comparator.comparingDouble(p -> Math.abs(p.peakTorque().si() - usual.si())))
            .limit(PULLS)
            .toList();
    for (CouplingPull pull : nearest) {
      memory = taught(memory, setup, pull.signals.recording());
    }
    return memory.joints < FEWEST_PULLS
        ? Optional.empty()
        : Optional.of(
            memory
                .with(withoutCoupling(memory.belief, blank.belief))
                .with(memory.habits, blank.taper));
  }

  private static TongMemory taught(TongMemory memory, Setup setup, StoredPull recording) {
    Pull pull = onCurve(recording, setup, memory);
    if (pull == null || !pull.shoulder().isFound()) {
      return memory;
    }
    try {
      Outcome outcome = Outcome.of(pull);
      boolean sound =
          outcome.explained()
              && outcome.ending().commanded()
              && outcome.explanation().fit.misfit() < WORST_MISFIT;
      return sound ? MemoryUpdate.of(pull, outcome, recording.zeroPa()) : memory;
    } catch (MathIllegalStateException | MathIllegalArgumentException unsolvable) {
      return memory;
    }
  }

  /** Returns a pull as it was made, but seen through the final curve and without the coupling. */
  private static @Nullable Pull onCurve(StoredPull recording, Setup setup, TongMemory memory) {
    Controller controller = Controller.atStartOf(recording);
    Trace trace = Trace.begin(setup, memory, recording.leadIn());
    Shoulder shoulder = Shoulder.AHEAD;
    for (Recording.Step step : recording.steps()) {
      int samples = trace.drive().size;
      trace = trace.after(step.tick());
      if (controller.phase() == Phase.PULLING && trace.drive().size > samples) {
        shoulder = shoulder.after(trace, memory);
      }
      controller = controller.after(step.tick());
      FinishedPull finished = controller.finished();
      if (finished != null) {
        Pull made = finished.ended.pull();
        return new Pull(
            memory,
            trace,
            shoulder,
            made.approach(),
            made.leverSeconds(),
            made.stop(),
            made.stopSeconds());
      }
    }
    return null;
  }

  private static TongPrior withoutCoupling(TongPrior taught, TongPrior unseen) {
    RealMatrix covariance = taught.covariance().copy();
    Values mean = taught.mean();
    for (Parameter parameter : OF_THE_COUPLING) {
      int at = Parameter.LEARNED.indexOf(parameter);
      covariance.setRow(at, unseen.covariance().getRow(at));
      covariance.setColumn(at, unseen.covariance().getColumn(at));
      mean = mean.with(parameter, unseen.mean().get(parameter));
    }
    return new TongPrior(mean, covariance);
  }
}
