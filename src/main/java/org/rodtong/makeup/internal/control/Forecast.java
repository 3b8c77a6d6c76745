package org.rodtong.makeup.internal.control;

import static org.rodtong.makeup.internal.model.Parameter.DUMP_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.KNEE;
import static org.rodtong.makeup.internal.model.Parameter.ROLLING_ANGLE;
import static org.rodtong.makeup.internal.model.Parameter.ROLLING_DRIVE;
import static org.rodtong.makeup.internal.model.Parameter.ROLLING_SPEED;
import static org.rodtong.makeup.internal.model.Parameter.RUN_IN;
import static org.rodtong.makeup.internal.model.Parameter.SHOULDER;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_FLOW;
import static org.rodtong.makeup.internal.model.Parameter.SPEED;
import static org.rodtong.makeup.internal.model.Parameter.TURN;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.internal.model.Fit;
import org.rodtong.makeup.internal.model.FitWindow;
import org.rodtong.makeup.internal.model.Parameter;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.model.TongModel;
import org.rodtong.makeup.internal.model.Values;
import org.rodtong.makeup.internal.signal.Drive;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.Readings;
import org.rodtong.makeup.internal.signal.SampleHistory;
import org.rodtong.makeup.internal.signal.Trace;

/**
 * When to drop run so that the joint ends at its target. The moment may fall between two samples.
 *
 * <p>On a tong that has been seen, {@link TongModel} is fitted to the pull so far and run ahead. On
 * a new one, or when the model does not explain the readings, a line through the latest readings is
 * followed with a lead long enough for the slowest valve, which errs low.
 *
 * @param dumpSeconds infinite while the moment is still far off
 * @param madeSeconds the time of the newest sample that it rests on
 * @param sound whether the model of a sound joint explains the latest readings
 */
