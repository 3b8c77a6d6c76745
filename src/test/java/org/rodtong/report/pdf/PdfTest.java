package org.rodtong.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rodtong.testing.PdfText;
import org.rodtong.units.UnitSystem;

class PdfTest {
  private static final Frame FRAME = new Frame("Звіт", "the footer", true, UnitSystem.SI);

  @TempDir Path folder;

  @Test
  void everyPageHasTheFrameAndTheTablesHeader() {
    Table table = new Table().number("Joint", 1).text("Свердловина", 4);
    for (int row = 1; row <= 100; row++) {
      table.row("" + row, "Ґ-" + row);
    }
    Path file = folder.resolve("long.pdf");
    Pdf.write(file, FRAME, pdf -> pdf.table(table).signatures("Shift supervisor"));

    String text = PdfText.of(file);
    assertThat(text).contains("Page 1 of 2", "Page 2 of 2", "Ґ-100", "Shift supervisor");
    for (String repeated : new String[] {"SIMULATED:", "the footer", "Свердловина"}) {
      assertThat(text.split(repeated, -1)).as(repeated).hasSize(3);
    }
  }

  @Test
  void aLetterThatTheTypefaceLacksLeavesAMark() {
    Path file = folder.resolve("letters.pdf");
    Pdf.write(file, FRAME, pdf -> pdf.facts(2, Map.of("Well", "a井b (c) \\")));
    assertThat(PdfText.of(file)).contains("a\ufffdb (c) \\");
  }

  @Test
  void plotsOfNothingOrOfOnePointStillHaveAxes() {
    double[] one = {780};
    Path file = folder.resolve("plots.pdf");
    Pdf.write(
        file,
        FRAME,
        pdf ->
            pdf.plots(
                150,
                new Plot("Empty", "x", "y").line("", Tone.BAD, one, new double[] {Double.NaN}),
                new Plot("Single", "x", "y").points("Reading", Tone.ACCENT, one, one)));
    assertThat(PdfText.of(file)).contains("Empty", "Single", "Reading", "780", "800");
  }

  @Test
  void aFailureLeavesTheOlderFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("report.pdf"), "older");
    assertThatThrownBy(() -> Pdf.write(file, FRAME, pdf -> pdf.table(new Table().row("no column"))))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(file).hasContent("older");
    assertThat(folder.toFile().list()).containsExactly("report.pdf");
  }

  @Test
  void isNotWrittenUnderTheNameOfAnotherFormat() {
    Path file = folder.resolve("report.DOCX");
    assertThatThrownBy(() -> Pdf.write(file, FRAME, pdf -> pdf.paragraph("Text")))
        .hasMessageContaining("ends in .pdf");
    assertThat(file).doesNotExist();
  }
}
