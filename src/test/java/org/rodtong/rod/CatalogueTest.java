package org.rodtong.rod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.problem.BadInputException;
import org.rodtong.units.Stress;

class CatalogueTest {
  private static final Catalogue RODS = Catalogue.standard();
  private static final String SIZE =
      """
      [[sizes]]
      name = "1-1/4"
      body_diameter_mm = 31.75
      shoulder_diameter_mm = 60
      pin_area_mm2 = 1012
      face_area_mm2 = 1800
      pitch_diameter_mm = 41
      face_diameter_mm = 54
      undercut_length_mm = 24
      """;

  /** An entry replaces every other that its name could be taken for. */
  @Test
  void noShippedNameCanBeTakenForAnother() throws IOException {
    String toml = Files.readString(Path.of("src/main/resources/org/rodtong/rod/rods.toml"));

    Catalogue again = RODS.with(toml, "rods.toml");

    assertThat(again.sizes()).isEqualTo(RODS.sizes());
    assertThat(again.grades()).isEqualTo(RODS.grades());
  }

  @Test
  void aFileOfFormatOneOpensWhole() throws IOException {
    String toml =
        Files.readString(Path.of("src/test/resources/org/rodtong/rod/rods-format-1.toml"));

    CatalogueFile file = new CatalogueFile(toml, "rods.toml");

    assertThat(file.sizes()).hasSize(6);
    assertThat(file.grades()).hasSize(17);
    Catalogue read = RODS.with(toml, "rods.toml");
    assertThat(read.size("9/8").name()).isEqualTo("1-1/8");
    assertThat(read.grade("Сталь 40").yieldStrength().megapascals()).isEqualTo(314);
  }

  @Test
  void aUsersGradeReplacesTheShippedOneUnderAllItsNames() {
    Catalogue own = RODS.with("[[grades]]\nname = '20N2M'\nyield_mpa = 400\n", "own");
    assertThat(own.grades()).hasSameSizeAs(RODS.grades());
    assertThat(own.grade("20Н2М").yieldStrength().megapascals()).isEqualTo(400);
  }

  @Test
  void aMistakeInTheUsersFileIsNamedByLine() {
    assertThatThrownBy(() -> RODS.with("[[grades]]\nname = 'X'\nyield = 700\n", "own"))
        .hasMessageContaining("own, line 3: 'yield' is not a key");
    assertThatThrownBy(() -> RODS.with("[[grades]]\nname = 'X'\nyield_mpa = 85\n", "own"))
        .hasMessageContaining("line 3: yield_mpa needs a number from 200 to 2000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          format = 2                                           | line 1: this release reads only format = 1
          format = 1;rods = 1                                  | line 2: 'rods' is not a key
          grades = 'D'                                         | line 1: begin each entry with [[grades]]
          [[grades]];name = 'X';yield_mpa =                    | line 3: Unexpected
          [[grades]];name = ' ';yield_mpa = 200                | line 2: name needs a text in quotes
          [[grades]];name = 'X'                                | line 2: yield_mpa needs a number
          [[grades]];name = 'X';yield_mpa = 2000;table = 'din' | line 4: There is no table 'din'. Use one of: gost, api
          [[sizes]];name = 'X';colour = 'red'                  | line 3: 'colour' is not a key
          """)
  void refusesEachKindOfMistake(String lines, String message) {
    assertThatThrownBy(() -> RODS.with(lines.replace(';', '\n'), "own"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("own, " + message);
  }

  @Test
  void aUsersSizeHasTheUsualPitchAndPreloadUnlessItSaysOtherwise() {
    RodSize usual = RODS.with(SIZE, "own").size("32mm");
    assertThat(usual.threadPitch().millimetres()).isEqualTo(2.54);
    assertThat(usual.preloadFactor()).isCloseTo(0.425, within(1e-9));

    RodSize own = RODS.with(SIZE + "thread_pitch_mm = 3\npreload_factor = 0.8", "own").size("1.25");
    assertThat(own.threadPitch().millimetres()).isEqualTo(3);
    assertThat(own.preloadFactor()).isEqualTo(0.8);
  }

  @Test
  void aUsersGradeKeepsItsAliasTableAndNote() {
    String toml =
        "[[grades]]\nname = 'HS'\nyield_mpa = 200\naliases = 'Weak'\ntable = 'API'\nnote = 'Lot 7'";
    assertThat(RODS.with(toml, "own").grade("weak"))
        .isEqualTo(new Grade("HS", Stress.ofMegapascals(200), TorqueTable.API, "Lot 7"));
    assertThatThrownBy(() -> RODS.grade("HS")).hasMessageContaining("There is no grade 'HS'");
  }
}
