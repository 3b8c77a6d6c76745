package org.rodtong.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people write them: 1,234.5, 1.234,5, 1 234,5, 1'234.5, −3, 1.2E+03. */
final class Numerals {
  private static final int LONGEST = 64;
  private static final Pattern WITH_POINT = form("\\.", ",");
  private static final Pattern WITH_COMMA = form(",", "\\.");
  private static final Pattern PARTS =
      Pattern.compile("'?([-+−–]?[.,]?\\d(?:[\\d.,'’\\h]*[\\d.,])?(?:[eE][-+−]?\\d+)?)\\h*(.*)");

  /** A cell split into its number and whatever follows, which may be a unit. */
  record Written(String digits, String rest) {
    /** Returns the value under one decimal mark, or NaN if the digits do not fit that mark. */
    double under(DecimalMark mark) {
      boolean point = mark == DecimalMark.POINT;
      if (!(point ? WITH_POINT : WITH_COMMA).matcher(digits).matches()) {
        return Double.NaN;
      }
      return Double.parseDouble(
          digits.replaceAll(point ? "[,'’\\h]" : "[.'’\\h]", "").replace(',', '.'));
    }

    /** Whether the value depends on the mark, as that of 1,234 does. */
    boolean isAmbiguous() {
      return Math.abs(under(DecimalMark.POINT) - under(DecimalMark.COMMA)) > 0;
    }

    /** Returns the value under the only mark that fits, or NaN if neither does. */
    double value() {
      double value = under(DecimalMark.POINT);
      return Double.isNaN(value) ? under(DecimalMark.COMMA) : value;
    }
  }

  private Numerals() {}

  static @Nullable Written split(String cell) {
    Matcher parts = PARTS.matcher(cell);
    if (cell.length() > LONGEST || !parts.matches()) {
      return null;
    }
    Written written = new Written(parts.group(1).replaceAll("[−–]", "-"), parts.group(2));
    return Double.isNaN(written.value()) ? null : written;
  }

  /** Whether a cell is digits with at most a sign and one such mark, which needs no pattern. */
  static boolean isPlain(String cell, char mark) {
    int digits = 0;
    int marks = 0;
    for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != mark || ++marks > 1) {
        return false;
      }
    }
    return digits > 0 && digits < LONGEST;
  }

  /** Returns the decimal marks that the cells of one column give away. */
  static Set<DecimalMark> marksIn(List<Written> column) {
    Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    boolean hundreds = column.stream().anyMatch(cell -> cell.digits().matches("-?[1-9]\\d\\d"));
    for (Written cell : column) {
      for (DecimalMark mark : DecimalMark.values()) {
        if (Double.isNaN(cell.under(mark.other()))) {
          marks.add(mark);
        }
      }
      // A format that keeps the last zero of 1,500 as a decimal would not write 750 bare.
      if (hundreds && cell.isAmbiguous() && cell.digits().endsWith("0")) {
        marks.add(cell.digits().contains(",") ? DecimalMark.POINT : DecimalMark.COMMA);
      }
    }
    return marks;
  }

  private static Pattern form(String mark, String group) {
    String grouped = "[1-9]\\d{0,2}(?:[" + group + "'’\\h]\\d{3})+";
    return Pattern.compile("[-+]?(?:\\d*|" + grouped + ")(?:" + mark + "\\d*)?(?:[eE][-+]?\\d+)?");
  }
}
