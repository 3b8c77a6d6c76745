package org.rodtong.rod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.units.Force;
import org.rodtong.units.Stress;
import org.rodtong.units.Torque;
import org.rodtong.units.UnitSystem;

class JointDesignTest {
  private static final RodSize SIZE = Catalogue.standard().size("19");
  private final JointDesign design =
      new JointDesign(SIZE, Stress.ofMegapascals(700), Friction.USUAL);
  private final Force load = new Force(65_000);

  @Test
  void givesThePublishedSafetyFactors() {
    assertThat(design.preload().si()).isCloseTo(141_800, within(50.0));
    assertThat(design.underLoad(design.optimalTorque(), load).safetyFactor())
        .isCloseTo(1.79, within(0.005));
    assertThat(design.underLoad(design.maximumTorque(), load).safetyFactor())
        .isCloseTo(1.53, within(0.005));
    assertThat(design.failures(design.optimalTorque(), load, UnitSystem.SI)).isEmpty();
  }

  @Test
  void pinAndCouplingStretchByHookesLaw() {
    JointDesign.UnderLoad state = design.underLoad(design.optimalTorque().times(0.5), load);
    double perNewton = SIZE.undercutLength().si() / 210_000;
    double preload = design.preload().si() / 2;
    assertThat(state.pinStretch().si())
        .isCloseTo(perNewton * preload / SIZE.pinAreaMm2(), withinPercentage(1e-9));
    assertThat(state.couplingShortening().si())
        .isCloseTo(perNewton * preload / SIZE.faceAreaMm2(), withinPercentage(1e-9));
    assertThat(state.extraStretch().si())
        .isCloseTo(
            perNewton * 65_000 / (SIZE.pinAreaMm2() + SIZE.faceAreaMm2()), withinPercentage(1e-9));
  }

  @Test
  void pastTheOpeningLoadThePinCarriesAll() {
    Torque torque = design.optimalTorque().times(0.5);
    Force opening = design.underLoad(torque, load).openingLoad();
    assertThat(design.failures(torque, opening.times(0.999), UnitSystem.SI)).isEmpty();
    assertThat(design.failures(torque, opening.times(1.001), UnitSystem.SI))
        .singleElement()
        .asString()
        .startsWith("The faces part at " + opening.format(UnitSystem.SI));
    assertThat(design.underLoad(torque, opening.times(2)).pinStress().megapascals())
        .isCloseTo(2 * opening.si() / SIZE.pinAreaMm2(), within(1e-6));
  }

  @Test
  void saysWhenThePinYieldsAtTheMaximumTorque() {
    double yieldingN = 700 * SIZE.pinAreaMm2();
    Torque torque = design.maximumTorque();
    assertThat(design.failures(torque, new Force(0.999 * yieldingN), UnitSystem.SI))
        .noneMatch(text -> text.contains("the pin yields"));
    assertThat(design.failures(torque, new Force(1.001 * yieldingN), UnitSystem.SI))
        .anyMatch(text -> text.contains("the pin yields"));
  }

  @ParameterizedTest
  @CsvSource({"200, 199.9", "2000, 2000.1"})
  void refusesAStrengthThatNoRodSteelHas(double last, double beyond) {
    assertThat(new JointDesign(SIZE, Stress.ofMegapascals(last), Friction.USUAL).preload().si())
        .isCloseTo(design.preload().si() * last / 700, within(1e-6));
    assertThatThrownBy(() -> new JointDesign(SIZE, Stress.ofMegapascals(beyond), Friction.USUAL))
        .hasMessageContaining("not that of a rod steel");
  }

  @ParameterizedTest
  @CsvSource({"0.02, 0.019", "0.5, 0.51"})
  void refusesAFrictionThatNoJointHas(double last, double beyond) {
    assertThatThrownBy(() -> new Friction(beyond, last)).hasMessageStartingWith("Thread friction");
    assertThatThrownBy(() -> new Friction(last, beyond)).hasMessageStartingWith("Face friction");
  }
}
