package org.rodtong.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rodtong.calibration.Tongs.calibration;
import static org.rodtong.calibration.Tongs.fit;
import static org.rodtong.calibration.Tongs.points;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rodtong.calibration.Budget.Source;
import org.rodtong.calibration.Instrument.Kind;
import org.rodtong.calibration.SimulatedWorkshop.Trial;
import org.rodtong.units.Pressure;
import org.rodtong.units.Torque;
import org.rodtong.units.UnitSystem;

class BudgetTest {
  private static final Instrument COUPLING =
      new Instrument("C", Kind.TORQUE, null, null, null, null, null, 1.0, new Accuracy(0.01, 0));
  private static final Instrument SENSOR = Instrument.of("S", Kind.PRESSURE, new Accuracy(0, 1e5));

  @Test
  void carriesEachInstrumentIntoTorque() {
    Budget budget =
        calibration(fit(points(p -> 150 * p)), COUPLING, SENSOR).budgetAt(new Torque(900), null);
    assertThat(budget.standard().get(Source.REFERENCE).si()).isCloseTo(4.5, within(1e-9));
    assertThat(budget.standard().get(Source.SENSOR).si()).isCloseTo(7.5, within(1e-9));
    assertThat(budget.standard().get(Source.RESOLUTION).si()).isCloseTo(0.2887, within(1e-4));
    assertThat(budget.expanded().si()).isBetween(17.5, 18.0);
    assertThat(budget.missing()).isEmpty();
  }

  @Test
  void neverMakesUpAnInstrumentsUncertainty() {
    Calibration bare =
        calibration(fit(points(p -> 150 * p)), null, Instrument.of("S", Kind.PRESSURE, null));
    assertThat(bare.budgetAt(new Torque(900), null).standard())
        .containsOnlyKeys(Source.FIT, Source.REPEATABILITY);
    assertThat(bare.warnings())
        .anyMatch(text -> text.contains("No test coupling"))
        .anyMatch(text -> text.contains("no stated uncertainty"));
  }

  @Test
  void coversTheErrorOfAModelThatWasForcedOnThePoints() {
    Fit forced = Fit.of(points(p -> 150 * p - 60), Model.PROPORTIONAL, Weights.AUTO, UnitSystem.SI);
    Torque derived = forced.curveAt(null).torqueAt(Pressure.ofMegapascals(2));
    assertThat(calibration(forced, null, null).budgetAt(derived, null).expandedOfCurve().si())
        .isGreaterThan(derived.si() - 240);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theIntervalCoversTheTruthAboutNineteenTimesInTwenty(boolean field) {
    List<Trial> trials =
        (field ? SimulatedWorkshop.FIELD : SimulatedWorkshop.LABORATORY)
            .trials(1000, 20, Weights.EQUAL);
    int curves = 0;
    int pulls = 0;
    for (int i = 0; i < trials.size(); i++) {
      double megapascals = 2.8 * (1 + i % 5);
      curves += trials.get(i).curveCoveredAt(megapascals) ? 1 : 0;
      pulls += trials.get(i).pullCoveredAt(megapascals) ? 1 : 0;
    }
    assertThat(curves).isBetween(930, 980);
    assertThat(pulls).isBetween(930, 980);
  }

  @Test
  void aStandardRunOnGoodInstrumentsFindsTheCurveWithinHalfAPercent() {
    assertThat(SimulatedWorkshop.LABORATORY.trials(200, 21, Weights.EQUAL))
        .filteredOn(trial -> trial.worstError() <= 0.005)
        .hasSizeGreaterThanOrEqualTo(190);
  }

  @Test
  void aSharedInstrumentDoesNotHideDrift() {
    Calibration before = calibration(fit(points(p -> 150 * p)), COUPLING, SENSOR);
    Fit worn = fit(points(p -> 149 * p));
    Comparison same = Comparison.of(before, calibration(worn, COUPLING, SENSOR)).orElseThrow();
    assertThat(same.largest().change()).isCloseTo(-1 / 150.0, within(1e-9));
    assertThat(same.significant()).isTrue();
    Instrument other = Instrument.of("D", Kind.TORQUE, new Accuracy(0.01, 0));
    assertThat(Comparison.of(before, calibration(worn, other, SENSOR)).orElseThrow().significant())
        .isFalse();
  }

  @Test
  void aCouplingsUncorrectedErrorCountsAsUncertainty() {
    List<CouplingFit.Load> loads =
        IntStream.range(0, 6)
            .mapToObj(i -> new CouplingFit.Load(new Torque(400.0 * i), 404.0 * i))
            .toList();
    assertThat(CouplingFit.of(loads, true, 0.001).accuracy().ofReading())
        .isCloseTo(0.0198, within(1e-4));
    assertThat(CouplingFit.of(loads, false, 0.001).accuracy().ofReading()).isEqualTo(0.001);
  }
}
