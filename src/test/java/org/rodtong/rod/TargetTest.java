package org.rodtong.rod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rodtong.problem.BadInputException;
import org.rodtong.units.Stress;
import org.rodtong.units.Torque;
import org.rodtong.units.UnitSystem;

class TargetTest {
  private static final Catalogue RODS = Catalogue.standard();

  @ParameterizedTest
  @CsvSource({
    "13,141.4,259.1",
    "16,290.0,531.4",
    "19,425.5,779.7",
    "22,586.3,1074.4",
    "25,909.8,1667.2",
    "29,1303.7,2389.0"
  })
  void everySizeGivesThePublishedTorque(String size, double at382, double at700) {
    assertThat(target(TargetRequest.ofGrade(size, "20N2M")).torque().si())
        .isCloseTo(at382, within(0.06));
    assertThat(target(TargetRequest.ofYield(size, Stress.ofMegapascals(700))).torque().si())
        .isCloseTo(at700, within(0.06));
    RodSize rod = RODS.size(size);
    assertThat(RodSize.usualPreloadFactor(rod.pinAreaMm2()))
        .isCloseTo(rod.preloadFactor(), within(0.001));
  }

  @ParameterizedTest
  @CsvSource({
    "19mm,3/4",
    "19 мм,3/4",
    "3/4\",3/4",
    "¾,3/4",
    "0.75in,3/4",
    "19.05,3/4",
    "1,1",
    "1in,1",
    "25,1",
    "28,1-1/8",
    "28mm,1-1/8",
    "29,1-1/8",
    "1 1/8,1-1/8",
    "1⅛″,1-1/8"
  })
  void findsASizeHoweverItIsTyped(String typed, String name) {
    assertThat(RODS.size(typed).name()).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource({"20", "1mm", "19in", "3/4mm", "11/8"})
  void refusesASizeThatIsNotMade(String typed) {
    assertThatThrownBy(() -> RODS.size(typed))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("3/4 (19 mm)");
  }

  @ParameterizedTest
  @CsvSource({
    "20H2M,20Н2М",
    "20n2m,20Н2М",
    "20н2м,20Н2М",
    "15Kh2GMF,15Х2ГМФ",
    "15X2HMF,15Х2НМФ",
    "14Kh3GMYu,14Х3ГМЮ",
    "norris-75,Norris 75",
    "С,C",
    "grade d,D",
    "сталь 40,Steel 40"
  })
  void findsAGradeInEitherAlphabet(String typed, String name) {
    assertThat(RODS.grade(typed).name()).isEqualTo(name);
  }

  @Test
  void warnsOnlyWhenMoreThanATenthOutsideTheTableThatApplies() {
    assertThat(target(TargetRequest.ofGrade("19", "S200h")).warnings())
        .singleElement()
        .asString()
        .contains("47 % above the 530 N·m of SBS S200h");
    assertThat(target(TargetRequest.ofGrade("19", "20N2M")).warnings()).isEmpty();
    assertThat(target(TargetRequest.ofGrade("22", "20N2M")).warnings())
        .singleElement()
        .asString()
        .contains("11 % below");
  }

  @Test
  void refusesATypedOrPublishedTorqueAboveTheSteelsMaximum() {
    assertThatThrownBy(
            () -> target(new TargetRequest("19", "D", null, new Torque(784), null, Friction.USUAL)))
        .hasMessageContaining("above the maximum of 783 N·m");
    assertThatThrownBy(
            () ->
                target(new TargetRequest("19", "40", null, null, TorqueTable.API, Friction.USUAL)))
        .hasMessageContaining("498 N·m is above the maximum");
  }

  @Test
  void aTypedTorqueAloneHasNoMaximumAndSaysSo() {
    Target target = target(TargetRequest.ofTorque("19", new Torque(500)));
    assertThat(target.maximum()).isNull();
    assertThat(target.warnings()).singleElement().asString().contains("not known");
  }

  @Test
  void everyTargetComesBackFromItsStoredForm() throws Exception {
    for (RodSize size : RODS.sizes()) {
      for (TargetRequest request :
          List.of(
              TargetRequest.ofGrade(size.name(), "D"),
              TargetRequest.ofTorque(size.name(), new Torque(500)),
              new TargetRequest(
                  size.name(),
                  "S200h",
                  null,
                  null,
                  TorqueTable.SBS_S200H,
                  new Friction(0.16, 0.14)))) {
        Target target = target(request);
        assertThat(
                TargetJson.read(new ObjectMapper().readTree(TargetJson.write(target).toString())))
            .isEqualTo(target);
      }
    }
  }

  @Test
  void theMaximumItselfMayBeTyped() {
    Torque maximum = target(TargetRequest.ofGrade("19", "D")).maximum();
    assertThat(target(new TargetRequest("19", "D", null, maximum, null, Friction.USUAL)).torque())
        .isEqualTo(maximum);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1})
  void refusesATorqueThatIsNone(double newtonMetres) {
    assertThatThrownBy(() -> target(TargetRequest.ofTorque("19", new Torque(newtonMetres))))
        .hasMessageContaining("above zero");
  }

