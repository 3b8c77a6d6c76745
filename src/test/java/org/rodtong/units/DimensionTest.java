package org.rodtong.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rodtong.problem.BadInputException;

class DimensionTest {
  @ParameterizedTest
  @CsvSource({
    "TORQUE, 780Nm, 780",
    "TORQUE, 780 Н·м, 780",
    "TORQUE, 575ft-lb, 779.5953",
    "TORQUE, 80 kgf·m, 784.532",
    "STRESS, 85ksi, 586.0544e6",
    "PRESSURE, 12MPa, 12e6",
    "PRESSURE, 120bar, 12e6",
    "PRESSURE, 1500psi, 10.342136e6",
    "PRESSURE, 100 kgf/cm2, 9.80665e6",
    "FORCE, 65kN, 65000",
    "LENGTH, 0.8mm, 0.0008",
    "DEPTH, 1000ft, 304.8",
    "SPEED, 30rpm, 3.141593",
    "TEMPERATURE, 104F, 40"
  })
  void readsAQuantityWithItsUnit(String dimension, String text, double si) throws Exception {
    Dimension kind = (Dimension) Dimension.class.getField(dimension).get(null);
    assertThat(kind.parse(text, UnitSystem.US)).isCloseTo(si, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Nm", "NaN", "1e999", "1,200", "1.2.3", "1 200", "12MPa"})
  void refusesWhatIsNotATorque(String text) {
    assertThatThrownBy(() -> Dimension.TORQUE.parse(text, UnitSystem.SI))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("torque");
  }

  @Test
  void showsEitherSystem() {
    assertThat(new Torque(1667.2).format(UnitSystem.SI)).isEqualTo("1,667 N·m");
    assertThat(new Torque(1667.2).format(UnitSystem.US)).isEqualTo("1,230 ft·lbf");
    assertThat(new Torque(-0.2).format(UnitSystem.SI)).isEqualTo("0 N·m");
  }
}
