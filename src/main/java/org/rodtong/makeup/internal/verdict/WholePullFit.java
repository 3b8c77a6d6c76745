package org.rodtong.makeup.internal.verdict;

import static org.rodtong.makeup.internal.model.Parameter.ANGLE_SKEW;
import static org.rodtong.makeup.internal.model.Parameter.BEND;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_LAW;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_RATE;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_STROKE;
import static org.rodtong.makeup.internal.model.Parameter.INERTIA;
import static org.rodtong.makeup.internal.model.Parameter.KNEE;
import static org.rodtong.makeup.internal.model.Parameter.LEAK;
import static org.rodtong.makeup.internal.model.Parameter.LEVER_LAG;
import static org.rodtong.makeup.internal.model.Parameter.LEVER_RAMP;
import static org.rodtong.makeup.internal.model.Parameter.OIL_STIFFNESS;
import static org.rodtong.makeup.internal.model.Parameter.RELIEF_LEVEL;
import static org.rodtong.makeup.internal.model.Parameter.RELIEF_RATE;
import static org.rodtong.makeup.internal.model.Parameter.ROLLING_ANGLE;
import static org.rodtong.makeup.internal.model.Parameter.ROLLING_DRIVE;
import static org.rodtong.makeup.internal.model.Parameter.ROLLING_SPEED;
import static org.rodtong.makeup.internal.model.Parameter.RUN_IN;
import static org.rodtong.makeup.internal.model.Parameter.SENSOR_LAG;
import static org.rodtong.makeup.internal.model.Parameter.SHOULDER;
import static org.rodtong.makeup.internal.model.Parameter.SLACK;
import static org.rodtong.makeup.internal.model.Parameter.SLACK_TURN;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_FLOW;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_LAG;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_STROKE;
import static org.rodtong.makeup.internal.model.Parameter.SOFTENING;
import static org.rodtong.makeup.internal.model.Parameter.SOFTENING_FROM;
import static org.rodtong.makeup.internal.model.Parameter.SPEED;
import static org.rodtong.makeup.internal.model.Parameter.START;
import static org.rodtong.makeup.internal.model.Parameter.START_ANGLE;
import static org.rodtong.makeup.internal.model.Parameter.START_DRAG;
import static org.rodtong.makeup.internal.model.Parameter.TURN;
import static org.rodtong.makeup.internal.model.Parameter.VISCOUS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rodtong.makeup.internal.control.Pull;
import org.rodtong.makeup.internal.model.Fit;
import org.rodtong.makeup.internal.model.FitWindow;
import org.rodtong.makeup.internal.model.Parameter;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.model.TongModel;
import org.rodtong.makeup.internal.model.TongPrior;
import org.rodtong.makeup.internal.model.Values;
import org.rodtong.makeup.internal.signal.Readings;
import org.rodtong.makeup.internal.signal.Series;
import org.rodtong.makeup.internal.signal.Trace;

/**
 * {@link TongModel} fitted to the whole of a finished pull that reached its shoulder.
 *
 * <p>The pressure alone does not give the torque that the joint was left with: viscous drag takes a
 * share, and the rotor coasts on after the dump. The start-up ringing shows the tong's inertia and
 * drag, and the fall after the dump shows its valve, so the fitted model does give it.
 */
public final class WholePullFit {
  /** A run-in longer than this is fitted at its two ends only. */
  private static final double START_SECONDS = 0.7;

  private static final double ROLLING_SECONDS = 0.25;
  private static final int ITERATIONS = 12;

  /** A joint this far from the belief, in squared standard deviations, may be on a changed tong. */
  private static final double SURPRISE = 30;

  /** The fall in squared errors that counts as proof that a joint gave way. */
  private static final double EVIDENCE = 10;

  private final Pull pull;
  private final Ending ending;
  private final Readings readings;
  private final double riseSeconds;
  private final List<FitWindow> stretches = new ArrayList<>();
  private final List<Parameter> free;
  private final Values guesses;

  public final TongPrior belief;
  public final Fit fit;

