package org.rodtong.console;

import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.rodtong.problem.BadInputException;

/** A button that picks a user's table, with the file's name beside it. */
final class FileChoice extends VBox {
  private final Desk desk;
  private final Label name = Ui.styled(new Label(), "users-text");
  private @Nullable Path file;

  FileChoice(Desk desk, String titleKey, Runnable chosen) {
    this.desk = desk;
    Notice notice = new Notice(desk);
    Button button =
        notice.button(
            "common.choose_file",
            () ->
                desk.fileToOpen(titleKey, "*.csv", "*.tsv", "*.txt", "*.xlsx")
                    .ifPresent(
                        path -> {
                          set(path);
                          chosen.run();
                        }));
    getChildren().addAll(Ui.row(Ui.named(button, titleKey + ".file"), name), notice);
    Ui.styled(this, "column");
  }

  void set(@Nullable Path path) {
    file = path;
    name.setText(path == null ? "" : String.valueOf(path.getFileName()));
  }

  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  Path required() {
    return file().orElseThrow(() -> new BadInputException(desk.text("common.no_file")));
  }
}
