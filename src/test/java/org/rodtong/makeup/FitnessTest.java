package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rodtong.makeup.internal.model.Parameter.DUMP_DELAY;
import static org.rodtong.makeup.internal.model.Parameter.SHOULDER;
import static org.rodtong.makeup.internal.model.Parameter.SOFTENING;
import static org.rodtong.makeup.internal.model.Parameter.SOFTENING_FROM;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.makeup.internal.model.Values;

/** The trial pull of a {@link ModelTong}, whose climb takes 272 ms and whose valve takes 25. */
class FitnessTest {
  private final Script script = new Script();
  private Values tong = ModelTong.VALUES;

  private Fitness trial(Strategy strategy, int sampleMillis) {
    script.strategy = strategy;
    script.sampleMillis = sampleMillis;
    script.stopShare = Fitness.TRIAL_SHARE;
    script.fitted.add(Signal.ANGLE);
    script.knowing(tong.with(SOFTENING, 0), 4);
    assertThat(ModelTong.pull(script, tong)).isLessThan(0.78 * 750);
    return Fitness.of(script.finished);
  }

  private static List<String> codes(List<Finding> findings) {
    return findings.stream().map(Finding::code).toList();
  }

  /**
   * A jitter of 1.2 ms is 0.44 % of the climb, or 0.13 % when slowed. The floors are 0.2 and 0.15
   * %.
   */
  @ParameterizedTest
  @CsvSource({"DUMP_AHEAD, 1.261", "SLOW_THEN_DUMP, 0.520"})
  void measuresTheRigAndForeseesItsAccuracy(Strategy strategy, double percent) {
    Fitness fitness = trial(strategy, 2);

    assertThat(fitness.passed()).isTrue();
    assertThat(fitness.warnings()).isEmpty();
    assertThat(fitness.doubtsTheMemory()).isFalse();
    assertThat(fitness.samplePeriod()).isEqualTo(Duration.ofMillis(2));
    assertThat(fitness.valveDelay().toNanos() / 1e6).isCloseTo(25, within(0.1));
    assertThat(fitness.climb().toNanos() / 1e6).isCloseTo(272, within(1.0));
    assertThat(fitness.highestSpeed().si()).isCloseTo(3 * 0.92 * 272 / 150, within(0.03));
    assertThat(fitness.accuracyPercent()).isCloseTo(percent, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"DUMP_AHEAD, 1.4, 1.261", "SLOW_THEN_DUMP, 0.5, 0.520"})
  void noiseCountsByTheRootOfTheSamplePeriod(
      Strategy strategy, double weight, double quietPercent) {
    script.noiseMegapascals = 0.02;
    Fitness fitness = trial(strategy, 2);

    assertThat(fitness.noise().megapascals()).isCloseTo(0.02, withinPercentage(15));
    double noisePercent =
        260 * weight * 150 * fitness.noise().megapascals() * Math.sqrt(2 / 5.0) / 750;
    assertThat(fitness.accuracyPercent())
        .isCloseTo(Math.hypot(quietPercent, noisePercent), within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"1.3, 12, ''", "1.2, 12, narrow_window", "5, 13, slow_sampling"})
  void warnsOfSlowSamplesAndOfAWindowThatTheRigCannotHold(double window, int millis, String code) {
    script.windowPercent = window;
    tong = tong.with(SHOULDER, 1.2);
    assertThat(String.join(" ", codes(trial(Strategy.DUMP_AHEAD, millis).warnings())))
        .isEqualTo(code);
  }

  @Test
  void aTongThatIsTooFastForItsValveFails() {
    tong = tong.with(DUMP_DELAY, 0.05);
    Fitness fitness = trial(Strategy.DUMP_AHEAD, 2);
    assertThat(fitness.passed()).isFalse();
    assertThat(codes(fitness.failures())).containsExactly("too_fast");
    assertThat(fitness.warnings()).isEmpty();
  }

  @Test
  void aHandSetValveIsNotWaitedForAndPromisesNoAccuracy() {
    Fitness fitness = trial(Strategy.HAND_SET_RELIEF, 2);
    assertThat(fitness.passed()).isTrue();
    assertThat(fitness.valveDelay().toNanos() / 1e6).isCloseTo(25, within(7.0));
    assertThat(fitness.accuracyPercent()).isNull();
    assertThat(fitness.highestSpeed()).isNull();
  }

  @Test
  void aJointThatSeemsToYieldCastsDoubtOnWhatWasLearned() {
    tong = tong.with(SOFTENING, 0.75).with(SOFTENING_FROM, 0.4);
    Fitness fitness = trial(Strategy.SLOW_THEN_DUMP, 2);
    assertThat(fitness.passed()).isFalse();
    assertThat(fitness.doubtsTheMemory()).isTrue();
    assertThat(fitness.valveDelay()).isNull();
  }

  @Test
  void aFaultFailsTheTrialAndCastsNoDoubt() {
    script.runIn().tell(Command.STOP).release();
    Fitness fitness = Fitness.of(script.finished);
    assertThat(codes(fitness.failures())).containsExactly("stopped");
    assertThat(fitness.doubtsTheMemory()).isFalse();
  }

  @Test
  void aWarningIsNoFailure() {
    script.fitted.add(Signal.OIL_TEMPERATURE);
    script.celsius = 10;
    Fitness fitness = trial(Strategy.DUMP_AHEAD, 2);
    assertThat(fitness.passed()).isTrue();
    assertThat(codes(fitness.warnings())).containsExactly("cold_oil");
  }
}
