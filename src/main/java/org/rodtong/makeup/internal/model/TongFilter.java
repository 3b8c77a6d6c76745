package org.rodtong.makeup.internal.model;

import static org.rodtong.makeup.internal.model.Variable.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.rodtong.makeup.internal.signal.KnownConditions;

/**
 * Measures the joint's torque, its slope and the jaw's speed from the readings, sample by sample.
 * It is an interacting multiple-model Kalman filter on {@link TongModel}, with one hypothesis for
 * each {@link Regime}. So it averages for as long as nothing changes, and follows at once when
 * something does. It is immutable.
 */
public final class TongFilter {
  private static final Regime[] REGIMES = Regime.values();

  /** The pump's ripple, as a share of the pressure. */
  private static final double PUMP_RIPPLE = Tune.of("pumpR", 0.0098);

  /** The motor's ripple on a tong of usual unrest, as a share of its torque. */
  private static final double MOTOR_RIPPLE = Tune.of("motorR", 0.012);

  // What the two balances leave out, as standard deviations over one second.
  private static final double IMPULSE_NM_S = Tune.of("wN", 0.18);
  private static final double IMPULSE_SHARE = Tune.of("wS", 0.000099);
  private static final double STANDING_SPEED = Tune.of("wStuck", 0.3);
  private static final double OIL_RAD = Tune.of("fN", 0.004);

  /** The same for the oil while a valve switches and the hose rings, as a share of the flow. */
  private static final double SWITCHING_SHARE = Tune.of("fSw", 0.081);

  private static final double RINGING_SECONDS = Tune.of("ringS", 0.02);

  /** The lever opens the flow over about this time, and in any way. */
  private static final double OPENING_SECONDS = Tune.of("openS", 0.06);

  private static final double OPENING_SHARE = Tune.of("openQ", 3);

  private static final double START_TORQUE_NM = Tune.of("T0", 12);
  private static final double START_TORQUE_DOUBT_NM = Tune.of("T0s", 14);

  /** A clean thread's torque, and the turn over which that counts as one reading. */
  private static final double RUN_IN_NM = 20;

  private static final double RUN_IN_DOUBT_NM = Tune.of("anchor", 15);
  private static final double NEG = Tune.of("neg", 3);
  private static final double RUN_IN_RAD = 1;

  /** An encoder may miss its count by this much, through play and the twist of its own drive. */
  private static final double FINEST_RAD = Math.toRadians(Tune.of("fine", 0.02));

  /** Even a standing jaw may be turning this fast, for all that is known. */
  private static final double LEAST_SPEED = 0.05;

  /** A joint that is already tight is this much stiffer than usual, at most. */
  private static final double MOST_SLOPE = 8;

  private static final double LEAST_DRAG_NM = 6;
  private static final double MOST_SWING = 1.25;

  /** The engine may have been speeded up by this factor since the last joint. */
  private static final double MOST_FLOW = 2.5;

  /** With no encoder, a jaw is taken to keep turning below this share of the target. */
  private static final double STANDING_SHARE = Tune.of("stand", 0.3);

  /** The tong rings for about this long after a change of flow. */
  private static final double TELLING_SECONDS = Tune.of("tell", 0.3);

  private static final double KNEE_SHARE = Tune.of("knee", 0.12);
  private static final double SWING_SHARE = Tune.of("wA", 0.005);
  private static final double SQUEEZE_SHARE = Tune.of("fA", 0.01);
  private static final double LEARNING_SHARE = 0.1;

  private static final double MISFIT_SECONDS = 0.1;

  private final TongModel model;
  private final Scales usual;
  private final List<Hypothesis> hypotheses;
  private final double[] chances;
  private final double strokeSeconds;
  private final double logLikelihood;
  private final TongState state;

  /**
   * The usual sizes of things on this rig.
   *
   * @param unrest how much the tong does that the model leaves out: 1 for a usual worn one
   * @param reliefDoubtNm how well a relief valve's setting is known; 0 if there is none
   * @param studying whether the pull is over and known to be sound. Until then only the drag is
   *     learned, since a tong that is still being worked out could explain any joint away
   */
  public record Scales(
      double slope,
      double flow,
      double noiseNm,
      double unrest,
      double reliefDoubtNm,
      boolean measuresTurn,
      boolean studying) {
    public Scales studying(double otherUnrest) {
      return new Scales(slope, flow, noiseNm, otherUnrest, reliefDoubtNm, measuresTurn, true);
    }
  }

