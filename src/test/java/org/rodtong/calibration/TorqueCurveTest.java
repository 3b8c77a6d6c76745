package org.rodtong.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.units.Pressure;
import org.rodtong.units.Torque;

class TorqueCurveTest {
  private final TorqueCurve curve =
      new TorqueCurve(-40, 150, -2, Pressure.ofMegapascals(2), Pressure.ofMegapascals(10));

  @ParameterizedTest
  @CsvSource({"0, -32, false", "2, 252, true", "5, 660, true", "10, 1260, true", "12, 1480, false"})
  void goesOnAlongItsTangentsButCoversOnlyItsRange(
      double megapascals, double torque, boolean covered) {
    assertThat(curve.torqueAt(Pressure.ofMegapascals(megapascals)).si()).isEqualTo(torque);
    assertThat(curve.pressureFor(new Torque(torque)).megapascals())
        .isCloseTo(megapascals, within(1e-12));
    assertThat(curve.covers(new Torque(torque))).isEqualTo(covered);
  }
}
