package org.rodtong.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An English phrase with gaps, and what the console says for it.
 *
 * <p>In the English, {@code {0}} stands for any text and {@code {0,number}} for text that begins
 * with a figure. In the translation, {@code {0}} is copied and {@code {0,phrase}} is translated in
 * its turn. Gaps are numbered in the English order.
 *
 * @param literals the English before, between and after the gaps
 * @param numeric for each gap, whether it holds a figure
 */
record PhraseTemplate(List<String> literals, List<Boolean> numeric, String translation) {
  static final Pattern GAP = Pattern.compile("\\{(\\d)(,number|,phrase)?}");
  private static final Pattern FIGURE = Pattern.compile("[-+−±]?\\d");

  static PhraseTemplate of(String english, String translation) {
    return new PhraseTemplate(
        List.of(GAP.split(english, -1)),
        GAP.matcher(english).results().map(gap -> gap.group(2) != null).toList(),
        translation);
  }

  /** Of two templates that fit a text, the one that spells out more of it is meant. */
  int weight() {
    return literals.stream().mapToInt(String::length).sum();
  }

  /** Each gap ends where the next literal first occurs, so matching never backtracks. */
  Optional<String> apply(String text, UnaryOperator<String> inner) {
    String first = literals.get(0);
    String last = literals.get(numeric.size());
    if (!text.startsWith(first) || !text.endsWith(last)) {
      return Optional.empty();
    }
    List<String> values = new ArrayList<>();
    int from = first.length();
    for (int gap = 0; gap < numeric.size(); gap++) {
      String next = literals.get(gap + 1);
      int to = gap == numeric.size() - 1 ? text.length() - last.length() : text.indexOf(next, from);
      if (to < from || (numeric.get(gap) && !FIGURE.matcher(text).region(from, to).lookingAt())) {
        return Optional.empty();
      }
      values.add(text.substring(from, to));
      from = to + next.length();
    }
    return Optional.of(
        GAP.matcher(translation)
            .replaceAll(
                gap -> {
                  String value = values.get(Integer.parseInt(gap.group(1)));
                  return Matcher.quoteReplacement(
                      gap.group(2) == null ? value : inner.apply(value));
                }));
  }
}
