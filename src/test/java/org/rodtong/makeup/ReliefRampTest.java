package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.makeup.internal.control.ReliefRamp;
import org.rodtong.makeup.internal.control.Shoulder;
import org.rodtong.makeup.internal.control.Stop;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.signal.Trace;

/** The setting of a proportional relief valve. It catches the tong at 337.5 N·m, or 2.45 MPa. */
class ReliefRampTest {
  private final Script script = new Script();

  @BeforeEach
  void fitTheValve() {
    script.strategy = Strategy.PROPORTIONAL_RELIEF;
  }

  private ReliefRamp ramp() {
    return script.pull().approach().ramp();
  }

  private int untilCaught(double heldNm) {
    return script.runIn().ramp((heldNm + 30) / 150, 100).until(state -> ramp().isCaught(), 500);
  }

  private double riseNmPerSecond() {
    double before = ramp().settingNm();
    script.run(1);
    return 1000 * (ramp().settingNm() - before);
  }

  @ParameterizedTest
  @CsvSource({"250, -1", "256, 80", "400, 83"})
  void catchesATongThatHasStoodFor80MillisecondsNearTheSetting(double heldNm, int millis) {
    assertThat(untilCaught(heldNm)).isCloseTo(millis, within(2));
    assertThat(ramp().overrideNm()).isCloseTo(millis < 0 ? 0 : heldNm - 337.5, within(0.2));
  }

  @ParameterizedTest
  @CsvSource({"750, 335, false", "750, 340, true", "400, 155, false", "400, 165, true"})
  void withNoShoulderItCatchesOnlyAfterASecondAboveTheSetting(
      double targetNm, double heldNm, boolean caught) {
    script.targetNm = targetNm;
    script.arm().lever = true;
    assertThat(script.ramp((heldNm + 30) / 150, 30).run(970).pull().approach().ramp().isCaught())
        .isFalse();
    assertThat(script.run(3).pull().approach().ramp().isCaught()).isEqualTo(caught);
  }

  @Test
  void risesEverMoreSlowlyAndDumpsOnArriving() {
    untilCaught(360);
    List<Double> rates = new ArrayList<>();
    for (double levelNm : new double[] {400, 700, 745}) {
      while (ramp().settingNm() + ramp().overrideNm() < levelNm) {
        script.megapascals = (ramp().settingNm() + ramp().overrideNm() + 30) / 150;
        script.run(1);
      }
      rates.add(riseNmPerSecond());
    }
    assertThat(rates)
        .usingElementComparator((one, other) -> (int) ((one - other) / 3))
        .containsExactly(675.0, 250.0, 37.5);
    assertThat(script.controller.outputs().relief().megapascals())
        .isCloseTo((ramp().settingNm() + 30) / 150, within(0.001));
    script.megapascalsPerSecond = 0.25;
    script.untilStopped();
    assertThat(script.pull().stop()).isEqualTo(Stop.TARGET);
    assertThat(150 * script.megapascals - 30).isCloseTo(750, within(0.3));

    double leftNm = 150 * script.run(30).megapascals - 30;
    Judgement judgement = script.release();
    assertThat(judgement.result().finalTorque().si()).isCloseTo(leftNm, within(1.0));
    assertThat(judgement.memory().learned.habits.overrideNm()).isCloseTo(22.5, within(0.2));
  }

  @Test
  void waitsForAPressureThatDoesNotFollow() {
    untilCaught(360);
    assertThat(script.run(160).controller.outputs().run()).isTrue();
    assertThat(riseNmPerSecond()).isCloseTo(675, within(1e-6));
    script.run(10);
    assertThat(riseNmPerSecond()).isCloseTo(37.5, within(1e-6));
  }

  @Test
  void neverRisesPastTheTargetByMoreThan15Percent() {
    untilCaught(360);
    Trace trace = script.run(100).pull().trace();
    assertThat(new ReliefRamp(862, 0, 0, 0).after(trace, Shoulder.AHEAD).settingNm())
        .isCloseTo(862.5, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"50, 337.5", "200, 250", "440, 45"})
  void aKnownOverrideLowersTheFirstSetting(double overrideNm, double settingNm) {
    TongMemory blank = TongMemory.blank(script.setup());
    TongMemory.Habits habits = new TongMemory.Habits(2, 100, 0, 0.02, overrideNm, Double.NaN, 0);
    assertThat(ReliefRamp.ready(script.setup(), blank.with(habits, blank.taper)).settingNm())
        .isEqualTo(settingNm);
  }

  @Test
  void aTongThatIsNotCaughtIsDumpedFrom85PercentOfTheTarget() {
    script.runIn().megapascalsPerSecond = 10;
    script.run(385);
    assertThat(script.controller.dumpMicros()).isEqualTo(Long.MAX_VALUE);
    assertThat(script.untilStopped()).isBetween(19, 20);
    assertThat(script.pull().stop()).isEqualTo(Stop.TARGET);
  }
}
