package org.rodtong.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableWriterTest {
  @TempDir Path folder;

  @Test
  void aFullSheetGoesOnInAnotherUnderTheSameHeader() throws IOException {
    Path file = folder.resolve("long.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        TableWriter writer = TableWriter.xlsx(out)) {
      writer.table("Joints", List.of("joint"));
      for (int joint = 1; joint <= Worksheet.MAX_ROWS; joint++) {
        writer.row(List.of(joint));
      }
    }
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      assertThat(book.findSheet("Joints 2").orElseThrow().read())
          .extracting(row -> row.getCellText(0))
          .containsExactly("joint", "1048576");
    }
  }

  @Test
  void csvGuardsTextThatLooksLikeAFormulaButNotANegativeNumber() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (TableWriter writer = TableWriter.csv(out)) {
      writer.row(List.of(-1.5, "-1.5", "+A1", "@A1", " =A1", "T-12"));
    }
    assertThat(out.toString("UTF-8")).isEqualTo("\uFEFF-1.5,'-1.5,'+A1,'@A1,' =A1,T-12\r\n");
  }
}
