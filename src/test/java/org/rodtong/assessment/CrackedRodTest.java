package org.rodtong.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rodtong.assessment.CrackedRod.Approach.PUBLISHED;
import static org.rodtong.assessment.CrackedRod.Approach.STANDARD;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.units.Length;
import org.rodtong.units.Stress;
import org.rodtong.units.Torque;
import org.rodtong.units.Toughness;

class CrackedRodTest {
  @ParameterizedTest
  @CsvSource({
    "0,23.4,5.224",
    "50,22.5,5.211",
    "100,20.3,5.170",
    "150,17.4,5.106",
    "200,14.5,5.019",
    "250,11.9,4.912"
  })
  void thePublishedMethodGivesThePapersSweep(double torque, double depthMm, double millions) {
    CrackedRod rod = rod(120, 250, torque, 0.8, 3.2);
    assertThat(rod.criticalDepth(PUBLISHED).millimetres()).isCloseTo(depthMm, within(0.05));
    assertThat(rod.cycles(PUBLISHED) / 1e6).isCloseTo(millions, within(0.001));
  }

  @Test
  void thePapersPrintedLifeIsThatToItsRoundedDepth() {
    assertThat(rod(120, 250, 0, 0.8, 3.2).cyclesTo(PUBLISHED, Length.ofMillimetres(23)))
        .isCloseTo(5.218e6, within(1e3));
  }

  @ParameterizedTest
  @CsvSource({"0,13.2,0.05,3.28,0.005", "250,6.39,0.005,0.843,0.0005"})
  void theStandardMethodGivesTheShorterLife(
      double torque, double depthMm, double depthSlack, double millions, double slack) {
    CrackedRod rod = rod(120, 250, torque, 0.8, 3.2);
    assertThat(rod.criticalDepth(STANDARD).millimetres()).isCloseTo(depthMm, within(depthSlack));
    assertThat(rod.cycles(STANDARD) / 1e6).isCloseTo(millions, within(slack));
    assertThat(rod.shortestCycles()).isEqualTo(rod.cycles(STANDARD));
  }

  @Property(seed = "1")
  void moreTorqueOrLoadOrALargerCrackNeverLengthensALife(
      @ForAll @DoubleRange(min = 10, max = 110) double tension,
      @ForAll @DoubleRange(min = 0, max = 200) double bending,
      @ForAll @DoubleRange(min = 0, max = 150) double torque,
      @ForAll @DoubleRange(min = 0.05, max = 10) double depth,
      @ForAll @DoubleRange(min = 0.5, max = 40) double length,
      @ForAll @DoubleRange(min = 1.01, max = 1.4) double more) {
    CrackedRod before = rod(tension, bending, torque, depth, length);
    for (CrackedRod after :
        List.of(
            rod(tension * more, bending, torque, depth, length),
            rod(tension, bending * more, torque, depth, length),
            rod(tension, bending, torque * more, depth, length),
            rod(tension, bending, torque, depth * more, length * more))) {
      assertThat(after.cycles(PUBLISHED)).isLessThanOrEqualTo(before.cycles(PUBLISHED));
      assertThat(after.cycles(STANDARD)).isLessThanOrEqualTo(before.cycles(STANDARD));
      assertThat(after.shortestCycles()).isLessThanOrEqualTo(before.shortestCycles() * (1 + 1e-6));
    }
    CrackedRod deeper = rod(tension, bending, torque, depth * more, length);
    assertThat(deeper.cycles(PUBLISHED)).isLessThanOrEqualTo(before.cycles(PUBLISHED));
    assertThat(deeper.shortestCycles()).isLessThanOrEqualTo(before.shortestCycles() * (1 + 1e-6));
  }

  @Test
  void aBluntCrackDoesNotOutlastTheOneThatItContains() {
    CrackedRod shallow = rod(120, 250, 0, 0.8, 3.2);
    CrackedRod blunt = rod(120, 250, 0, 1.6, 3.2);
    assertThat(blunt.cycles(STANDARD)).isGreaterThan(shallow.cycles(STANDARD));
    assertThat(blunt.shortestCycles()).isLessThan(shallow.shortestCycles());
  }

  @Test
  void aCrackPastItsCriticalDepthHasNoLife() {
    assertThat(rod(120, 250, 250, 8, 40).shortestCycles()).isZero();
  }

  private static CrackedRod rod(
      double tension, double bending, double torque, double depth, double length) {
    return new CrackedRod(
        Length.ofMillimetres(22),
        Stress.ofMegapascals(382),
        Stress.ofMegapascals(tension),
        Stress.ofMegapascals(bending),
        new Torque(torque),
        Length.ofMillimetres(depth),
        Length.ofMillimetres(length),
        new Toughness(45e6),
        CrackedRod.Paris.ROD_STEEL);
  }
}
