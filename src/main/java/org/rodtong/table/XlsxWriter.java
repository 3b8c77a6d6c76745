package org.rodtong.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

final class XlsxWriter implements TableWriter {
  private static final int ROWS_HELD = 1000;
  private static final int NARROWEST_COLUMN = 12;

  private final Workbook workbook;
  private @Nullable Worksheet sheet;
  private String name = "";
  private List<String> header = List.of();
  private int part;
  private int row;

  XlsxWriter(OutputStream out) {
    workbook = new Workbook(out, "rodtong", null);
  }

  @Override
  public void table(String tableName, List<String> tableHeader) throws IOException {
    name = tableName;
    header = tableHeader;
    part = 0;
    nextSheet();
  }

  private void nextSheet() throws IOException {
    if (sheet != null) {
      sheet.finish();
    }
    part++;
    sheet = workbook.newWorksheet(part == 1 ? name : name + " " + part);
    sheet.freezePane(0, 1);
    for (int column = 0; column < header.size(); column++) {
      sheet.width(column, Math.max(NARROWEST_COLUMN, header.get(column).length() + 3));
      sheet.inlineString(0, column, header.get(column));
      sheet.style(0, column).bold().set();
    }
    row = 1;
  }

  @Override
  public void row(List<? extends @Nullable Object> cells) throws IOException {
    if (row == Worksheet.MAX_ROWS) {
      nextSheet();
    }
    Worksheet current = Objects.requireNonNull(sheet, "Begin a table first");
    for (int column = 0; column < cells.size(); column++) {
      Object cell = cells.get(column);
      if (cell instanceof Number number) {
        current.value(row, column, number);
      } else if (cell instanceof Boolean flag) {
        current.value(row, column, flag);
      } else if (cell != null) {
        // Shared strings would all stay in memory until the end.
        current.inlineString(row, column, cell.toString());
      }
    }
    row++;
    if (row % ROWS_HELD == 0) {
      current.flush();
    }
  }

  @Override
  public void close() throws IOException {
    if (sheet != null) {
      workbook.finish();
    }
  }
}