  @Test
  void refusesARequestWithTwoBasesOrNone() {
    Stress steel = Stress.ofMegapascals(700);
    Friction usual = Friction.USUAL;
    assertThatThrownBy(() -> target(new TargetRequest("19", "D", steel, null, null, usual)))
        .hasMessageContaining("a grade or a yield strength, not both");
    assertThatThrownBy(
            () ->
                target(new TargetRequest("19", "D", null, new Torque(500), TorqueTable.API, usual)))
        .hasMessageContaining("a torque or a table, not both");
    assertThatThrownBy(() -> target(new TargetRequest("19", null, null, null, null, usual)))
        .hasMessageContaining("as well as the size");
    assertThatThrownBy(
            () -> target(new TargetRequest("13", null, null, null, TorqueTable.API, usual)))
        .hasMessageContaining("API RP 11BR has no torque for size 1/2 (13 mm)");
  }

  @Test
  void aSteelWithNoTableIsHeldAgainstTheSpanOfAll() {
    assertThat(target(TargetRequest.ofYield("19", Stress.ofMegapascals(700))).warnings())
        .singleElement()
        .asString()
        .contains("47 % above the 461–530 N·m that the published tables give");
  }

  @Test
  void saysWhereItCameFrom() {
    Target formula = target(TargetRequest.ofGrade("19", "D"));
    Target typed = target(TargetRequest.ofTorque("19", new Torque(500)));
    Target table =
        target(
            new TargetRequest(
                "19", null, Stress.ofMegapascals(700), null, TorqueTable.GOST, Friction.USUAL));
    assertThat(
            Stream.of(formula, typed, table)
                .map(each -> each.describeSteel(UnitSystem.SI) + ": " + each.describeBasis()))
        .containsExactly(
            "D (586 MPa): formula, friction 0.17 thread and 0.15 face",
            "steel not stated: typed",
            "700 MPa: table GOST 13877-96, steel 20Н2М");
    assertThat(formula.design().orElseThrow().optimalTorque()).isEqualTo(formula.torque());
    assertThat(typed.design()).isEmpty();
    assertThat(table.torque().si()).isEqualTo(467.5);
  }

  @Test
  void theChartHasEverySizeOfOneSteelOrOfAll() {
    assertThat(
            RODS.chart(
                new TargetRequest("", null, null, null, null, Friction.USUAL), UnitSystem.SI))
        .extracting(row -> row.get(0).grade())
        .isEqualTo(RODS.grades().stream().map(Grade::name).toList());
    for (TargetRequest request :
        List.of(
            TargetRequest.ofGrade("1", "D"),
            TargetRequest.ofYield("1", Stress.ofMegapascals(700)))) {
      assertThat(RODS.chart(request, UnitSystem.SI))
          .singleElement()
          .satisfies(row -> assertThat(row).hasSize(6).contains(target(request)));
    }
  }

  private static Target target(TargetRequest request) {
    return RODS.target(request, UnitSystem.SI);
  }
}
