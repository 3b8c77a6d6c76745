package org.rodtong.assessment;

import static org.rodtong.worksheet.Measure.ANGLE;
import static org.rodtong.worksheet.Measure.COUNT;
import static org.rodtong.worksheet.Measure.FORCE;
import static org.rodtong.worksheet.Measure.NUMBER;
import static org.rodtong.worksheet.Measure.TORQUE;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.rodtong.units.Angle;
import org.rodtong.units.Force;
import org.rodtong.units.Torque;
import org.rodtong.worksheet.InputException;

/** The torque at which a friction rotator slips, as a straight line on the rod load. */
public final class SlipLine {
  private static final double CONFIDENCE = 0.95;

  private final Line readings;
  private final Line friction;

  /** The torque that was read on the stand at one load. */
  public record Reading(Force load, Torque torque) {}

  /** A least-squares line about its centre, where level and slope are uncorrelated. */
  private record Line(
      double centreN, double levelNm, double slope, double variance, double sxx, int count) {
    static Line constant(double levelNm) {
      return new Line(0, levelNm, 0, 0, 1, Integer.MAX_VALUE);
    }

    static Line through(String input, List<Reading> points) {
      if (points.size() < 3 || points.stream().map(Reading::load).distinct().count() < 2) {
        throw new InputException(input, "few_readings", COUNT.of(points.size()));
      }
      SimpleRegression fit = new SimpleRegression();
      for (Reading point : points) {
        Require.within(input, FORCE.of(point.load()), 0, 5000);
        Require.within(input, TORQUE.of(point.torque()), 0, 1e5);
        fit.addData(point.load().si(), point.torque().si());
      }
      double centre =
          points.stream().mapToDouble(point -> point.load().si()).average().orElseThrow();
      return new Line(
          centre,
          fit.predict(centre),
          fit.getSlope(),
          fit.getMeanSquareError(),
          fit.getXSumSquares(),
          points.size());
    }

    double at(double loadN) {
      return levelNm + slope * (loadN - centreN);
    }

    double varianceAt(double loadN) {
      return variance * (1.0 / count + Math.pow(loadN - centreN, 2) / sxx);
    }
  }

  private SlipLine(List<Reading> points, Line friction, String frictionInput) {
    this.readings = Line.through("file", points);
    this.friction = friction;
    if (friction.at(readings.centreN()) > 0
        && readings.levelNm() <= friction.at(readings.centreN())) {
      throw new InputException(frictionInput, "friction_above_readings");
    }
  }

  /** Fits readings from which a known, constant friction is to be taken. */
  public static SlipLine of(List<Reading> readings, Torque friction) {
    Require.within("friction", TORQUE.of(friction), 0, 1e5);
    return new SlipLine(readings, Line.constant(friction.si()), "friction");
  }

  /** Fits readings, less the line of those taken with no rotator, whose uncertainty is added. */
  public static SlipLine of(List<Reading> readings, List<Reading> withoutRotator) {
    return new SlipLine(readings, Line.through("friction-file", withoutRotator), "friction-file");
  }

  /** Returns the strokes in one turn of the string, given the lever's turns in one. */
  public static double strokesPerRevolution(double gearRatio, Angle swing) {
    Require.within("gear-ratio", NUMBER.of(gearRatio), 0.1, 1e4);
    Require.within("swing", ANGLE.of(swing), 1, 360);
    return gearRatio * 2 * Math.PI / swing.si();
  }

  public Torque friction(Force load) {
    return new Torque(friction.at(load.si()));
  }

  public Torque at(Force load) {
    Require.within("load", FORCE.of(load), 0, 5000);
    return new Torque(readings.at(load.si()) - friction.at(load.si()));
  }

  /** Returns the standard uncertainty of the line at a load. */
  public Torque uncertaintyAt(Force load) {
    return new Torque(Math.sqrt(readings.varianceAt(load.si()) + friction.varianceAt(load.si())));
  }

  /** Returns the half-width of the 95 % prediction interval of one slip at a load. */
  public Torque spreadAt(Force load) {
    double own = readings.variance() + readings.varianceAt(load.si());
    double stand = friction.varianceAt(load.si());
    if (own + stand == 0) {
      return new Torque(0);
    }
    // Welch–Satterthwaite, since the two variances come from separate tests.
    double share = own / (own + stand);
    double freedom =
        1
            / (share * share / (readings.count() - 2)
                + Math.pow(1 - share, 2) / (friction.count() - 2));
    double t = new TDistribution(null, freedom).inverseCumulativeProbability((1 + CONFIDENCE) / 2);
    return new Torque(t * Math.sqrt(own + stand));
  }

  /** Returns the rise in N·m for each N. */
  public double slope() {
    return readings.slope() - friction.slope();
  }

  public double slopeUncertainty() {
    return Math.sqrt(readings.variance() / readings.sxx() + friction.variance() / friction.sxx());
  }

  /** Returns the standard deviation of the readings about their line. */
  public Torque scatter() {
    return new Torque(Math.sqrt(readings.variance()));
  }
}