  private TongFilter(
      TongModel model,
      Scales usual,
      List<Hypothesis> hypotheses,
      double[] chances,
      double strokeSeconds,
      double logLikelihood,
      TongState state) {
    this.model = model;
    this.usual = usual;
    this.hypotheses = hypotheses;
    this.chances = chances;
    this.strokeSeconds = strokeSeconds;
    this.logLikelihood = logLikelihood;
    this.state = state;
  }

  /** Starts with the tong at rest and the lever just pulled. */
  public static TongFilter atRest(
      TongModel model, TongPrior prior, Scales usual, double seconds, double turnDoubtRad) {
    Hypothesis tong = new Hypothesis();
    prior.copyInto(tong);
    tong.reset(RELIEF_ERROR, 0, usual.reliefDoubtNm());
    return atRest(model, usual, tong, seconds, turnDoubtRad / 2, turnDoubtRad);
  }

  /** Starts again after a pause, with all that has been learned of the tong. */
  public TongFilter resumed(double seconds, double turnRad, double turnDoubtRad) {
    return atRest(
        model, usual, Hypothesis.merged(hypotheses, chances), seconds, turnRad, turnDoubtRad);
  }

  private static TongFilter atRest(
      TongModel model, Scales usual, Hypothesis tong, double seconds, double rad, double doubtRad) {
    tong.reset(DRIVE, model.restNm, usual.noiseNm());
    tong.reset(SPEED, 0, LEAST_SPEED);
    tong.reset(TURN, rad, doubtRad);
    tong.reset(TORQUE, START_TORQUE_NM, START_TORQUE_DOUBT_NM);
    tong.reset(SLOPE, 0, START_TORQUE_DOUBT_NM);
    tong.reset(RIPPLE, 0, MOTOR_RIPPLE * usual.unrest());
    // With no encoder to say otherwise, the lever is taken to be fully open.
    boolean blind = !usual.measuresTurn();
    if (blind) {
      tong.reset(VISCOUS, VISCOUS.in(tong.mean), 0);
      tong.reset(RETURN_DRAG, RETURN_DRAG.in(tong.mean), 0);
    }
    tong.reset(FLOW, blind ? usual.flow() : 0, usual.flow() * (blind ? Tune.of("bq", 0.02) : 0.3));
    List<Hypothesis> all = Collections.nCopies(REGIMES.length, tong);
    double[] chances = {0.2, 0.2, 0.6};
    return new TongFilter(
        model, usual, all, chances, seconds, 0, collapsed(model, seconds, all, chances, 1));
  }

  /** Returns this filter as it would go on with other scales. */
  public TongFilter with(Scales other) {
    return new TongFilter(model, other, hypotheses, chances, strokeSeconds, 0, state);
  }

  /**
   * Takes in one step's readings.
   *
   * @param runningIn whether the rod is taken to spin freely, so that most of the drive is drag
   */
  public TongFilter after(Measurement read, KnownConditions valves, boolean runningIn) {
    double seconds = read.seconds() - state.seconds();
    if (seconds <= 0) {
      return this;
    }
    double rad = (Math.max(0, state.get(SPEED)) + LEAST_SPEED) * seconds;
    // A jaw that is taken to stand says nothing of its torque, so that mistake would never end.
    Measurement.Turn turn = read.turn();
    boolean mayStand =
        turn == null ? state.torqueNm() > STANDING_SHARE * model.targetNm : !turn.changed();
    // A steady run-in shows nothing of the tong, and its noise alone would lead those values
    // astray.
    boolean ringing =
        state.seconds() - strokeSeconds < TELLING_SECONDS
            || Math.abs(state.seconds() - valves.switchedSeconds()) < TELLING_SECONDS;
    boolean climbing = state.torqueNm() > LEARNING_SHARE * model.targetNm + RUN_IN_NM;
    int free =
        usual.studying()
                && (climbing
                    || (ringing
                        && (turn != null || state.seconds() - strokeSeconds > TELLING_SECONDS)))
            ? Variable.COUNT
            : Variable.OF_THE_PULL;
    List<Hypothesis> next = new ArrayList<>();
    double[] nextChances = new double[REGIMES.length];

    double surprise = Double.POSITIVE_INFINITY;
    for (Regime regime : REGIMES) {
      double[] from = new double[REGIMES.length];
      Arrays.setAll(from, i -> chances[i] * REGIMES[i].chanceOf(regime, seconds, rad, isLoaded()));
      nextChances[regime.ordinal()] = normalise(from);
      Hypothesis tong = Hypothesis.merged(hypotheses, from);
      tong.free = free;
      // Half of the wandering comes before the motion, so that this very sample can show it.
      loosen(tong, regime, valves, seconds / 2, rad / 2);
      tong.predict(x -> move(x, read, valves, true), x -> move(x, read, valves, mayStand));
      loosen(tong, regime, valves, seconds / 2, rad / 2);
      surprise = Math.min(surprise, observe(tong, read, seconds));
      nextChances[regime.ordinal()] *= tong.likelihood;
      if (turn != null) {
        anchorDrag(tong, rad, runningIn);
      } else if (runningIn
          && TongModel.passedShare(tong.mean, valves, state.seconds()) == 1
          && state.seconds() - strokeSeconds > 2 * OPENING_SECONDS) {
        measureDrag(tong, seconds);
      }
      next.add(tong);
    }
    double evidence = FastMath.log(normalise(nextChances));
    double misfit = state.doubt().misfit();
    misfit += (surprise - misfit) * seconds / (MISFIT_SECONDS + seconds);
    if (!Double.isFinite(evidence)) {
      return this;
    }
    return new TongFilter(
        model,
        usual,
        next,
        nextChances,
        strokeSeconds,
        logLikelihood + evidence,
        collapsed(model, read.seconds(), next, nextChances, misfit));
  }

