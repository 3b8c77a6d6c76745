package org.rodtong.worksheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rodtong.units.UnitSystem;

/** Puts phrases and values into one language and one system of units. */
public final class Wording {
  private static final Map<String, String> ENGLISH = load();
  private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");
  private static final int DIGITS = 4;

  private final UnitSystem units;
  private final Map<String, String> translation;

  /** Uses the templates of {@code translation}, and the English one for each key that it lacks. */
  public Wording(UnitSystem units, Map<String, String> translation) {
    this.units = units;
    this.translation = Map.copyOf(translation);
  }

  public static Wording english(UnitSystem units) {
    return new Wording(units, Map.of());
  }

  /** Returns every key with its English template. */
  public static Map<String, String> templates() {
    return ENGLISH;
  }

  public UnitSystem units() {
    return units;
  }

  public String of(Phrase phrase) {
    String template = translation.getOrDefault(phrase.key(), ENGLISH.get(phrase.key()));
    return ARGUMENT
        .matcher(Objects.requireNonNull(template, phrase.key()))
        .replaceAll(
            place ->
                Matcher.quoteReplacement(
                    of(phrase.arguments().get(Integer.parseInt(place.group(1))))));
  }

  /** Returns a value, and a figure with its unit. */
  public String of(Value value) {
    String symbol =
        value instanceof Value.Figure figure && Double.isFinite(figure.si())
            ? figure.measure().unit(units).symbol()
            : "";
    return cell(value) + (symbol.isEmpty() || symbol.equals("°") ? "" : " ") + symbol;
  }

  /** Returns a value without its unit, to stand under a {@link #heading}. */
  public String cell(Value value) {
    if (value instanceof Value.Figure figure) {
      return number(figure);
    }
    if (value instanceof Value.Flag flag) {
      return of(new Value.Term(flag.on() ? "yes" : "no"));
    }
    return value instanceof Value.Term term ? of(term.phrase()) : ((Value.Verbatim) value).text();
  }

  /** Returns the title of a column or an axis: "Torque, N·m". */
  public String heading(Phrase label, Measure measure) {
    String symbol = measure.unit(units).symbol();
    return symbol.isEmpty() ? of(label) : of(label) + ", " + symbol;
  }

  private String number(Value.Figure figure) {
    double number = figure.in(units);
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "–" : of(new Value.Term("unlimited"));
    }
    double size = Math.abs(number);
    if (size >= 1e9 || (size > 0 && size < 1e-4)) {
      return String.format(Locale.ROOT, "%.3e", number).replaceFirst("\\.?0*e\\+?(-?)0*", "e$1");
    }
    if (size >= 1000 && figure.measure() != Measure.CYCLES) {
      return String.format(Locale.ROOT, "%,.0f", number);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(number).round(new MathContext(DIGITS)).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
  }

  private static Map<String, String> load() {
    Properties words = new Properties();
    try (InputStream text = Wording.class.getResourceAsStream("english.properties")) {
      words.load(new InputStreamReader(Objects.requireNonNull(text), StandardCharsets.UTF_8));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
    return words.stringPropertyNames().stream()
        .collect(Collectors.toUnmodifiableMap(key -> key, words::getProperty));
  }
}
