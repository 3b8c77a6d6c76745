package org.rodtong.console;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.StackPane;
import org.rodtong.table.DecimalMark;
import org.rodtong.table.TableHints;

/** What a user can say about a table that does not say it itself. It stays folded until needed. */
final class ReadingOptions extends StackPane {
  private enum Mark {
    AUTO,
    POINT,
    COMMA
  }

  private final Desk desk;
  private final Form form;
  private final Field sheet;
  private final Field encoding;
  private final ComboBox<Mark> decimal;
  private final Map<String, Field> columns = new HashMap<>();
  private final Map<String, Field> units = new HashMap<>();

  ReadingOptions(Desk desk) {
    this.desk = desk;
    form = new Form(desk, 2);
    sheet = form.text("job.reading.sheet");
    encoding = form.text("job.reading.encoding").hint(desk.text("job.reading.decimal.auto"));
    decimal = form.choice("job.reading.decimal", List.of(Mark.values()));
    form.span(2);
    getChildren().add(folded(desk, form));
  }

  static TitledPane folded(Desk desk, Form options) {
    TitledPane pane = Ui.named(new TitledPane(desk.text("job.reading"), options), "job.reading");
    pane.setAnimated(false);
    pane.setExpanded(false);
    return Ui.styled(pane, "dense");
  }

  void column(String field, String key) {
    columns.put(
        field,
        form.typed(
            "job.reading.column." + field, desk.text("job.reading.column", desk.text(key)), null));
  }

  void quantity(String field, String key) {
    column(field, key);
    units.put(
        field,
        form.typed(
            "job.reading.unit." + field, desk.text("job.reading.unit", desk.text(key)), null));
  }

  void onChange(Runnable action) {
    Stream.of(List.of(sheet, encoding), columns.values(), units.values())
        .flatMap(Collection::stream)
        .forEach(field -> field.onChange(action));
    decimal.setOnAction(event -> action.run());
  }

  TableHints hints() {
    DecimalMark mark =
        decimal.getValue() == Mark.AUTO ? null : DecimalMark.valueOf(decimal.getValue().name());
    return new TableHints(
        encoding.optional(), mark, sheet.optional(), typed(columns), typed(units));
  }

  private static Map<String, String> typed(Map<String, Field> fields) {
    return fields.entrySet().stream()
        .filter(entry -> !entry.getValue().isEmpty())
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().text()));
  }
}