  private void move(double[] x, Measurement read, KnownConditions valves, boolean sticks) {
    double seconds = read.seconds() - state.seconds();
    model.advance(x, valves, state.seconds(), seconds, sticks);
  }

  /** Returns whether the joint is past its knee, after which its slope changes seldom, and less. */
  private boolean isLoaded() {
    return state.torqueNm() > KNEE_SHARE * model.targetNm + RUN_IN_NM;
  }

  /** Returns 1 as the lever is pulled, and soon nearly 0. */
  private double opening() {
    double since = Math.max(0, state.seconds() - strokeSeconds) / OPENING_SECONDS;
    return 1 / (1 + since * since * since * since);
  }

  private void loosen(
      Hypothesis tong, Regime regime, KnownConditions valves, double seconds, double rad) {
    regime.loosen(tong, usual, seconds, rad, isLoaded());
    double[] x = tong.mean;
    double impulse = IMPULSE_NM_S + IMPULSE_SHARE * usual.unrest() * (DRIVE.in(x) - model.restNm);
    impulse +=
        (SWING_SHARE * usual.unrest() + Tune.of("wOpen", 0.03) * opening())
            * Math.abs(state.get(DRIVE) - state.loadNm() - state.dragNm(state.get(SPEED)));
    double speed = SPEED.in(x) > 0 ? impulse / INERTIA.in(x) : STANDING_SPEED;
    tong.loosen(SPEED, seconds * speed * speed);
    double sinceSwitch = state.seconds() - valves.switchedSeconds() - SLOW_DELAY.in(x);
    double ring = sinceSwitch / (sinceSwitch < 0 ? TongModel.SLOWING_SECONDS / 2 : RINGING_SECONDS);
    double oilRad = OIL_RAD * usual.unrest() + SWITCHING_SHARE * FLOW.in(x) / (1 + ring * ring);
    oilRad +=
        SQUEEZE_SHARE
            * usual.unrest()
            * Math.abs(
                state.get(FLOW) * TongModel.passedShare(x, valves, state.seconds())
                    - state.get(SPEED));
    tong.loosen(DRIVE, seconds * square(oilRad * OIL_STIFFNESS.in(x)));
    double openingRad2 = seconds * opening() * square(usual.flow());
    if (usual.measuresTurn()) {
      tong.loosen(FLOW, openingRad2 * square(OPENING_SHARE));
    } else {
      tong.loosen(DRIVE, openingRad2 * square(Tune.of("bOpen", 0.1) * OIL_STIFFNESS.in(x)));
      tong.loosen(SPEED, openingRad2 * square(Tune.of("bOpenW", 5)));
    }
    double kept = 1 / (1 + rad / TongModel.RIPPLE_RAD);
    tong.loosen(RIPPLE, square(MOTOR_RIPPLE * usual.unrest()) * (1 - kept * kept));
  }

  /** Returns the drive's squared error, in standard deviations. */
  private double observe(Hypothesis tong, Measurement read, double seconds) {
    double[] x = tong.mean;
    double rate = (DRIVE.in(x) - state.get(DRIVE)) / seconds;
    double noise = square(usual.noiseNm()) + square(PUMP_RIPPLE * (DRIVE.in(x) - model.restNm));
    double surprise =
        tong.observe(
            DRIVE, read.driveNm(), noise / read.samples() + square(rate * read.timingSeconds()));
    Measurement.Turn turn = read.turn();
    if (turn != null) {
      observeTurn(tong, turn, read);
    }
    x[SLOPE.ordinal()] =
        Math.max(-usual.slope() / 4, Math.min(SLOPE.in(x), MOST_SLOPE * usual.slope()));
    x[SPEED.ordinal()] =
        Math.max(0, Math.min(SPEED.in(x), MOST_FLOW * Math.max(usual.flow(), FLOW.in(x)) * 0.8));
    x[FLOW.ordinal()] = Math.max(0, Math.min(FLOW.in(x), MOST_FLOW * usual.flow()));
    // A rotor swings a joint only so far past the drive.
    x[TORQUE.ordinal()] =
        Math.min(
            TORQUE.in(x),
            Math.max(state.torqueNm(), MOST_SWING * (DRIVE.in(x) - model.restNm) + 3 * RUN_IN_NM));
    return surprise;
  }

