package org.rodtong.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Streams rows to a spreadsheet. A cell is a number, a boolean, null for an empty cell, or text,
 * which a spreadsheet program never takes for a formula. Closing leaves the stream open.
 */
public interface TableWriter extends Closeable {
  /** Writes one table, in UTF-8 with the byte-order mark that Excel needs to show Cyrillic. */
  static TableWriter csv(OutputStream out) throws IOException {
    return new CsvWriter(out);
  }

  /** Writes a sheet for each table, and further sheets when one is full. */
  static TableWriter xlsx(OutputStream out) {
    return new XlsxWriter(out);
  }

  /** Begins a table. */
  void table(String name, List<String> header) throws IOException;

  void row(List<? extends @Nullable Object> cells) throws IOException;
}
