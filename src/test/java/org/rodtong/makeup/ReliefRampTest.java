package org.rodtong.makeup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rodtong.makeup.Script.NEVER;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rodtong.makeup.internal.control.Plan;
import org.rodtong.makeup.internal.control.Pull;
import org.rodtong.makeup.internal.control.ReliefRamp;
import org.rodtong.makeup.internal.control.Stop;
import org.rodtong.makeup.internal.model.Normal;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.model.Trait;
import org.rodtong.makeup.internal.signal.KnownConditions;

/** The setting of a proportional relief valve, for a target of 750 N·m. */
class ReliefRampTest {
  private final Script script = new Script();

  @BeforeEach
  void fitTheValve() {
    script.strategy = Strategy.PROPORTIONAL_RELIEF;
  }

  private Plan plan() {
    return script.pull().plan();
  }

  private double settingNm() {
    return plan().valves().reliefNm();
  }

  private int untilCaught(double shareOfSetting) {
    script.runIn();
    return script
        .ramp((shareOfSetting * settingNm() + 30) / 150, 100)
        .until(state -> plan().isCaught(), 500);
  }

  private void follow() {
    script.megapascals = (settingNm() + plan().overrideNm() + 30) / 150;
    script.run(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.9, 1.2})
  void catchesATongThatHasStoodFor80MillisecondsNearTheSetting(double share) {
    assertThat(untilCaught(share)).isBetween(70, 100);
    assertThat(plan().overrideNm()).isCloseTo((share - 1) * settingNm(), within(2.0));
  }

  @Test
  void doesNotCatchATongThatStandsFarBelowTheSetting() {
    assertThat(untilCaught(0.6)).isEqualTo(NEVER);
  }

  @Test
  void risesEverMoreSlowlyAndDumpsOnArriving() {
    untilCaught(1.1);
    List<Double> rates = new ArrayList<>();
    for (double levelNm : new double[] {400, 660, 720}) {
      while (settingNm() + plan().overrideNm() < levelNm && script.pull().stop() == null) {
        follow();
      }
      rates.add(plan().valves().reliefNmPerSecond());
    }
    assertThat(rates.get(1)).isLessThan(rates.get(0)).isGreaterThan(rates.get(2));
    assertThat(script.controller.outputs().relief().megapascals())
        .isCloseTo((settingNm() + 30) / 150, within(0.002));
    while (script.pull().stop() == null) {
      follow();
    }
    assertThat(script.pull().stop()).isEqualTo(Stop.TARGET);
    assertThat(150 * script.megapascals - 30).isCloseTo(750, withinPercentage(2.5));
  }

  @Test
  void waitsForAPressureThatDoesNotFollow() {
    untilCaught(1.1);
    double caughtNm = settingNm();
    double waitingNm = script.run(400).pull().plan().valves().reliefNm();
    assertThat(waitingNm - caughtNm).isBetween(0.1 * 750, 0.2 * 750);
    assertThat(script.run(200).controller.outputs().run()).isTrue();
    assertThat(settingNm()).isEqualTo(waitingNm);
  }

  @Test
  void neverRisesPastTheTargetByMoreThan15Percent() {
    untilCaught(1.1);
    Pull pull = script.pull();
    // An override far below zero is that of a valve which opens well under its setting.
    Plan high = new Plan(plan().valves().withRelief(862, 0, 0), KnownConditions.NEVER, 0, -800);
    assertThat(new ReliefRamp().after(high, pull.progress(), 1).valves().reliefNm())
        .isCloseTo(862.5, within(1e-9));
  }

  @Test
  void aKnownOverrideLowersTheFirstSettingButLeavesEnoughToRunIn() {
    assertThat(firstSettingNm(230)).isLessThan(firstSettingNm(50));
    assertThat(firstSettingNm(700)).isBetween(70.0, firstSettingNm(230));
  }

  private double firstSettingNm(double overrideNm) {
    TongMemory memory =
        TongMemory.blank(script.setup()).with(Trait.RELIEF_OVERRIDE, Normal.of(overrideNm, 0));
    return new ReliefRamp().ready(script.setup(), memory).valves().reliefNm();
  }

  @Test
  void aTongThatIsNotCaughtIsDumpedBeforeItLeavesTheWindow() {
    script.runIn().megapascalsPerSecond = 10;
    script.untilStopped();
    assertThat(script.pull().stop()).isEqualTo(Stop.TARGET);
    assertThat(150 * script.megapascals - 30).isBetween(0.8 * 750, 1.05 * 750);
  }
}
