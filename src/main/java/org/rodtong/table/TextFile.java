package org.rodtong.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.rodtong.problem.BadInputException;

/** Opens a CSV or TSV file. Its separator is the one that reveals the header. */
record TextFile(String name, List<Field> fields, TableHints hints) {
  static final int START_BYTES = 1 << 20;
  private static final int LONGEST_ROW = 100_000;

  /** The comma comes late, because it also stands inside numbers and in "Torque, N·m". */
  private static final List<Character> SEPARATORS =
      List.of('\t', ';', '|', ',', ' ', Sheet.NO_SEPARATOR);

  private static final Pattern DECLARED = Pattern.compile("\uFEFF?\"?sep=([\t;|,])");

  /** Opens {@code bytes}, whose first {@link #START_BYTES} are also given as {@code start}. */
  Sheet open(byte[] start, InputStream bytes) throws IOException {
    Charset charset = Encodings.of(start, hints.encoding());
    String text = new String(start, charset);
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(name + " is not a table. Save it as CSV or xlsx.");
    }
    char separator = separator(text);
    Iterator<Cells> rows = rows(new InputStreamReader(bytes, charset), separator).iterator();
    List<Cells> first = Sheet.firstOf(rows);
    Header header =
        Header.find(first, fields, hints).orElseThrow(() -> Table.noHeader(name, fields, first));
    return new Sheet(name, header, first, rows, separator, bytes);
  }

  private char separator(String text) throws IOException {
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    List<Character> possible = new ArrayList<>();
    for (char separator : SEPARATORS) {
      boolean single = separator == Sheet.NO_SEPARATOR;
      if (!single && text.indexOf(separator) < 0) {
        continue;
      }
      List<Cells> rows = firstRows(text, separator);
      Optional<Header> header =
          Header.find(rows, fields, hints)
              .filter(found -> single || isSplit(found, rows, separator));
      if (header.isPresent() && header.get().aboveNumbers()) {
        // Above a bad first value, a true separator still beats spaces or none.
        return possible.isEmpty() || !(single || separator == ' ') ? separator : possible.get(0);
      }
      header.ifPresent(found -> possible.add(separator));
    }
    return possible.isEmpty() ? ',' : possible.get(0);
  }

  private static boolean isSplit(Header header, List<Cells> rows, char separator) {
    int names = header.cells().texts().size();
    int values =
        rows.stream()
            .skip(header.dataFrom())
            .findFirst()
            .map(row -> row.texts().size())
            .orElse(names);
    boolean unnamed = names == 0;
    if (separator == ' ') {
      return values > 1 && (unnamed || names == values);
    }
    return (unnamed ? values : names) > 1 && !(separator == ',' && header.isCutBeforeUnit());
  }

  private List<Cells> firstRows(String text, char separator) throws IOException {
    List<Cells> rows = new ArrayList<>();
    try {
      rows(new StringReader(text), separator)
          .limit(Header.SEARCHED_ROWS + 2)
          .forEachOrdered(rows::add);
      return rows;
    } catch (UncheckedIOException unclosedQuote) {
      // If this separator proves right, the true reading reports the place.
      return rows;
    }
  }

  private Stream<Cells> rows(Reader text, char separator) throws IOException {
    RowLimit limited = new RowLimit(text, name);
    boolean spaced = separator == ' ';
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(spaced ? Sheet.NO_SEPARATOR : separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(separator != '\t')
        .setTrailingData(true)
        .get()
        .parse(limited)
        .stream()
        .map(record -> cells(record, spaced, limited))
        .filter(cells -> !cells.isBlank());
  }

  private static Cells cells(CSVRecord record, boolean spaced, RowLimit limited) {
    limited.sinceRow = 0;
    // A unit in brackets stays with the name before it.
    String[] texts =
        spaced ? Cells.trim(record.get(0)).split("\\h++(?![(\\[])", -1) : record.values();
    Arrays.setAll(texts, i -> Cells.trim(texts[i]));
    return new Cells(record.getRecordNumber(), Arrays.asList(texts));
  }

  /** Keeps an unclosed quote from pulling the rest of a large file into one cell. */
  private static final class RowLimit extends FilterReader {
    private final String name;
    private boolean begun;
    private long sinceRow;

    RowLimit(Reader text, String name) {
      super(text);
      this.name = name;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      if (!begun && count > 0 && buffer[offset] == '\uFEFF') {
        // Left in place, a byte-order mark would hide the quote that opens the first cell.
        System.arraycopy(buffer, offset + 1, buffer, offset, --count);
      }
      begun = true;
      sinceRow += count;
      if (sinceRow > LONGEST_ROW) {
        throw new BadInputException(
            "%s has a row of more than %,d characters. Look for a quote that is not closed."
                .formatted(name, LONGEST_ROW));
      }
      return count;
    }
  }
}
