package org.rodtong.makeup.internal.model;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.Readings;
import org.rodtong.makeup.internal.signal.Series;

/**
 * A stretch of a pull's readings, ready to be compared with {@link TongModel}. Samples are compared
 * in bins, which averages out the pump's ripple and bounds the work whatever the sample rate.
 */
public final class FitWindow {
  /** How the model begins, and whether it meets the shoulder. */
  public enum Kind {
    START_ONLY,
    FROM_START,
    ROLLING
  }

  private static final double DRIVE_BIN_SECONDS = 0.007;
  private static final double ANGLE_BIN_SECONDS = 0.015;
  private static final double RIPPLE_SHARE = 0.005;
  private static final double TIMING_SECONDS = 0.0004;
  private static final double FINEST_ANGLE_RAD = Math.toRadians(0.06);

  /** Ringing passes for noise between slow samples, so the estimate of the noise is capped. */
  private static final double COARSEST_ANGLE_RAD = Math.toRadians(0.2);

  /** Room on both sides of the samples, for the angle's skew. */
  private static final double MARGIN_SECONDS = 0.02;

  private final Kind kind;
  private final KnownConditions course;
  private final double fromSeconds;
  private final double angleAtStartRad;
  private final Channel drive;
  private final Channel angle;

  /** One signal, with each sample's weight and the bins that the samples fall in. */
  private static final class Channel {
    final Series series;
    final double[] weights;
    final int[] rows;
    final int rowCount;
    final double[] modelled;

    Channel(Series series, double[] sigmas, DoubleUnaryOperator binSeconds, int steps) {
      this.series = series;
      rows = new int[series.size()];
      int[] counts = new int[series.size()];
      int row = -1;
      double binEnds = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < rows.length; i++) {
        if (series.seconds(i) >= binEnds) {
          row++;
          binEnds = series.seconds(i) + binSeconds.applyAsDouble(series.seconds(i));
        }
        rows[i] = row;
        counts[row]++;
      }
      rowCount = row + 1;
      weights = new double[rows.length];
      Arrays.setAll(weights, i -> 1 / (sigmas[i] * Math.sqrt(counts[rows[i]])));
      modelled = new double[steps];
    }

    double modelAt(double sinceSeconds) {
      double step =
          Math.max(0, Math.min(modelled.length - 1.001, sinceSeconds / TongModel.STEP_SECONDS));
      int whole = (int) step;
      return modelled[whole] + (step - whole) * (modelled[whole + 1] - modelled[whole]);
    }

    void compare(double originSeconds, double offset, double[] into, int firstRow) {
      for (int i = 0; i < rows.length; i++) {
        double model = offset + modelAt(series.seconds(i) - originSeconds);
        into[firstRow + rows[i]] += weights[i] * (model - series.value(i));
      }
    }
  }

  /**
   * Takes the readings between two times.
   *
   * @param doubtNm at each time, how far the model may be from the truth beyond the noise
   */
  public FitWindow(
      Kind kind,
      Readings readings,
      KnownConditions course,
      double fromSeconds,
      double toSeconds,
      DoubleUnaryOperator doubtNm) {
    this.kind = kind;
    this.course = course;
    this.fromSeconds = fromSeconds;
    int steps =
        (int) ((Math.max(0, toSeconds - fromSeconds) + MARGIN_SECONDS) / TongModel.STEP_SECONDS);
    Series drives = readings.drive().between(fromSeconds, toSeconds);
    double[] sigmas = new double[drives.size()];
    Arrays.setAll(
        sigmas,
        i -> sigmaNm(drives, i, readings.noiseNm(), doubtNm.applyAsDouble(drives.seconds(i))));
    drive =
        new Channel(drives, sigmas, at -> at > course.dumpSeconds() ? 0 : DRIVE_BIN_SECONDS, steps);

    Series angles = readings.angle().between(fromSeconds, toSeconds);
    double[] angleSigmas = new double[angles.size()];
    Arrays.fill(
        angleSigmas,
        angles.size() < 3
            ? 1
            : Math.max(FINEST_ANGLE_RAD, Math.min(COARSEST_ANGLE_RAD, angles.noise()))
                * Math.sqrt(2));
    angle =
        new Channel(
            angles, angleSigmas, at -> at > course.dumpSeconds() ? 0 : ANGLE_BIN_SECONDS, steps);
    angleAtStartRad = angles.isEmpty() ? 0 : readings.angle().at(fromSeconds);
  }

  private double sigmaNm(Series drives, int index, double noiseNm, double doubtNm) {
    int before = Math.max(0, index - 1);
    int after = Math.min(drives.size() - 1, index + 1);
    double span = Math.max(TongModel.STEP_SECONDS, drives.seconds(after) - drives.seconds(before));
    double timingNm = TIMING_SECONDS * (drives.value(after) - drives.value(before)) / span;
    double rippleNm = RIPPLE_SHARE * (drives.value(index) - course.restNm());
    return Math.sqrt(
        noiseNm * noiseNm + rippleNm * rippleNm + timingNm * timingNm + doubtNm * doubtNm);
  }

  public int rows() {
    return drive.rowCount + angle.rowCount;
  }

  public TongModel begin(Values values) {
    return kind == Kind.ROLLING
        ? TongModel.rolling(values, course, fromSeconds)
        : TongModel.fromRest(values, course, fromSeconds, kind == Kind.FROM_START);
  }

  /** Adds the model's error in each bin, in standard deviations, to {@link #rows} cells. */
  public void compare(Values values, double[] into, int firstRow) {
    run(values);
    drive.compare(fromSeconds, 0, into, firstRow);
    double zero =
        values.get(kind == Kind.ROLLING ? Parameter.ROLLING_ANGLE : Parameter.START_ANGLE);
    angle.compare(
        fromSeconds - values.get(Parameter.ANGLE_SKEW),
        angleAtStartRad + zero,
        into,
        firstRow + drive.rowCount);
  }

  /** Returns the drive torque that was read, less the model's. */
  public Series unexplainedNm(Values values) {
    run(values);
    double[] seconds = new double[drive.series.size()];
    double[] errors = new double[seconds.length];
    Arrays.setAll(seconds, drive.series::seconds);
    Arrays.setAll(errors, i -> drive.series.value(i) - drive.modelAt(seconds[i] - fromSeconds));
    return new Series(seconds, errors);
  }

  private void run(Values values) {
    TongModel motion = begin(values);
    for (int step = 0; step < drive.modelled.length; step++) {
      drive.modelled[step] = motion.sensedNm();
      angle.modelled[step] = motion.travelRad();
      motion.step();
    }
  }
}
