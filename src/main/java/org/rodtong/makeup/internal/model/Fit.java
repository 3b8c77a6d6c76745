package org.rodtong.makeup.internal.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer.Optimum;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.Pair;

/**
 * The most probable values, given stretches of a pull and what was expected before it. The search
 * runs in units of the prior's own spread, where the prior is one row of the identity a parameter.
 */
public final class Fit {
  /** Errors beyond this many standard deviations count less and less, so one cannot steer a fit. */
  private static final double OUTLIER = 3;

  private static final double NUDGE = 1e-4;
  private static final double SETTLED_COST = 0.05;

  private final Prior prior;
  private final List<FitWindow> stretches;
  private final RealMatrix spread;
  private final int dataRows;
  private final Optimum optimum;

  /**
   * What is expected of a pull before its readings are seen.
   *
   * @param free the parameters to fit; the others keep their means
   * @param covariance of the free parameters
   */
  public record Prior(Values mean, List<Parameter> free, RealMatrix covariance) {
    /** Allows for what is left of the start-up ringing when a rolling stretch begins. */
    public Prior ringing(double sinceStartSeconds) {
      double decayPerSecond = mean.exp(Parameter.VISCOUS) / (2 * mean.exp(Parameter.INERTIA));
      double swingRadPerSecond =
          mean.exp(Parameter.SPEED) * FastMath.exp(-0.7 * decayPerSecond * sinceStartSeconds)
              + 0.03;
      double swingNm =
          swingRadPerSecond
              * Math.sqrt(mean.exp(Parameter.INERTIA) * mean.exp(Parameter.OIL_STIFFNESS));
      RealMatrix scaled = covariance.copy();
      int speed = free.indexOf(Parameter.ROLLING_SPEED);
      int drive = free.indexOf(Parameter.ROLLING_DRIVE);
      scaled.setEntry(speed, speed, square(swingRadPerSecond));
      scaled.setEntry(drive, drive, square(swingNm));
      return new Prior(mean, free, scaled);
    }
  }

  public Fit(Prior prior, List<FitWindow> stretches, Values guess, int mostIterations) {
    this.prior = prior;
    this.stretches = stretches;
    spread = new CholeskyDecomposition(prior.covariance(), 1e-6, 0).getL();
    dataRows = stretches.stream().mapToInt(FitWindow::rows).sum();
    RealVector start =
        new ArrayRealVector(guess.get(prior.free()))
            .subtract(new ArrayRealVector(prior.mean().get(prior.free())));
    MatrixUtils.solveLowerTriangularSystem(spread, start);
    optimum =
        new LevenbergMarquardtOptimizer()
            .withInitialStepBoundFactor(start.getNorm() == 0 ? 3 : 3 / start.getNorm())
            .withCostRelativeTolerance(1e-5)
            .withParameterRelativeTolerance(1e-5)
            .optimize(
                new LeastSquaresBuilder()
                    .model(new Errors())
                    .target(new double[dataRows + start.getDimension()])
                    .start(start)
                    .lazyEvaluation(true)
                    .checker(
                        (iteration, before, after) ->
                            iteration >= mostIterations
                                || square(before.getCost()) - square(after.getCost())
                                    < SETTLED_COST)
                    .maxIterations(Integer.MAX_VALUE)
                    .maxEvaluations(Integer.MAX_VALUE)
                    .build());
  }

  public Values values() {
    return valuesAt(optimum.getPoint().toArray());
  }

  public List<Parameter> free() {
    return prior.free();
  }

  /**
   * Returns the sum of squared errors, the prior's included. Of two fits, the lower is likelier.
   */
  public double cost() {
    return square(optimum.getCost());
  }

  /** Returns the mean squared error of a bin: about 1 when the model explains the readings. */
  public double misfit() {
    return (cost() - surprise()) / Math.max(1, dataRows);
  }

  /** Returns the squared distance of the values from the prior, in standard deviations. */
  public double surprise() {
    return square(optimum.getPoint().getNorm());
  }

  /** Returns the covariance of the free parameters. Readings that fit badly tell less. */
  public RealMatrix covariance() {
    int count = prior.free().size();
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(count);
    RealMatrix jacobian = optimum.getJacobian();
    RealMatrix fromData = jacobian.transpose().multiply(jacobian).subtract(identity);
    RealMatrix information = fromData.scalarMultiply(1 / Math.max(1, misfit())).add(identity);
    return spread.multiply(MatrixUtils.inverse(information)).multiply(spread.transpose());
  }

  private Values valuesAt(double[] point) {
    double[] values = spread.operate(point);
    for (int i = 0; i < values.length; i++) {
      values[i] += prior.mean().get(prior.free().get(i));
    }
    return prior.mean().with(prior.free(), values);
  }

  private static double square(double x) {
    return x * x;
  }

  /** The errors of the readings, followed by those of the prior. */
  private final class Errors implements ValueAndJacobianFunction {
    private double[] lastPoint = new double[0];
    private double[] lastErrors = new double[0];

    @Override
    public RealVector computeValue(double[] point) {
      return new ArrayRealVector(remembered(point));
    }

    @Override
    public RealMatrix computeJacobian(double[] point) {
      double[] here = remembered(point);
      double[][] jacobian = new double[here.length][point.length];
      for (int column = 0; column < point.length; column++) {
        double[] nudged = point.clone();
        nudged[column] += NUDGE;
        double[] there = errors(nudged);
        for (int row = 0; row < here.length; row++) {
          jacobian[row][column] = (there[row] - here[row]) / NUDGE;
        }
      }
      return new Array2DRowRealMatrix(jacobian, false);
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
      return Pair.create(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }

    /** The optimiser asks for one point's errors several times over. */
    private double[] remembered(double[] point) {
      if (!Arrays.equals(point, lastPoint)) {
        lastErrors = errors(point);
        lastPoint = point.clone();
      }
      return lastErrors;
    }

    private double[] errors(double[] point) {
      Values values = valuesAt(point);
      double[] errors = new double[dataRows + point.length];
      int row = 0;
      for (FitWindow stretch : stretches) {
        stretch.compare(values, errors, row);
        row += stretch.rows();
      }
      for (int i = 0; i < dataRows; i++) {
        double error = Double.isFinite(errors[i]) ? Math.max(-1e6, Math.min(1e6, errors[i])) : 1e6;
        // Pseudo-Huber loss: its square is error² when small, and grows only as |error| when large.
        errors[i] = error * Math.sqrt(2 / (1 + Math.sqrt(1 + square(error / OUTLIER))));
      }
      System.arraycopy(point, 0, errors, dataRows, point.length);
      return errors;
    }
  }
}
