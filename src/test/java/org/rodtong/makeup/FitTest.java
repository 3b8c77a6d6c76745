package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rodtong.makeup.internal.model.Parameter.ANGLE_SKEW;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.LEAK;
import static org.rodtong.makeup.internal.model.Parameter.ROLLING_DRIVE;
import static org.rodtong.makeup.internal.model.Parameter.ROLLING_SPEED;
import static org.rodtong.makeup.internal.model.Parameter.RUN_IN;
import static org.rodtong.makeup.internal.model.Parameter.SHOULDER;
import static org.rodtong.makeup.internal.model.Parameter.SPEED;
import static org.rodtong.makeup.internal.model.Parameter.START_ANGLE;
import static org.rodtong.makeup.internal.model.Parameter.TURN;
import static org.rodtong.makeup.internal.model.Parameter.VISCOUS;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.rodtong.makeup.internal.model.Fit;
import org.rodtong.makeup.internal.model.FitWindow;
import org.rodtong.makeup.internal.model.Parameter;
import org.rodtong.makeup.internal.model.TongPrior;
import org.rodtong.makeup.internal.model.Values;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.Readings;
import org.rodtong.makeup.internal.signal.Series;

/** The fit of a pull's readings, and what a belief learns from it. */
class FitTest {
  private static final Values TONG = ModelTong.VALUES.with(ANGLE_SKEW, 0.002);
  private static final KnownConditions COURSE = ModelTong.course(KnownConditions.NEVER, 0.72);

  /** Returns a run-in of 100 readings, 10 ms apart, that stand steady and have 2 N·m of noise. */
  private static FitWindow steady(DoubleUnaryOperator driveNm) {
    Readings readings = new Readings(SeriesTest.sampled(0, 0.995, 0.01, driveNm), Series.EMPTY, 2);
    // So near its level of rest, the drive has next to no ripple to allow for.
    KnownConditions course =
        new KnownConditions(44, 750, 0, false, KnownConditions.NEVER, KnownConditions.NEVER);
    return new FitWindow(FitWindow.Kind.ROLLING, readings, course, 0, 1, at -> 0);
  }

  private static Fit ofRunIn(DoubleUnaryOperator driveNm, double priorVariance) {
    Values mean = TONG.with(SHOULDER, 9).with(LEAK, 0).with(RUN_IN, 17);
    RealMatrix covariance = MatrixUtils.createRealMatrix(new double[][] {{priorVariance}});
    return new Fit(
        new Fit.Prior(mean, List.of(RUN_IN), covariance), List.of(steady(driveNm)), mean, 20);
  }

  @Test
  void weighsTheReadingsAndThePriorByTheirVariances() {
    Fit fit = ofRunIn(at -> 54, 0.04);
    assertThat(fit.values().get(RUN_IN)).isCloseTo(17.5, within(0.005));
    assertThat(fit.covariance().getEntry(0, 0)).isCloseTo(0.02, within(2e-4));
    assertThat(fit.surprise()).isCloseTo(6.25, within(0.1));
    assertThat(fit.misfit()).isCloseTo(0.0625, within(0.002));
    assertThat(fit.cost()).isCloseTo(12.5, within(0.1));
  }

  @Test
  void readingsThatFitBadlyTellLess() {
    Fit fit = ofRunIn(at -> Math.round(100 * at) % 2 == 0 ? 58 : 50, 100);
    // An error of two deviations costs 2·3²·(√(1 + 4/9) − 1), and its slope is 0.873.
    assertThat(fit.misfit()).isCloseTo(3.633, within(0.02));
    assertThat(fit.covariance().getEntry(0, 0))
        .isCloseTo(0.04 * 3.633 / 0.762, withinPercentage(2));
  }

  @Test
  void oneWildReadingCannotSteerIt() {
    assertThat(ofRunIn(at -> Math.abs(at - 0.5) < 0.001 ? 400 : 54, 100).values().get(RUN_IN))
        .isCloseTo(18, within(0.1));
  }

