package org.rodtong.makeup.internal.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rodtong.makeup.internal.coupling.BenchParameter.ANGLE_DELAY;
import static org.rodtong.makeup.internal.coupling.BenchParameter.BEND;
import static org.rodtong.makeup.internal.coupling.BenchParameter.CONSTANT;
import static org.rodtong.makeup.internal.coupling.BenchParameter.COUPLING_DELAY;
import static org.rodtong.makeup.internal.coupling.BenchParameter.CURVATURE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.GRIP;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LATER_ANGLE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.LEAK;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_KNEE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_LEVER;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_SLOPE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.OWN_SPEED;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_GAIN;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_LEVEL;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RELIEF_RATE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.RUN_IN;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SHOULDER;
import static org.rodtong.makeup.internal.coupling.BenchParameter.SLOW_FLOW;
import static org.rodtong.makeup.internal.coupling.BenchParameter.START;
import static org.rodtong.makeup.internal.coupling.BenchParameter.START_ANGLE;
import static org.rodtong.makeup.internal.coupling.BenchParameter.STIFFNESS;
import static org.rodtong.makeup.internal.coupling.ModelBench.benchPull;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rodtong.makeup.SeriesTest;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.internal.signal.Series;

/** One pull of a {@link ModelBench}, set against the values that made it. */
class BenchPullTest {
  private static final Estimate TONG =
      ModelBench.TONG
          .with(COUPLING_DELAY, 0.006)
          .with(ANGLE_DELAY, 0.003)
          .with(START_ANGLE, 5)
          .with(BEND, 0);

  private static double misfit(BenchPull pull, Estimate tong) {
    return BenchSearch.misfit(new PooledFit.Member(pull, tong, tong));
  }

  @ParameterizedTest
  @CsvSource({
    "DUMP_AHEAD, 0.8",
    "SLOW_THEN_DUMP, 1.3",
    "PROPORTIONAL_RELIEF, 1.4",
    "HAND_SET_RELIEF, 1.2"
  })
  void theTrueValuesLeaveNoErrorAndGiveTheStaticTorque(Strategy strategy, double cutSeconds) {
    BenchPull pull = benchPull(TONG, strategy, true, cutSeconds);
    assertThat(misfit(pull, TONG)).isLessThan(0.01);
    assertThat(misfit(pull, TONG.with(START_ANGLE, 5.02))).isGreaterThan(1);

    BenchPull.Found found = pull.read(TONG, 500);
    assertThat(found.staticNm()).isCloseTo(500, within(0.05));
    assertThat(TONG.staticNm(found.megapascals(), 2100)).isCloseTo(500, within(0.01));
    assertThat(found.missedNm()).isLessThan(0.05);
  }

  @Test
  void theCorrectionIsTheDragAndTheSkewOfTheClimb() {
    BenchPull pull = benchPull(TONG, Strategy.SLOW_THEN_DUMP, true, 1.8);
    Series torque = pull.pull.torque.between(1.1, 1.2);
    double nmPerSecond = torque.line().getSlope();
    // The coupling is 6 + 9 − 4 ms later than the pressure.
    assertThat(pull.read(TONG, torque.mean()).correctionNm())
        .isCloseTo(nmPerSecond * (12 / 2500.0 + 0.011), withinPercentage(1));
  }

  @Test
  void aPointRestsOnTheReadingsWhereTheModelsCurveIsOff() {
    Estimate off =
        TONG.with(CONSTANT, -0.018).with(RUN_IN, 25 + 4.2).with(GRIP, (7.5 + 4.2) / 29.2);
    BenchPull.Found found = benchPull(TONG, Strategy.DUMP_AHEAD, true, 0.9).read(off, 600);
    assertThat(found.staticNm()).isCloseTo(TONG.staticNm(found.megapascals(), 2100), within(0.05));
    assertThat(found.missedNm()).isCloseTo(4.2, within(0.05));
  }

  @Test
  void aStepThatWasNotReachedIsReadAtTheTopOfTheClimb() {
    BenchPull pull = benchPull(TONG, Strategy.DUMP_AHEAD, true, 0.8);
    assertThat(pull.read(TONG, 2000).megapascals())
        .isCloseTo(pull.pull.pressure.at(pull.pull.endSeconds() + 0.005), within(0.025));
  }

  @ParameterizedTest
  @CsvSource({"40.9, 209, true", "41.1, 0, false", "0, 211, false", "0, -211, false"})
  void aPointNeedsAModelThatFollowsThePull(double missedNm, double correctionNm, boolean sound) {
    assertThat(new BenchPull.Found(7, 1000, correctionNm, missedNm).isSound(2100)).isEqualTo(sound);
  }