public record Forecast(
    double dumpSeconds,
    double madeSeconds,
    Fit.@Nullable Prior prior,
    @Nullable Values values,
    boolean sound) {
  public static final Forecast NONE =
      new Forecast(KnownConditions.NEVER, Double.NEGATIVE_INFINITY, null, null, false);

  private static final double HORIZON_SECONDS = 0.2;
  private static final double SLOWEST_VALVE_SECONDS = 0.04;

  /** Sensor lag, valve stroke and coasting, at their longest. */
  private static final double SLOWEST_REST_SECONDS = 0.016;

  /** The last moments are left free, so that no fit is under way when the dump falls due. */
  private static final double FINAL_SECONDS = 0.003;

  private static final double WORST_MISFIT = 12;
  private static final double SOUND_MISFIT = 2;
  private static final double SOUND_SURPRISE = 25;

  public Forecast after(
      Trace trace, Shoulder shoulder, TongMemory memory, double slowSeconds, double nowSeconds) {
    double leftSeconds = dumpSeconds - nowSeconds;
    double sinceMade = trace.drive().seconds - madeSeconds;
    if (sinceMade <= 0 || leftSeconds < FINAL_SECONDS) {
      return this;
    }
    if (memory.joints == 0) {
      return alongLine(trace, shoulder, memory);
    }
    // A fit costs time, so it is repeated more often only as the dump draws near.
    boolean early = trace.drive().seconds - shoulder.foundSeconds() < 0.1;
    if (sinceMade < Math.min(early ? 0.008 : 0.04, leftSeconds / 3)) {
      return this;
    }
    return modelled(trace, shoulder, memory, slowSeconds, nowSeconds);
  }

  private Forecast modelled(
      Trace trace, Shoulder shoulder, TongMemory memory, double slowSeconds, double nowSeconds) {
    double from = Math.max(shoulder.settledSeconds() - 0.03, shoulder.onsetSeconds() - 0.25);
    double newest = trace.drive().seconds;
    Readings readings = trace.since(from - 0.03);
    Fit.Prior expected = prior != null ? prior : expect(trace, shoulder, memory, from);
    // Older readings count less, so that an error in the model's shape fades as the pull goes on.
    double fadeNm = 0.008 * trace.setup().window().target().si();
    FitWindow stretch =
        new FitWindow(
            FitWindow.Kind.ROLLING,
            readings,
            trace.course(false, slowSeconds, KnownConditions.NEVER),
            from,
            newest + 1e-6,
            at -> fadeNm * (newest - Math.max(at, shoulder.onsetSeconds())));
    Fit fit =
        new Fit(
            expected,
            List.of(stretch),
            values != null ? values : expected.mean(),
            values != null ? 2 : 4);
    double unexplainedNm =
        stretch.unexplainedNm(fit.values()).between(newest - 0.05, KnownConditions.NEVER).mean();
    boolean sound =
        fit.misfit() < SOUND_MISFIT
            && fit.surprise() < SOUND_SURPRISE
            && Math.abs(unexplainedNm)
                < 0.005 * trace.setup().window().target().si() + 1.5 * trace.noiseNm();
    TongModel motion = stretch.begin(fit.values());
    motion.advanceTo(nowSeconds);
    double dump =
        fit.misfit() < WORST_MISFIT
            ? solve(motion, trace.setup().stopAt().si(), nowSeconds)
            : lineSeconds(trace, shoulder, memory);
    return new Forecast(dump, newest, expected, fit.values(), sound);
  }

  private static Fit.Prior expect(
      Trace trace, Shoulder shoulder, TongMemory memory, double fromSeconds) {
    List<Parameter> free =
        new ArrayList<>(List.of(SPEED, RUN_IN, TURN, KNEE, SHOULDER, ROLLING_DRIVE, ROLLING_SPEED));
    if (trace.setup().rig().strategy() == Strategy.SLOW_THEN_DUMP) {
      free.addAll(List.of(SLOW_DELAY, SLOW_FLOW));
    }
    if (trace.setup().rig().has(Signal.ANGLE)) {
      free.add(ROLLING_ANGLE);
    }
    Fit.Prior prior =
        memory.belief.priorGivenOthers(free, Values.ZERO.with(SHOULDER, shoulder.onsetSeconds()));
    return prior.ringing(fromSeconds);
  }

  private static double solve(TongModel motion, double aimNm, double nowSeconds) {
    UnivariateFunction excess = wait -> motion.finalNmIfDumpedAt(nowSeconds + wait) - aimNm;
    if (!(excess.value(0) < 0)) {
      return nowSeconds;
    }
    if (!(excess.value(HORIZON_SECONDS) > 0)) {
      return KnownConditions.NEVER;
    }
    return nowSeconds + new BrentSolver(5e-5).solve(200, excess, 0, HORIZON_SECONDS);
  }

  public static Forecast alongLine(Trace trace, Shoulder shoulder, TongMemory memory) {
    return new Forecast(
        lineSeconds(trace, shoulder, memory), trace.drive().seconds, null, null, false);
  }

  private static double lineSeconds(Trace trace, Shoulder shoulder, TongMemory memory) {
    SampleHistory drive = trace.drive();
    double spanSeconds =
        Math.max(
            2.5 * trace.periodSeconds(),
            Math.min(0.08, (drive.seconds - shoulder.onsetSeconds()) / 2));
    SimpleRegression line = drive.since(drive.seconds - spanSeconds).line();
    double valveSeconds =
        memory.joints > 0
            ? memory.belief.mean().get(DUMP_DELAY)
            : Math.max(
                SLOWEST_VALVE_SECONDS, 1.25 * Drive.valveDelaySeconds(trace.setup().rig(), 0));
    double toGoNm = trace.setup().stopAt().si() - line.predict(drive.seconds);
    if (!(line.getSlope() > 0)) {
      return drive.smooth >= trace.setup().stopAt().si() ? drive.seconds : KnownConditions.NEVER;
    }
    return drive.seconds + toGoNm / line.getSlope() - valveSeconds - SLOWEST_REST_SECONDS;
  }
}
