package org.rodtong.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rodtong.units.Dimension;
import org.rodtong.units.Unit;

/**
 * A header cell, as read for one field.
 *
 * @param words the header without its unit, in lower case, with single spaces
 */
record Heading(String words, @Nullable Unit unit) {
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^()\\[\\]{}]*)[)\\]}]");
  private static final Pattern WORD_START =
      Pattern.compile("^|[\\h\\v_,;:/.-]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final int LONGEST = 200;
  private static final int EXACT = 1000;
  private static final int LONGEST_SYMBOL = 2;

  static Heading of(String header, @Nullable Dimension dimension) {
    String text = header.length() > LONGEST ? "" : header;
    if (dimension == null) {
      return new Heading(plain(text), null);
    }
    for (Matcher inside = BRACKETS.matcher(text); inside.find(); ) {
      Optional<Unit> unit = dimension.find(inside.group(1));
      if (unit.isPresent()) {
        return new Heading(
            plain(text.substring(0, inside.start()) + " " + text.substring(inside.end())),
            unit.get());
      }
    }
    for (Matcher start = WORD_START.matcher(text); start.find(); ) {
      Optional<Unit> unit = dimension.find(text.substring(start.end()).replaceFirst("[:*]$", ""));
      if (unit.isPresent()) {
        return new Heading(plain(text.substring(0, start.start())), unit.get());
      }
    }
    return new Heading(plain(text), null);
  }

  /**
   * Returns how surely this heads the field, or zero. The whole header counts for more than a word
   * in it, a longer word for more than a shorter, and a unit alone for least.
   */
  int fit(Field field) {
    if (field.excluded().stream().anyMatch(word -> has(plain(word)))) {
      return 0;
    }
    int best = unit != null && field.required() ? 1 : 0;
    for (String header : field.headers()) {
      String wanted = plain(header);
      if (words.equals(wanted)) {
        best =
            Math.max(
                best, EXACT + (wanted.length() > LONGEST_SYMBOL ? 2 : 0) + (unit == null ? 0 : 1));
      } else if (wanted.length() > LONGEST_SYMBOL && has(wanted)) {
        best = Math.max(best, 2 * wanted.length() + (unit == null ? 0 : 1));
      }
    }
    return best;
  }

  static String plain(String text) {
    String words =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L})(?=\\d)", " ")
            .toLowerCase(Locale.ROOT)
            .replace('ё', 'е')
            .replaceAll("[^\\p{L}\\d]+", " ")
            .strip();
    // A header such as "#" has no letters to keep.
    return words.isEmpty() ? text.strip() : words;
  }

  private boolean has(String phrase) {
    return (" " + words + " ").contains(" " + phrase + " ");
  }
}
