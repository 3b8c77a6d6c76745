package org.rodtong.makeup.internal.model;

import static org.rodtong.makeup.internal.model.Parameter.ANGLE_SKEW;
import static org.rodtong.makeup.internal.model.Parameter.INERTIA;
import static org.rodtong.makeup.internal.model.Parameter.LEAK;
import static org.rodtong.makeup.internal.model.Parameter.OIL_STIFFNESS;
import static org.rodtong.makeup.internal.model.Parameter.SENSOR_LAG;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.SLOW_FLOW;
import static org.rodtong.makeup.internal.model.Parameter.SPEED;
import static org.rodtong.makeup.internal.model.Parameter.VISCOUS;

import java.util.Arrays;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.Readings;
import org.rodtong.makeup.internal.signal.Series;

/**
 * The joint's own torque against the jaw's turn, whatever the joint's shape: T = f − b·ω − J·dω/dt,
 * smoothed. This takes the ringing out of the drive torque. With no encoder, the turn is the oil
 * pumped less the oil squeezed into the hoses.
 */
public final class TorqueTurn {
  private static final double GRID_SECONDS = 0.003;
  private static final int PASSES = 3;
  private static final int STALL_ROUNDS = 2;
  private static final double MOVING_RAD = 0.1 * GRID_SECONDS;

  /** Slopes are taken over this share of the target. */
  private static final double BAND = 0.2;

  private final double[] turnRad;
  private final double[] torqueNm;

  /** The highest torque so far, at each point. */
  private final double[] highestNm;

  private final double targetNm;

  public TorqueTurn(
      Readings readings,
      Values values,
      KnownConditions course,
      double fromSeconds,
      double toSeconds) {
    targetNm = course.targetNm();
    int count = Math.max(0, (int) ((toSeconds - fromSeconds) / GRID_SECONDS));
    double[] drive = new double[count];
    double sensedFrom = fromSeconds + values.exp(SENSOR_LAG);
    Arrays.setAll(drive, i -> readings.drive().at(sensedFrom + i * GRID_SECONDS));
    double[] turn =
        readings.angle().isEmpty() ? pumped(drive, values, course, fromSeconds) : new double[count];
    if (!readings.angle().isEmpty()) {
      Arrays.setAll(
          turn, i -> readings.angle().at(fromSeconds + i * GRID_SECONDS - values.get(ANGLE_SKEW)));
    }
    double widthSeconds =
        Math.max(0.018, 1.3 * Math.sqrt(values.exp(INERTIA) / values.exp(OIL_STIFFNESS)));
    int width = (int) Math.round(widthSeconds / GRID_SECONDS);
    double[] x = smoothed(turn, width);
    turnRad = x.length < 3 ? new double[0] : Arrays.copyOfRange(x, 1, x.length - 1);
    torqueNm = new double[turnRad.length];
    highestNm = new double[turnRad.length];
    balance(smoothed(drive, width), x, values);
    // A jaw that stands is held by the joint, however low the drive dips. Left as it is, such a dip
    // would pass for a fall in the joint's torque.
    for (int round = 0;
        round < STALL_ROUNDS && !readings.angle().isEmpty() && holdStalls(drive, turn);
        round++) {
      balance(smoothed(drive, width), x, values);
    }
  }

  private void balance(double[] drive, double[] turn, Values values) {
    double inertia = values.exp(INERTIA);
    double viscous = values.exp(VISCOUS);
    for (int i = 0; i < torqueNm.length; i++) {
      torqueNm[i] =
          drive[i + 1]
              - viscous * (turn[i + 2] - turn[i]) / (2 * GRID_SECONDS)
              - inertia * (turn[i + 2] - 2 * turn[i + 1] + turn[i]) / (GRID_SECONDS * GRID_SECONDS);
      highestNm[i] = i == 0 ? torqueNm[i] : Math.max(torqueNm[i], highestNm[i - 1]);
    }
  }

  /** Raises the drive to the joint's torque wherever the jaw stood. Returns whether any was. */
  private boolean holdStalls(double[] drive, double[] turn) {
    int trimmed = (drive.length - highestNm.length) / 2;
    boolean raised = false;
    for (int i = trimmed; i < drive.length - 2 && highestNm.length > 0; i++) {
      double heldNm = highestNm[Math.min(i - trimmed, highestNm.length - 1)];
      if (turn[i + 2] - turn[i - 2] < 4 * MOVING_RAD && drive[i] < heldNm - 0.03 * targetNm) {
        drive[i] = heldNm;
        raised = true;
      }
    }
    return raised;
  }

