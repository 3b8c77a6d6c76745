package org.rodtong.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rodtong.units.Torque;

class CouplingFitTest {
  /** Returns loads in steps of 400 N·m from zero, with these readings. */
  private static List<CouplingFit.Load> loads(double... readings) {
    return IntStream.range(0, readings.length)
        .mapToObj(i -> new CouplingFit.Load(new Torque(400.0 * i), readings[i]))
        .toList();
  }

  @Test
  void anErrorThatIsLeftUncorrectedCountsAsUncertainty() {
    List<CouplingFit.Load> loads = loads(3, 407, 811, 1215, 1619);
    Accuracy direct = CouplingFit.of(loads, true, 0.001).accuracy();
    assertThat(direct.ofReading()).isCloseTo(0.0198, within(1e-4));
    assertThat(direct.fixedSi()).isCloseTo(2 * 3 / 1.01, within(1e-6));
    assertThat(CouplingFit.of(loads, false, 0.001).accuracy().ofReading()).isEqualTo(0.001);
  }

  @Test
  void scatterIsWidenedForHowFewTheLoadsAre() {
    CouplingFit line = CouplingFit.of(loads(1, 399, 800, 1199, 1601), false, 0.001);
    double deviation = Math.sqrt(4 / 3.0);
    assertThat(line.residualDeviation().si()).isCloseTo(deviation, within(1e-4));
    assertThat(line.offsetUncertainty().si()).isCloseTo(deviation * Math.sqrt(0.6), within(1e-4));
    assertThat(line.highest().si()).isEqualTo(1600);
    // Student's t for three degrees of freedom is 3.307, and an end point's leverage is 0.6.
    assertThat(line.accuracy().fixedSi())
        .isCloseTo(3.307 * deviation * Math.sqrt(1.6), within(0.005));
  }

  @Test
  void refusesLoadsThatGiveNoLine() {
    assertThatThrownBy(() -> CouplingFit.of(loads(0, 400, 800, 1200), true, 0.001))
        .hasMessageContaining("at least 5 different loads");
    assertThatThrownBy(() -> CouplingFit.of(loads(5, 1, 6, 2, 4), true, 0.001))
        .hasMessageContaining("does not follow the load");
    assertThatThrownBy(() -> CouplingFit.of(loads(0, 4, 8, 12, 16), true, 0.001))
        .hasMessageContaining("Check the units");
  }
}