  @ParameterizedTest
  @CsvSource({
    "DUMP_AHEAD, true, 0.4",
    "DUMP_AHEAD, false, 0.4",
    "SLOW_THEN_DUMP, false, 0.4",
    "SLOW_THEN_DUMP, true, 2.4",
    "HAND_SET_RELIEF, true, 0.4"
  })
  void guessesItsOwnUnknownsClosely(Strategy strategy, boolean encoder, double shoulder) {
    Estimate tong =
        TONG.with(SHOULDER, shoulder)
            .with(OWN_SPEED, 0)
            .with(OWN_LEVER, 0)
            .with(OWN_SLOPE, 0)
            .with(CURVATURE, 0)
            .with(LEAK, 0);
    BenchPull pull =
        benchPull(tong, strategy, encoder, shoulder + (strategy == Strategy.DUMP_AHEAD ? 0.5 : 1));

    Estimate guess = pull.guess(tong.with(OWN_KNEE, 1));

    assertThat(guess.exp(STIFFNESS)).isCloseTo(2500, withinPercentage(5));
    assertThat(guess.get(RUN_IN)).isCloseTo(25, within(0.1));
    assertThat(guess.get(START)).isCloseTo(0.03, within(0.012));
    assertThat(guess.get(OWN_KNEE)).isZero();
    assertThat(guess.get(START_ANGLE)).isCloseTo(encoder ? 5 : 0, within(0.001));
    assertThat(guess.get(SHOULDER) + guess.get(LATER_ANGLE) / 2.8)
        .as("with what is left out of a long run-in")
        .isCloseTo(shoulder, within(0.02));
    assertThat(guess.get(SHOULDER)).isCloseTo(Math.min(shoulder, 1.4), within(0.02));
    if (strategy == Strategy.HAND_SET_RELIEF) {
      assertThat(guess.get(RELIEF_LEVEL)).isCloseTo(4, within(0.02));
    }
  }

  @Test
  void theMiddleOfALongRunInIsLeftOutWithoutATrace() {
    Estimate tong = TONG.with(SHOULDER, 3);
    BenchPull pull = benchPull(tong, Strategy.SLOW_THEN_DUMP, true, 3.8);
    Estimate guess = pull.guess(tong);

    Estimate shortened =
        tong.with(SHOULDER, 3 - guess.get(LATER_ANGLE) / 3.08)
            .with(LATER_ANGLE, guess.get(LATER_ANGLE));
    assertThat(shortened.get(SHOULDER)).isLessThan(1.5);
    assertThat(misfit(pull, shortened)).isLessThan(0.05);
    assertThat(pull.unknowns()).contains(LATER_ANGLE);
  }

  @Test
  void hasOnlyTheUnknownsThatBearOnIt() {
    assertThat(benchPull(TONG, Strategy.DUMP_AHEAD, false, 0.8).unknowns())
        .doesNotContain(ANGLE_DELAY, SLOW_FLOW, RELIEF_GAIN, RELIEF_LEVEL, RELIEF_RATE);
    assertThat(benchPull(TONG, Strategy.SLOW_THEN_DUMP, true, 0.8).unknowns())
        .contains(ANGLE_DELAY, SLOW_FLOW)
        .doesNotContain(LATER_ANGLE);
    assertThat(benchPull(TONG, Strategy.PROPORTIONAL_RELIEF, true, 1.2).unknowns())
        .contains(RELIEF_GAIN, RELIEF_RATE)
        .doesNotContain(RELIEF_LEVEL);
    assertThat(benchPull(TONG, Strategy.HAND_SET_RELIEF, true, 1.2).unknowns())
        .contains(RELIEF_LEVEL, RELIEF_RATE)
        .doesNotContain(RELIEF_GAIN);
    assertThat(benchPull(TONG, Strategy.DUMP_AHEAD, true, 0.8).hasRunIn()).isTrue();
    assertThat(benchPull(TONG.with(SHOULDER, 0.1), Strategy.DUMP_AHEAD, true, 0.5).hasRunIn())
        .isFalse();
  }

  @Test
  void aBinsErrorIsInStandardDeviationsOfItsMean() {
    // Four samples a bin, climbing so that their timing adds 4 to a noise of 3.
    BenchChannel channel =
        new BenchChannel(SeriesTest.sampled(0, 0.2, 0.002, at -> 1e4 * at), at -> 3, at -> 0.007);
    double[] errors = new double[1 + channel.rows];
    assertThat(channel.compare(at -> 1e4 * at + 10, errors, 1)).isEqualTo(26);
    assertThat(errors[12]).isCloseTo(4, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 1})
  void errorsThatAreLargeOrRunOnAreTrustedLess(double sign) {
    BenchChannel channel =
        new BenchChannel(SeriesTest.sampled(0, 3.5, 1, at -> 0), at -> 1, at -> 0.5);
    double[] errors = {9, 2, 2 * sign, 2, 2 * sign};
    for (int pass = 0; pass < 2; pass++) {
      assertThat(channel.reweigh(errors, 1)).isEqualTo(5);
      errors = new double[5];
      channel.compare(at -> 2 * Math.pow(sign, at), errors, 1);
      // The squares come to 5 + 16 over 5 + 4 bins, and 12/21 of that runs on if they are alike.
      assertThat(errors[1])
          .isCloseTo(2 * Math.sqrt(9 / 21.0 * (sign > 0 ? 9 / 33.0 : 1)), within(1e-9));
    }
  }
}