  @Test
  void findsATongFromAPriorThatIsOff() {
    List<Parameter> free =
        List.of(SPEED, VISCOUS, TURN, DUMP_DELAY, ANGLE_SKEW, START_ANGLE, SHOULDER);
    Values guess = TONG.with(free, new double[] {1.05, 2.3, -0.8, 0.028, 0, 0.005, 0.51});
    Readings readings = ModelTong.readings(TONG, COURSE, 0.85, true);
    FitWindow whole =
        new FitWindow(FitWindow.Kind.FROM_START, readings, COURSE, -0.1, 0.85, at -> 0);
    TongPrior belief = new TongPrior(guess, TongPrior.unseen(new Script().setup()).covariance());

    Fit fit = new Fit(belief.prior(free, guess), List.of(whole), guess, 20);

    assertThat(fit.values().get(free)).containsExactly(TONG.get(free), within(0.002));
    assertThat(fit.values().get(ANGLE_SKEW)).isCloseTo(0.002, within(1e-4));
    assertThat(whole.unexplainedNm(fit.values()).deviation()).isLessThan(0.2);
    assertThat(whole.unexplainedNm(fit.values().with(RUN_IN, 15)).between(0.3, 0.45).mean())
        .isCloseTo(3, within(0.2));
  }

  @Test
  void aSamplesDeviationIsNoiseRippleTimingAndDoubtInQuadrature() {
    // Three samples fall in one bin. They climb at 10,000 N·m/s, about 800 N·m above rest.
    Series drive = new Series(new double[] {0.1, 0.102, 0.104}, new double[] {750, 770, 790});
    FitWindow stretch =
        new FitWindow(
            FitWindow.Kind.ROLLING,
            new Readings(drive, Series.EMPTY, 3),
            COURSE,
            0,
            0.2,
            at -> Math.sqrt(8));
    double[] errors = new double[stretch.rows()];
    stretch.compare(TONG.with(LEAK, 0), errors, 0);
    assertThat(errors).containsExactly(new double[] {(54 - 770) * Math.sqrt(3) / 7}, within(0.1));
  }

  @Test
  void aJointNarrowsABeliefAsAKalmanFilterWould() {
    Values mean = TONG.with(SHOULDER, 9).with(LEAK, 0).with(RUN_IN, 10);
    TongPrior before = new TongPrior(mean, TongPrior.unseen(new Script().setup()).covariance());
    Fit fit = new Fit(before.prior(List.of(RUN_IN), mean), List.of(steady(at -> 54)), mean, 20);

    TongPrior after = before.taught(fit);

    // Tongs differ by 6.5 N·m and their joints by 5. The fit is good to 0.2, and the drift is 0.3.
    double gain = 42.25 / (42.25 + 25 + 0.04);
    assertThat(after.mean().get(RUN_IN)).isCloseTo(10 + 8 * gain, within(0.01));
    assertThat(after.covariance().getEntry(RUN_IN.ordinal(), RUN_IN.ordinal()))
        .isCloseTo(42.25 * (1 - gain) + 0.09, within(0.001));
  }

  @Test
  void whatIsLeftOfTheRingingDiesAwayWithTheDrag() {
    List<Parameter> free = List.of(ROLLING_DRIVE, ROLLING_SPEED);
    RealMatrix late =
        new Fit.Prior(TONG, free, MatrixUtils.createRealIdentityMatrix(2))
            .ringing(0.25)
            .covariance();
    double swing = 3 * Math.exp(-0.7 * 12 * 0.25) + 0.03;
    assertThat(late.getEntry(1, 1)).isCloseTo(swing * swing, within(1e-9));
    assertThat(late.getEntry(0, 0))
        .as("the same energy in the oil")
        .isCloseTo(1000 * swing * swing, within(1e-6));
  }
}
