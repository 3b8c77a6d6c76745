package org.rodtong.qa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rodtong.testing.SimulatedString.JOB;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rodtong.testing.Run;
import org.rodtong.testing.SimulatedString;

class ExportTest {
  @TempDir static Path data;
  private static List<JsonNode> listed;

  @TempDir Path folder;

  @BeforeAll
  static void makeUpAString() {
    SimulatedString.makeUp(data, 2, Map.of());
    Run.rodtong("job", "note", "--job", JOB, "--joint", 1, "=1+1", "--data", data);
    Run.rodtong(
        "job", "note", "--job", JOB, "--joint", 2, "Суха, \"різьба\";@SUM(A1) <&>", "--data", data);
    listed = Run.rodtong("log", "list", "--job", JOB, "--json", "--data", data).jsonLines();
  }

  private Path export(String name, String... flags) {
    Path file = folder.resolve(name);
    Run run =
        Run.rodtong(
            Stream.concat(
                    Stream.of("log", "export", "--job", JOB, "--out", file, "--data", data),
                    Stream.of(flags))
                .toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return file;
  }

  private static List<CSVRecord> csv(Path file) throws IOException {
    String text = Files.readString(file);
    assertThat(text).startsWith("\uFEFF");
    return CSVFormat.RFC4180
        .builder()
        .setHeader()
        .get()
        .parse(new StringReader(text.substring(1)))
        .getRecords();
  }

  @Test
  void csvHasTheListedFiguresAndNoFormula() throws IOException {
    List<CSVRecord> rows = csv(export("joints.csv"));
    assertThat(rows.stream().map(row -> row.get("final_torque_nm")))
        .containsExactlyElementsOf(
            listed.stream().map(line -> line.get("final_torque_nm").asText()).toList());
    assertThat(rows.get(0).get("notes")).isEqualTo("'=1+1");
    assertThat(rows.get(1).get("notes")).isEqualTo("Суха, \"різьба\";'@SUM(A1) <&>");
    assertThat(rows.get(0).get("job")).isEqualTo(JOB);
  }

  @Test
  void usUnitsAreNamedInTheHeaderAndTracesGetASecondFile() throws IOException {
    CSVRecord first = csv(export("us.csv", "--units", "us", "--traces")).get(0);
    assertThat(Double.parseDouble(first.get("depth_ft"))).isCloseTo(100, within(1e-9));
    double peak =
        csv(folder.resolve("us-traces.csv")).stream()
            .filter(row -> row.get("joint").equals("1"))
            .mapToDouble(row -> Double.parseDouble(row.get("derived_torque_ftlbf")))
            .max()
            .orElseThrow();
    assertThat(peak * 1.3558179483)
        .isCloseTo(listed.get(0).get("peak_torque_nm").asDouble(), within(1.0));
  }

  @Test
  void aWorkbookKeepsNumbersAsNumbersAndTextAsText() throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(export("joints.xlsx", "--traces").toFile())) {
      assertThat(book.getSheets().map(sheet -> sheet.getName()))
          .containsExactly("Joints", "Jobs", "Entries", "Traces");
      List<Row> rows = book.getFirstSheet().read();
      List<String> header = rows.get(0).stream().map(Cell::getText).toList();
      Cell note = rows.get(1).getCell(header.indexOf("notes"));
      assertThat(note.getType()).isEqualTo(CellType.STRING);
      assertThat(note.getText()).isEqualTo("=1+1");
      assertThat(rows.get(2).getCellText(header.indexOf("notes")))
          .isEqualTo("Суха, \"різьба\";@SUM(A1) <&>");
      assertThat(rows.get(1).getCell(header.indexOf("final_torque_nm")).asNumber().doubleValue())
          .isEqualTo(listed.get(0).get("final_torque_nm").asDouble());
      assertThat(book.findSheet("Traces").orElseThrow().read()).hasSizeGreaterThan(1001);
    }
  }

  @Test
  void jsonHoldsTheListedLinesWithTheirTraces() throws IOException {
    JsonNode json =
        new ObjectMapper().readTree(export("joints.json", "--traces", "--units", "us").toFile());
    assertThat(json.at("/jobs/0/well").asText()).isEqualTo("Долина 12");
    for (JsonNode joint : json.get("joints")) {
      assertThat(((ObjectNode) joint).remove("trace").get(0).has("pressure_mpa")).isTrue();
    }
    assertThat(json.get("joints")).containsExactlyElementsOf(listed);
  }

  @Test
  void anUnknownEndingOrAFolderIsRefused() {
    assertThat(
            Run.rodtong("log", "export", "--all", "--out", folder.resolve("a.doc"), "--data", data)
                .err())
        .contains("--format");
    assertThat(
            Run.rodtong(
                    "log", "export", "--all", "--format", "csv", "--out", folder, "--data", data)
                .err())
        .contains("is a folder");
    assertThat(folder).isEmptyDirectory();
  }
}
