package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.simulator.Defect;
import org.rodtong.simulator.TongSpec;
import org.rodtong.testing.SteppedJob;
import org.rodtong.testing.SteppedJob.Draw;
import org.rodtong.units.Pressure;
import org.rodtong.units.Speed;
import org.rodtong.units.Temperature;
import org.rodtong.units.Torque;

/**
 * The trial pull of the typical tong, whose valve takes 25 ms, and whose sensor is sampled every 4.
 */
class FitnessTest {
  private static SteppedJob job(TongSpec tong, Strategy strategy) {
    return new SteppedJob(
        new Draw(tong, Draw.typical().rods()), strategy, SteppedJob.inputs(true), 1);
  }

  private static Fitness trial(SteppedJob job) {
    return trial(job, job.setup().window());
  }

  private static Fitness trial(SteppedJob job, Window window) {
    Setup was = job.setup();
    job.memory = job.memory.rebased();
    Torque stopAt = window.target().times(Fitness.TRIAL_SHARE);
    return Fitness.of(
        job.pull(
            new Setup(
                was.rig(),
                was.rod(),
                window,
                stopAt,
                was.calibration(),
                was.curve(),
                was.curveSpeed(),
                was.curveOil(),
                null)));
  }

  private static List<String> codes(List<Finding> findings) {
    return findings.stream().map(Finding::code).toList();
  }

  @ParameterizedTest
  @CsvSource({"DUMP_AHEAD, 1, 4", "SLOW_THEN_DUMP, 0.3, 2.5"})
  void measuresTheRigAndForeseesItsAccuracy(Strategy strategy, double least, double most) {
    SteppedJob job = SteppedJob.typical(strategy).learn(4);
    Fitness fitness = trial(job);

    assertThat(job.rig.lastPull().torque().si()).isLessThan(0.78 * 780);
    assertThat(fitness.passed()).isTrue();
    assertThat(fitness.warnings()).isEmpty();
    assertThat(fitness.doubtsTheMemory()).isFalse();
    assertThat(fitness.samplePeriod().toNanos() / 1e6).isCloseTo(4, within(1.0));
    assertThat(fitness.noise().megapascals()).isCloseTo(0.02, withinPercentage(25));
    assertThat(fitness.valveDelay().toNanos() / 1e6).isCloseTo(25, within(3.5));
    assertThat(fitness.climb().toNanos() / 1e9)
        .isCloseTo(job.tong.secondsToTarget(job.rods), withinPercentage(20));
    assertThat(fitness.highestSpeed().rpm()).isGreaterThan(30);
    assertThat(fitness.accuracyPercent()).isBetween(least, most);
  }

  @Test
  void aNoisySensorPromisesLess() {
    TongSpec noisy = Tongs.sensing(TongSpec.typical(), 0.004, new Pressure(8e4));
    Fitness fitness = trial(job(noisy, Strategy.SLOW_THEN_DUMP).learn(3));

    assertThat(fitness.noise().megapascals()).isCloseTo(0.08, withinPercentage(25));
    assertThat(fitness.accuracyPercent())
        .isGreaterThan(
            trial(SteppedJob.typical(Strategy.SLOW_THEN_DUMP).learn(3)).accuracyPercent());
  }

  @ParameterizedTest
  @CsvSource({"5, 10, ''", "0.8, 10, narrow_window", "10, 16, slow_sampling"})
  void warnsOfSlowSamplesAndOfAWindowThatTheRigCannotHold(double window, int millis, String code) {
    TongSpec tong = Tongs.sensing(TongSpec.typical(), millis / 1e3, new Pressure(2e4));
    SteppedJob job = job(tong, Strategy.DUMP_AHEAD).learn(3);
    Fitness fitness = trial(job, Window.around(job.rods.target(), window, null));
    assertThat(String.join(" ", codes(fitness.warnings()))).isEqualTo(code);
  }

  @Test
  void aTongThatIsTooFastForItsValveFails() {
    Fitness fitness =
        trial(job(TongSpec.typical().withSpeed(Speed.ofRpm(65)), Strategy.DUMP_AHEAD));
    assertThat(fitness.passed()).isFalse();
    assertThat(codes(fitness.failures())).containsExactly("too_fast");
    assertThat(codes(fitness.warnings())).doesNotContain("too_fast");
  }

  @Test
  void aSlowValveLetsTheSameTongPass() {
    Fitness fitness =
        trial(job(TongSpec.typical().withSpeed(Speed.ofRpm(65)), Strategy.SLOW_THEN_DUMP));
    assertThat(fitness.failures()).isEmpty();
    assertThat(fitness.highestSpeed().rpm()).isGreaterThan(80);
  }

  @Test
  void aHandSetValveIsNotWaitedForAndPromisesNoAccuracy() {
    SteppedJob job = SteppedJob.typical(Strategy.HAND_SET_RELIEF);
    job.setReliefByHand();
    Fitness fitness = trial(job);
    assertThat(fitness.passed()).isTrue();
    assertThat(fitness.valveDelay().toNanos() / 1e6).isCloseTo(25, within(7.0));
    assertThat(fitness.accuracyPercent()).isNull();
    assertThat(fitness.highestSpeed()).isNull();
  }

  @Test
  void aJointThatSeemsToSlipCastsDoubtOnWhatWasLearned() {
    SteppedJob job = SteppedJob.typical(Strategy.SLOW_THEN_DUMP).learn(4);
    job.rig.queue(Defect.JAW_SLIP);
    Fitness fitness = trial(job);
    assertThat(fitness.passed()).isFalse();
    assertThat(fitness.doubtsTheMemory()).isTrue();
    assertThat(fitness.valveDelay()).isNull();
  }

  @Test
  void aFaultFailsTheTrialAndCastsNoDoubt() {
    Script script = new Script();
    script.runIn().tell(Command.STOP).release();
    Fitness fitness = Fitness.of(script.finished);
    assertThat(codes(fitness.failures())).containsExactly("stopped");
    assertThat(fitness.doubtsTheMemory()).isFalse();
  }

  @Test
  void aWarningIsNoFailure() {
    SteppedJob job = SteppedJob.typical(Strategy.DUMP_AHEAD);
    job.rig.setOil(new Temperature(30));
    Fitness fitness = trial(job);
    assertThat(fitness.passed()).isTrue();
    assertThat(codes(fitness.warnings())).containsExactly("cold_oil");
  }
}
