package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rodtong.makeup.internal.model.Parameter.ANGLE_SKEW;
import static org.rodtong.makeup.internal.model.Parameter.BEND;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.makeup.internal.coupling.BenchTrace;
import org.rodtong.makeup.internal.model.TorqueTurn;
import org.rodtong.makeup.internal.model.Values;
import org.rodtong.makeup.internal.signal.KnownConditions;
import org.rodtong.makeup.internal.signal.Readings;
import org.rodtong.makeup.internal.signal.Series;

/** Curves whose shape is known, seen through drag, ringing and lag. */
class TorqueTurnTest {
  private static final Values TONG = ModelTong.VALUES.with(BEND, 0).with(ANGLE_SKEW, 0.003);
  private static final KnownConditions COURSE =
      ModelTong.course(KnownConditions.NEVER, KnownConditions.NEVER);

  /** Turns the jaw at 0.5 rad/s through a joint, given as pairs of turn and torque. */
  private static TorqueTurn through(double... corners) {
    DoubleUnaryOperator torque = BenchTrace.through(corners);
    double end = 2 * corners[corners.length - 2];
    Readings readings =
        new Readings(
            SeriesTest.sampled(
                0, end + 0.1, 0.001, at -> torque.applyAsDouble(0.5 * (at - 0.004)) + 6),
            SeriesTest.sampled(-0.1, end + 0.1, 0.001, at -> 0.5 * (at + 0.003)),
            2);
    return new TorqueTurn(readings, TONG, COURSE, 0, end);
  }

  @ParameterizedTest
  @CsvSource({"true, Infinity", "false, Infinity", "true, 0.56", "false, 0.56"})
  void findsTheJointBehindTheRingingWithOrWithoutAnEncoder(boolean encoder, double slowSeconds) {
    KnownConditions course = ModelTong.course(slowSeconds, KnownConditions.NEVER);
    Readings readings = ModelTong.readings(TONG, course, 1, encoder);
    assertThat(readings.drive().between(0.1, 0.4).deviation()).isGreaterThan(5);

    Series runIn = new TorqueTurn(readings, TONG, course, 0.1, 0.45).torques();
    assertThat(runIn.mean()).isCloseTo(18, within(0.1));
    assertThat(runIn.deviation()).isLessThan(0.3);
    TorqueTurn climb = new TorqueTurn(readings, TONG, course, 0.4, 0.95);
    assertThat(climb.turnToTargetRad(18))
        .isCloseTo(0.4, withinPercentage(slowSeconds < 1 ? 2.5 : 0.7));
    assertThat(climb.flattening(18).ratio()).isBetween(1.0, 1.1);
  }

  @Test
  void aStraightJointIsNowhereFlat() {
    TorqueTurn curve = through(0, 20, 0.1, 20, 0.5, 770);
    assertThat(curve.torques().at(0.3)).isCloseTo(395, within(1e-6));
    assertThat(curve.turnToTargetRad(20)).isCloseTo(0.4, within(1e-9));
    assertThat(curve.flattening(20).ratio()).isCloseTo(1, within(1e-6));
    assertThat(curve.flattening(20).dropNm()).isZero();
    assertThat(curve.flattening(20).flatRad()).as("2 % of the turn").isCloseTo(0.008, within(1e-9));
    assertThat(curve.turnSince(395)).isCloseTo(curve.torques().lastSeconds() - 0.3, within(1e-9));
    assertThat(curve.turnSince(0))
        .isCloseTo(curve.torques().lastSeconds() - curve.torques().seconds(0), within(1e-9));
    assertThat(curve.turnSince(770)).isZero();
  }

  @Test
  void theSlopeIsReadFromAFifthOfTheTargetAboveTheRunInAndOverAnotherFifth() {
    assertThat(through(0, 20, 0.4, 140, 0.6, 515).turnToTargetRad(20)).isCloseTo(0.4, within(1e-6));
    assertThat(through(0, 20, 0.155, 310, 0.3, 310).turnToTargetRad(20)).isNaN();
    assertThat(through(0, 20, 0.165, 330, 0.3, 330).turnToTargetRad(20)).isNotNaN();
  }

  @Test
  void aSlopeThatFallsToAThirdTakesThreeTimesTheTurn() {
    TorqueTurn.Flattening seen = through(0, 20, 0.1, 20, 0.3, 395, 0.7, 645).flattening(20);
    assertThat(seen.ratio()).isCloseTo(3, within(0.1));
    assertThat(seen.flatRad()).isCloseTo(0.024, within(1e-6));
  }

  @Test
  void aSoftKneeIsNoFallOfTheSlope() {
    assertThat(through(0, 20, 0.3, 75, 0.6, 640).flattening(20).flatRad()).isLessThan(0.01);
    assertThat(through(0, 20, 0.1, 20, 0.11, 100, 0.4, 640).flattening(20).ratio()).isLessThan(1.1);
  }

  @Test
  void aSlipShowsAsADropAndAFlat() {
    TorqueTurn.Flattening seen =
        through(0, 20, 0.2, 395, 0.25, 395, 0.26, 295, 0.35, 295, 0.6, 764).flattening(20);
    assertThat(seen.dropNm()).isCloseTo(100, within(1e-6));
    assertThat(seen.flatRad()).isCloseTo(0.403 - 0.192, within(0.003));
  }

  /** The jaw turns at 0.5 rad/s, but from 0.4 to 0.46 s at this speed. */
  @ParameterizedTest
  @CsvSource({"0, false", "0.09, false", "0.12, true"})
  void aDipOfTheDriveIsNoDropWhileTheJawStands(double radPerSecond, boolean dropped) {
    DoubleUnaryOperator turn =
        BenchTrace.through(0, 0, 0.4, 0.2, 0.46, 0.2 + 0.06 * radPerSecond, 0.8, 0.37);
    DoubleUnaryOperator drive =
        at -> 1875 * turn.applyAsDouble(at) - (Math.abs(at - 0.434) < 0.018 ? 250 : 0);
    Readings readings =
        new Readings(
            SeriesTest.sampled(0, 0.8, 0.001, drive), SeriesTest.sampled(0, 0.8, 0.001, turn), 2);
    double dropNm = new TorqueTurn(readings, TONG, COURSE, 0.1, 0.75).flattening(0).dropNm();
    assertThat(dropNm).isBetween(dropped ? 100.0 : 0, dropped ? 250.0 : 20);
  }

  @Test
  void tooShortAStretchHasNoShape() {
    TorqueTurn curve = through(0, 20, 0.02, 400);
    assertThat(curve.torques().isEmpty()).isTrue();
    assertThat(curve.flattening(20)).isEqualTo(TorqueTurn.Flattening.NONE);
    assertThat(curve.turnSince(0)).isZero();
  }
}
