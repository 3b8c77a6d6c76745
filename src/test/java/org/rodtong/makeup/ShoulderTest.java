package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.makeup.internal.control.Shoulder;
import org.rodtong.units.Torque;

/** What is taken for the shoulder. A rise must beat a margin of 9.4 N·m, or 0.0624 MPa. */
class ShoulderTest {
  private final Script script = new Script();

  private Shoulder shoulder() {
    return script.pull().shoulder();
  }

  private int untilFound() {
    return script.until(state -> shoulder().isFound(), 1000);
  }

  @ParameterizedTest
  @CsvSource({"0.12, false", "0.13, true"})
  void theSurgeIsOver60MillisecondsAfterItsTopIfThereWasOne(double megapascals, boolean surge) {
    script.arm().lever = true;
    script.megapascals = megapascals;
    assertThat(script.run(1).until(state -> shoulder().isSettled(), 200))
        .isIn(surge ? List.of(70, 71, 72) : List.of(Script.NEVER));
  }

  @ParameterizedTest
  @CsvSource({"0.061, false", "0.064, true"})
  void aRiseMustBeatTheMargin(double rise, boolean found) {
    script.runIn().megapascals += rise;
    assertThat(untilFound()).isEqualTo(found ? 13 : Script.NEVER);
  }

  @ParameterizedTest
  @CsvSource({"10, 13", "0.3, 215", "0.24, -1"})
  void findsASteepClimbSoonAndAGentleOneLate(double perSecond, int millis) {
    script.runIn().megapascalsPerSecond = perSecond;
    assertThat(untilFound()).isCloseTo(millis, within(1));
  }

  @Test
  void tracesTheClimbBackToTheRunInsLevel() {
    script.runIn().megapascalsPerSecond = 0.5;
    untilFound();
    // The drive is one noise above its level after 22 ms, and its mean is 6 ms behind.
    assertThat(shoulder().onsetSeconds()).isCloseTo(0.929 + 0.028, within(0.0015));
    assertThat(shoulder().runInNm()).isCloseTo(60, within(0.1));
    assertThat(shoulder().foundNm()).isCloseTo(69.4, within(0.2));
  }

  /** A new tong may swing as slowly as in 0.22 s. This known one swings in 0.1 s. */
  @ParameterizedTest
  @CsvSource({"0, 0.2, false", "0, 0.45, true", "4, 0.1, false", "4, 0.28, true"})
  void ringingIsNoShoulderIfTheTongCanSwingSoSlowly(int joints, double period, boolean found) {
    script.knowing(ModelTong.VALUES, joints).arm().lever = true;
    boolean seen = false;
    for (double at = 0; at < 1.5; at += 0.001) {
      script.megapascals = 0.6 - 0.6 * Math.exp(-at) * Math.cos(2 * Math.PI * at / period);
      seen |= script.run(1).pull().shoulder().isFound();
    }
    assertThat(seen).isEqualTo(found);
  }

  @Test
  void aRoughPatchIsForgottenAndSlowIsTakenBack() {
    script.strategy = Strategy.SLOW_THEN_DUMP;
    script.runIn().megapascals = 0.8;
    untilFound();
    assertThat(script.controller.outputs().slow()).isTrue();
    script.run(50).megapascals = 0.6;
    assertThat(script.until(state -> !state.outputs().slow(), 1000)).isBetween(350, 351);
    assertThat(shoulder().isFound()).isFalse();
    assertThat(script.controller.outputs().run()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "DUMP_AHEAD, 100, 0.9, true",
    "DUMP_AHEAD, 100, 1.1, false",
    "DUMP_AHEAD, 520, 0.9, false",
    "HAND_SET_RELIEF, 100, 0.9, false"
  })
  void aLeverThatIsOpenedInTwoGoesIsNoShoulder(
      Strategy strategy, int pause, double megapascals, boolean forgotten) {
    script.strategy = strategy;
    script.frozenAfter = null;
    script.arm().lever = true;
    script.ramp(0.5, 20).run(pause).ramp(megapascals, 10).ramp(megapascals - 0.01, 10);
    assertThat(shoulder().isFound()).isTrue();
    assertThat(script.run(125).pull().shoulder().isFound()).isTrue();
    assertThat(script.run(20).pull().shoulder().isFound()).isNotEqualTo(forgotten);
  }

  @ParameterizedTest
  @CsvSource({"true, 60", "true, -60", "false, 60"})
  void aTestCouplingShowsItsOwnShoulderAt60NewtonMetres(boolean ranIn, double newtonMetres) {
    script.fitted.add(Signal.COUPLING_TORQUE);
    script.couplingLimit = new Torque(2000);
    (ranIn ? script.runIn() : script.arm()).lever = true;
    script.couplingNm = newtonMetres;
    assertThat(script.ramp(0.6, 5).run(20).pull().shoulder().isFound()).isFalse();
    script.couplingNm *= 1.001;
    assertThat(untilFound()).isEqualTo(1);
    assertThat(shoulder().runInNm()).isCloseTo(60, within(0.1));
    assertThat(shoulder().onsetSeconds()).isCloseTo(ranIn ? 0.955 : 0, within(0.001));
  }

  @Test
  void theRunInIsReadAfterTheSurgeOverTwoSwings() {
    script.arm().lever = true;
    script.ramp(1.5, 30).ramp(0.7, 30).run(900).ramp(0.6, 10).run(330).megapascalsPerSecond = 10;
    untilFound();
    assertThat(shoulder().surgeNm()).isGreaterThan(160);
    assertThat(shoulder().runInNm()).isCloseTo(60, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({"2.05, true", "2.15, false"})
  void aShoulderThatWasFoundHighUpIsNeverForgotten(double megapascals, boolean forgotten) {
    script.strategy = Strategy.DUMP_AHEAD;
    script.sampleMillis = 20;
    script.frozenAfter = null;
    script.runIn().run(8).megapascals = megapascals;
    script.run(20).ramp(1.5, 100).run(350);
    assertThat(shoulder().isFound()).isNotEqualTo(forgotten);
  }

  @Test
  void aGentleClimbSoonAfterTheStartIsKeptWhileItRises() {
    script.strategy = Strategy.SLOW_THEN_DUMP;
    script.arm().lever = true;
    script.ramp(0.5, 20).run(100).ramp(0.6, 10).megapascalsPerSecond = 0.3;
    script.run(10);
    assertThat(script.until(state -> !state.outputs().slow(), 400)).isEqualTo(Script.NEVER);
  }
}
