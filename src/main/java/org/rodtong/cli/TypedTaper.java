package org.rodtong.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.rodtong.job.Taper;
import org.rodtong.job.Text;
import org.rodtong.problem.BadInputException;
import org.rodtong.qa.Tally;
import org.rodtong.rod.Catalogue;
import org.rodtong.rod.Friction;
import org.rodtong.rod.TargetRequest;
import org.rodtong.rod.TorqueTable;
import org.rodtong.units.Dimension;
import org.rodtong.units.Length;
import org.rodtong.units.Stress;
import org.rodtong.units.Torque;

/** Reads a taper that is typed as {@code size=3/4,grade=D,count=120,length=25ft}. */
final class TypedTaper {
  private static final List<String> KEYS =
      List.of(
          "size",
          "grade",
          "yield",
          "torque",
          "table",
          "count",
          "length",
          "condition",
          "card-min",
          "card-max");

  private final BaseCommand command;
  private final Map<String, String> values = new HashMap<>();

  private TypedTaper(String text, BaseCommand command) {
    this.command = command;
    for (String part : text.split(",", -1)) {
      String[] pair = part.split("=", 2);
      String key = pair[0].strip().toLowerCase(Locale.ROOT);
      if (pair.length != 2 || !KEYS.contains(key)) {
        throw new BadInputException(
            "'%s' is not KEY=VALUE with one of these keys: %s."
                .formatted(Text.line(part), String.join(", ", KEYS)));
      }
      if (values.put(key, pair[1].strip()) != null) {
        throw new BadInputException(key + " is given twice. Give each taper its own --taper.");
      }
    }
  }

  static Taper read(
      String text,
      BaseCommand command,
      Catalogue catalogue,
      Friction friction,
      @Nullable Length usualLength) {
    try {
      return new TypedTaper(text, command).taper(catalogue, friction, usualLength);
    } catch (BadInputException problem) {
      throw new BadInputException(
          "--taper %s: %s".formatted(Text.line(text), problem.getMessage()), problem);
    }
  }

  private Taper taper(Catalogue catalogue, Friction friction, @Nullable Length usualLength) {
    String table = values.get("table");
    TargetRequest request =
        new TargetRequest(
            required("size", "3/4"),
            values.get("grade"),
            figure("yield", Dimension.STRESS, Stress::new),
            figure("torque", Dimension.TORQUE, Torque::new),
            table == null ? null : TorqueTable.named(table),
            friction);
    String count = required("count", "120");
    if (!count.matches("\\d{1,9}")) {
      throw new BadInputException("count is a whole number of rods, such as 120.");
    }
    return new Taper(
        catalogue.target(request, command.units()),
        Tally.isRerun(values.getOrDefault("condition", "")),
        Integer.parseInt(count),
        usualLength != null && !values.containsKey("length")
            ? usualLength
            : new Length(command.positive("length", required("length", "25ft"), Dimension.DEPTH)),
        Tally.card(
            figure("card-min", Dimension.LENGTH, Length::new),
            figure("card-max", Dimension.LENGTH, Length::new)));
  }

  private String required(String key, String example) {
    String value = values.get(key);
    if (value == null) {
      throw new BadInputException("Add the %s, as in %s=%s.".formatted(key, key, example));
    }
    return value;
  }

  private <T> @Nullable T figure(String key, Dimension dimension, DoubleFunction<T> type) {
    String text = values.get(key);
    return text == null ? null : type.apply(command.positive(key, text, dimension));
  }
}