  public WholePullFit(Pull pull, Ending ending) {
    this.pull = pull;
    this.ending = ending;
    Trace trace = pull.trace();
    readings = trace.since(Double.NEGATIVE_INFINITY);
    riseSeconds =
        firstRise(
            readings.drive(), trace.restNm() + 0.3 * (pull.shoulder().runInNm() - trace.restNm()));
    double onset = pull.shoulder().onsetSeconds();
    boolean split = onset - riseSeconds > START_SECONDS + ROLLING_SECONDS;
    if (split) {
      stretches.add(start());
    }
    stretches.add(
        stretch(
            split ? FitWindow.Kind.ROLLING : FitWindow.Kind.FROM_START,
            split ? onset - ROLLING_SECONDS : riseSeconds - 0.1,
            ending.modelledUntilSeconds()));
    free = free(split);
    guesses =
        Values.ZERO
            .with(START, riseSeconds)
            .with(SHOULDER, onset)
            .with(RELIEF_LEVEL, ending.course().relieved() ? ending.heldNm() - 50 : 0);

    TongPrior known = pull.memory().belief;
    known = ending.commanded() ? known : known.loosened(0.6, List.of(DUMP_DELAY, DUMP_RATE));
    Fit first =
        pull.memory().joints == 0 ? search(known) : fit(known, withEnding(known.around(guesses)));
    // A bad joint fits badly whatever is assumed. A changed tong fits well once it is allowed to.
    TongPrior open = known.loosened(1, TongMemory.CHANGEABLE).loosened(1, List.of(TURN));
    Fit second =
        pull.memory().joints > 0 && (first.surprise() > SURPRISE || first.misfit() > 2)
            ? fit(open, first.values())
            : first;
    boolean changed = second.cost() < first.cost() - SURPRISE / 2;
    belief = changed ? open : known;
    fit = changed ? second : first;
  }

  private static double firstRise(Series drive, double levelNm) {
    int index = drive.indexAt(Trace.EARLIEST_SECONDS);
    while (index < drive.size() - 2
        && Math.min(drive.value(index), drive.value(index + 1)) < levelNm) {
      index++;
    }
    return drive.seconds(index);
  }

  private FitWindow start() {
    return stretch(
        FitWindow.Kind.START_ONLY,
        riseSeconds - 0.1,
        Math.min(riseSeconds + START_SECONDS, pull.shoulder().onsetSeconds() - 0.05));
  }

  private FitWindow stretch(FitWindow.Kind kind, double fromSeconds, double toSeconds) {
    // No two levers or valves open quite alike, so the readings count less while one does.
    double leverNm = 0.02 * (pull.shoulder().surgeNm() - pull.trace().restNm());
    double valveNm = 0.02 * pull.setup().window().target().si();
    return new FitWindow(
        kind,
        readings,
        ending.course(),
        fromSeconds,
        toSeconds,
        at -> at > ending.cutSeconds() + 0.004 ? valveNm : at < riseSeconds + 0.05 ? leverNm : 0);
  }

  private List<Parameter> free(boolean split) {
    boolean angle = !readings.angle().isEmpty();
    List<Parameter> all =
        new ArrayList<>(
            List.of(
                OIL_STIFFNESS,
                SPEED,
                INERTIA,
                VISCOUS,
                LEAK,
                SENSOR_LAG,
                RUN_IN,
                TURN,
                KNEE,
                BEND,
                LEVER_RAMP,
                LEVER_LAG,
                SLACK,
                SLACK_TURN,
                START,
                SHOULDER));
    all.addAll(
        ending.course().relieved()
            ? List.of(RELIEF_RATE, RELIEF_LEVEL)
            : List.of(DUMP_DELAY, DUMP_STROKE, DUMP_RATE, DUMP_LAW));
    all.addAll(pull.slow() ? List.of(SLOW_DELAY, SLOW_FLOW, SLOW_STROKE, SLOW_LAG) : List.of());
    all.addAll(angle ? List.of(ANGLE_SKEW, START_ANGLE) : List.of());
    all.addAll(split ? List.of(START_DRAG, ROLLING_DRIVE, ROLLING_SPEED) : List.of());
    all.addAll(split && angle ? List.of(ROLLING_ANGLE) : List.of());
    return all;
  }

  private Fit fit(TongPrior from, Values guess) {
    return new Fit(prior(from, free, guesses), stretches, guess, ITERATIONS);
  }

  private Fit.Prior prior(TongPrior from, List<Parameter> parameters, Values around) {
    Fit.Prior prior = from.prior(parameters, around);
    return parameters.contains(ROLLING_SPEED)
        ? prior.ringing(pull.shoulder().onsetSeconds() - ROLLING_SECONDS)
        : prior;
  }