  private static double[] pumped(
      double[] drive, Values values, KnownConditions course, double fromSeconds) {
    double oil = values.exp(OIL_STIFFNESS);
    double speed = values.exp(SPEED);
    double slowSeconds = course.slowSeconds() + values.get(SLOW_DELAY);
    double[] turn = new double[drive.length];
    double leakedNm = 0;
    for (int i = 0; i < turn.length; i++) {
      double seconds = fromSeconds + i * GRID_SECONDS;
      double held = (1 - values.get(SLOW_FLOW)) * Math.max(0, seconds - slowSeconds);
      leakedNm += values.get(LEAK) * (drive[i] - course.restNm()) * GRID_SECONDS;
      turn[i] = speed * (seconds - held) - (drive[i] + leakedNm) / oil;
    }
    return turn;
  }

  /** Applies a moving mean several times over, and drops the ends that it cannot cover. */
  private static double[] smoothed(double[] values, int width) {
    double[] result = values;
    for (int pass = 0; pass < PASSES; pass++) {
      double[] means = new double[Math.max(0, result.length - width + 1)];
      double sum = 0;
      for (int i = 0; i < result.length; i++) {
        sum += result[i] - (i >= width ? result[i - width] : 0);
        if (i >= width - 1) {
          means[i - width + 1] = sum / width;
        }
      }
      result = means;
    }
    return result;
  }

  /** Returns the torques, against the turn in place of time. */
  public Series torques() {
    return new Series(turnRad, torqueNm);
  }

  /**
   * Returns the turn that the whole target would take at the slope past the knee, or NaN if too
   * little of that slope was seen.
   */
  public double turnToTargetRad(double runInNm) {
    double fromNm = runInNm + 0.2 * targetNm;
    SimpleRegression line = new SimpleRegression();
    double topNm = fromNm;
    for (int i = 0; i < torqueNm.length; i++) {
      if (torqueNm[i] > topNm) {
        topNm = torqueNm[i];
        line.addData(topNm, turnRad[i]);
      }
    }
    return topNm - fromNm < BAND * targetNm ? Double.NaN : line.getSlope() * targetNm;
  }

  /**
   * How the slope gave way, at its worst.
   *
   * @param ratio the turn that one band of torque took, over the mean of the bands before it
   * @param dropNm how far the torque fell while the jaw turned
   * @param flatRad the longest turn in which the torque rose by under a tenth of a band
   */
  public record Flattening(double ratio, double dropNm, double flatRad) {
    public static final Flattening NONE = new Flattening(1, 0, 0);
  }

  public Flattening flattening(double runInNm) {
    double bandNm = BAND * targetNm;
    double kneeNm = Math.max(runInNm + 0.08 * targetNm, highestNm.length == 0 ? 0 : highestNm[0]);
    double straightNm = kneeNm + 0.04 * targetNm;
    double ratio = 1;
    double dropNm = 0;
    double flatRad = 0;
    for (int i = 1; i < highestNm.length; i++) {
      if (highestNm[i] - bandNm / 10 > kneeNm) {
        flatRad = Math.max(flatRad, turnRad[i] - turnAt(highestNm[i] - bandNm / 10));
        boolean moving = turnRad[i] - turnRad[i - 1] > MOVING_RAD;
        dropNm = Math.max(dropNm, moving ? highestNm[i] - torqueNm[i] : 0);
      }
      double spanNm = highestNm[i] - bandNm - straightNm;
      if (spanNm > 0.6 * bandNm) {
        double bandFromRad = turnAt(highestNm[i] - bandNm);
        double usualRad = (bandFromRad - turnAt(straightNm)) * bandNm / spanNm;
        ratio = Math.max(ratio, (turnRad[i] - bandFromRad) / usualRad);
      }
    }
    return new Flattening(ratio, dropNm, flatRad);
  }

  /** Returns how far the jaw has turned since the torque first reached a level. */
  public double turnSince(double levelNm) {
    int last = highestNm.length - 1;
    return last < 1 || highestNm[last] <= levelNm
        ? 0
        : turnRad[last] - (highestNm[0] >= levelNm ? turnRad[0] : turnAt(levelNm));
  }

  /** Returns the turn at which the torque first reached a level within its range. */
  private double turnAt(double levelNm) {
    int low = 0;
    int high = highestNm.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (highestNm[middle] < levelNm) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double share = Math.max(0, (levelNm - torqueNm[low]) / (torqueNm[high] - torqueNm[low]));
    return turnRad[low] + share * (turnRad[high] - turnRad[low]);
  }
}
