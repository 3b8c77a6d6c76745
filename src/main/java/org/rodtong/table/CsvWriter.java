package org.rodtong.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

final class CsvWriter implements TableWriter {
  // Where the list separator is ";", Excel begins a new cell at each one, even inside quotes.
  private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[ \"]*[=+@-])");

  private final CSVPrinter printer;
  private boolean begun;

  CsvWriter(OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    text.write('\uFEFF');
    printer = new CSVPrinter(text, CSVFormat.RFC4180);
  }

  @Override
  public void table(String name, List<String> header) throws IOException {
    if (begun) {
      throw new IllegalStateException("A CSV file holds one table");
    }
    begun = true;
    row(header);
  }

  @Override
  public void row(List<? extends @Nullable Object> cells) throws IOException {
    for (Object cell : cells) {
      printer.print(cell instanceof String text ? FORMULA.matcher(text).replaceAll("$1'") : cell);
    }
    printer.println();
  }

  @Override
  public void close() throws IOException {
    printer.flush();
  }
}