  private Values withEnding(Values guess) {
    return ending.commanded()
        ? guess.with(DUMP_DELAY, ending.cutSeconds() - ending.course().dumpSeconds())
        : guess;
  }

  /** Finds a new tong's values from several first guesses, since ringing has false minima. */
  private Fit search(TongPrior from) {
    List<Parameter> ofStart =
        new ArrayList<>(
            List.of(
                OIL_STIFFNESS,
                SPEED,
                INERTIA,
                VISCOUS,
                RUN_IN,
                LEVER_RAMP,
                LEVER_LAG,
                SLACK,
                SLACK_TURN,
                START));
    ofStart.addAll(readings.angle().isEmpty() ? List.of() : List.of(ANGLE_SKEW, START_ANGLE));
    Fit.Prior prior = from.prior(ofStart, guesses);
    List<FitWindow> start = List.of(start());
    List<Fit> starts = new ArrayList<>();
    for (double inertia : new double[] {-0.7, 0, 0.7}) {
      for (double lever : new double[] {0.015, 0.08, 0.3}) {
        Values guess =
            prior
                .mean()
                .with(INERTIA, prior.mean().get(INERTIA) + inertia)
                .withLog(LEVER_RAMP, lever)
                .with(START, riseSeconds + lever / 4);
        starts.add(new Fit(prior, start, guess, ITERATIONS));
      }
    }
    Values started = withEnding(best(starts).values());
    List<Fit> wholes = new ArrayList<>();
    for (double turn : new double[] {0, -0.45, 0.45}) {
      for (double slowSeconds : pull.slow() ? new double[] {-0.01, 0.01} : new double[] {0}) {
        wholes.add(
            fit(
                from,
                started
                    .with(TURN, started.get(TURN) + turn)
                    .with(SLOW_DELAY, started.get(SLOW_DELAY) + slowSeconds)));
      }
    }
    return fit(from, best(wholes).values());
  }

  private static Fit best(List<Fit> fits) {
    return fits.stream().min(Comparator.comparingDouble(Fit::cost)).orElseThrow();
  }

  /**
   * Returns the fit of a joint that gave way late in the pull, if that explains the readings much
   * better than a sound one. At full speed, that can show in only a few samples.
   */
  public @Nullable Fit softened() {
    List<Parameter> more = new ArrayList<>(free);
    more.addAll(List.of(SOFTENING, SOFTENING_FROM));
    double fromShare = 0.75 * finalNm(fit) / pull.setup().window().target().si();
    Fit.Prior prior = prior(belief, more, guesses.with(SOFTENING_FROM, fromShare));
    Fit soft =
        new Fit(
            prior, stretches, fit.values().with(SOFTENING, 0.5).with(SOFTENING_FROM, fromShare), 6);
    boolean better = soft.cost() < fit.cost() - EVIDENCE * Math.max(1, soft.misfit());
    return better && soft.values().get(SOFTENING) > 0.45 && finalNm(soft) < 0.96 * finalNm(fit)
        ? soft
        : null;
  }

  private FitWindow climb() {
    return stretches.get(stretches.size() - 1);
  }

  /** Returns the readings' excess over the model, in the last moments of the climb. */
  public double unexplainedNm() {
    double end = Math.min(ending.cutSeconds(), ending.modelledUntilSeconds());
    double mean = climb().unexplainedNm(fit.values()).between(end - 0.06, end).mean();
    return Double.isNaN(mean) ? 0 : mean;
  }

  /** Returns the joint's torque at a time. */
  public double torqueNm(double atSeconds) {
    TongModel motion = climb().begin(fit.values());
    motion.advanceTo(atSeconds);
    return motion.jointNm();
  }

  /** Returns the torque at which the modelled part of the pull left the joint. */
  public double finalNm(Fit of) {
    TongModel motion = climb().begin(of.values());
    motion.advanceTo(ending.modelledUntilSeconds());
    motion.coast();
    return motion.jointNm();
  }

  /** Returns when the faces touched. */
  public double shoulderSeconds() {
    TongModel motion = climb().begin(fit.values());
    while (motion.turnRad() < 0 && motion.seconds() < ending.modelledUntilSeconds()) {
      motion.step();
    }
    return motion.seconds();
  }
}