  /**
   * With no encoder, more flow looks just like more torque. So the flow is taken as usual, and the
   * drag as all of the run-in's drive but a clean thread's share.
   */
  private void measureDrag(Hypothesis tong, double seconds) {
    double[] x = tong.mean;
    double dragNm = model.dragNm(x, FLOW.in(x));
    double moreNm = (TORQUE.in(x) - RUN_IN_NM) * seconds / (Tune.of("infer", 0.15) + seconds);
    double factor = Math.max(LEAST_DRAG_NM, dragNm + moreNm) / dragNm;
    x[VISCOUS.ordinal()] *= factor;
    x[RETURN_DRAG.ordinal()] *= factor;
    x[TORQUE.ordinal()] -= (factor - 1) * dragNm;
  }

  /** A new count was passed since the last sample. An old one says only that the next was not. */
  private void observeTurn(Hypothesis tong, Measurement.Turn turn, Measurement read) {
    double speed = Math.max(0, state.get(SPEED));
    double aheadSeconds = turn.seconds() - read.seconds() + ANGLE_SKEW.in(tong.mean);
    double expectedRad = TURN.in(tong.mean) + SPEED.in(tong.mean) * aheadSeconds;
    double sampleRad = (speed + LEAST_SPEED) * (read.periodSeconds() + 2 * read.timingSeconds());
    double widthRad = Math.min(turn.stepRad(), sampleRad);
    double readRad = turn.rad() + (turn.changed() ? widthRad / 2 : turn.stepRad());
    if (turn.changed()
        || state.get(TURN) + speed * (read.seconds() - state.seconds() + aheadSeconds) > readRad) {
      double[] gradient = new double[Variable.COUNT];
      gradient[TURN.ordinal()] = 1;
      gradient[SPEED.ordinal()] = aheadSeconds;
      gradient[ANGLE_SKEW.ordinal()] = speed;
      double variance =
          square(turn.changed() ? widthRad : turn.stepRad()) / 12
              + square(FINEST_RAD)
              + square(speed * read.timingSeconds());
      tong.observe(TURN, gradient, readRad - expectedRad, variance);
    }
  }

  /** Tells the drag from the thread's own torque, which is small. It is no evidence of a regime. */
  private static void anchorDrag(Hypothesis tong, double rad, boolean runningIn) {
    double torqueNm = TORQUE.in(tong.mean);
    tong.free = Variable.WITH_THE_DRAG;
    if (torqueNm < 0) {
      // No thread drives the tong, so the drag has been taken as too high.
      tong.observe(TORQUE, 0, square(NEG) * RUN_IN_RAD / rad);
    } else if (runningIn && torqueNm > 2 * RUN_IN_NM) {
      tong.observe(TORQUE, RUN_IN_NM, square(RUN_IN_DOUBT_NM) * RUN_IN_RAD / rad);
    }
  }

  private static TongState collapsed(
      TongModel model, double seconds, List<Hypothesis> all, double[] chances, double misfit) {
    Hypothesis tong = Hypothesis.merged(all, chances);
    return new TongState(
        model,
        seconds,
        tong.mean,
        new TongState.Doubt(
            tong.covariance(TORQUE, TORQUE),
            tong.covariance(TORQUE, SLOPE),
            tong.covariance(SLOPE, SLOPE),
            tong.covariance(TURN, TURN),
            tong.covariance(SPEED, SPEED),
            tong.covariance(FLOW, FLOW),
            misfit));
  }

  /** Scales the weights to a sum of 1, and returns the sum that they had. */
  private static double normalise(double[] weights) {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= sum;
    }
    return sum;
  }

  private static double square(double x) {
    return x * x;
  }

  public TongState state() {
    return state;
  }

  public Scales scales() {
    return usual;
  }

  /** Returns how well it has foretold its readings. Only differences mean anything. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** Returns what is now known of the tong itself. */
  public TongPrior tong() {
    return TongPrior.of(Hypothesis.merged(hypotheses, chances));
  }
}
