package org.rodtong.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.units.Length;
import org.rodtong.units.Stress;

class BondedHeadTest {
  /** The peaks are those of the same equations solved with no mesh, by matrix exponentials. */
  @ParameterizedTest
  @CsvSource({"0.95,2.107824", "1.0,2.158736", "1.05,2.208363", "2.8,3.506105"})
  void thePapersHeadPeaksAtTheMouthAndHigherAsTheAdhesiveStiffens(
      double gigapascals, double peakMpa) {
    BondStress stress = head(11, 5.5, 5.5, 0.011, gigapascals).solve().stress();
    assertThat(stress.peak().bond() / 1e6).isCloseTo(peakMpa, withinPercentage(0.01));
    assertThat(stress.peak().position().millimetres()).isCloseTo(5.5, within(1e-9));
    assertThat(stress.capacity(Stress.ofMegapascals(25)).si())
        .isCloseTo(25 / peakMpa, withinPercentage(0.01));
  }

  @Property(seed = "1", tries = 60)
  void anyHeadBalancesTheAppliedTorqueWithinATenthOfAPercent(
      @ForAll @DoubleRange(min = 0.02, max = 11) double wall,
      @ForAll @DoubleRange(min = 1, max = 2000) double bond,
      @ForAll @DoubleRange(min = 1, max = 10_000) double free,
      @ForAll @DoubleRange(min = 0.01, max = 2) double adhesive,
      @ForAll @DoubleRange(min = 0.01, max = 10) double gigapascals) {
    BondStress stress = head(wall, bond, free, adhesive, gigapascals).solve().stress();
    assertThat(stress.bondShare() + stress.clampShare()).isCloseTo(1, within(0.001));
  }

  @Test
  void theBalanceExposesAMeshThatIsTooCoarse() {
    assertThat(Math.abs(head(11, 200, 100, 0.011, 1).solve(8).imbalance())).isGreaterThan(0.001);
  }

  @Test
  void halvingTheMeshQuartersTheError() {
    BondedHead head = head(11, 5.5, 5.5, 0.011, 1);
    IntToDoubleFunction error = elements -> head.solve(elements).peak().bond() - 2_158_735.878;
    for (int elements = 16; elements <= 256; elements *= 2) {
      assertThat(error.applyAsDouble(elements) / error.applyAsDouble(2 * elements))
          .isCloseTo(4, within(0.2));
    }
  }

  @Test
  void aThinWallFollowsTheShearLagFormulaAllAlongTheSleeve() {
    double wall = 0.02e-3;
    double radius = 0.011 - wall / 2;
    double decay = Math.sqrt(0.01e9 / 1e-3 / (19e9 / 2.36 * wall));
    double flow = 1 / (2 * Math.PI * radius * radius);
    BondedHead head = head(0.02, 20, 20, 1, 0.01);
    BondStress stress = head.solve().stress();
    for (BondStress.Section section : stress.sections().subList(1, stress.sections().size())) {
      double x = section.position().si();
      assertThat(section.bond())
          .isCloseTo(
              flow * decay * Math.sinh(decay * x) / Math.cosh(decay * 0.02), withinPercentage(0.3));
      assertThat(section.middle())
          .isCloseTo(
              flow / wall * Math.cosh(decay * x) / Math.cosh(decay * 0.02), withinPercentage(0.3));
    }
    assertThat(head.shearLagPeak()).isCloseTo(stress.peak().bond(), withinPercentage(0.3));
  }

  @Test
  void theShearThroughTheWallAtTheMouthCarriesTheWholeTorque() {
    BondStress.Section mouth = head(11, 5.5, 5.5, 0.011, 1).solve().stress().peak();
    double half = 5.5e-3;
    double flow = 2 * half * mouth.middle();
    double moment = (mouth.shearAt(1) - mouth.shearAt(-1)) * half * half / 3;
    assertThat(2 * Math.PI * half * (moment + flow * half)).isCloseTo(1, within(0.001));
  }

  /** Returns a 22 mm rod of the paper's composite. Lengths are in mm. */
  private static BondedHead head(
      double wall, double bond, double free, double adhesive, double adhesiveGpa) {
    return new BondedHead(
        Length.ofMillimetres(22),
        Length.ofMillimetres(wall),
        Length.ofMillimetres(bond),
        Length.ofMillimetres(free),
        Length.ofMillimetres(adhesive),
        new Stress(19e9),
        0.18,
        new Stress(19e9 / 7.6),
        new Stress(adhesiveGpa * 1e9));
  }
}
