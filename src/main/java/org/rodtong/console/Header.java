package org.rodtong.console;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The strip that is always in view: the screens, the tong's state, the settings and Stop. */
final class Header extends HBox {
  private final Desk desk;
  private final HBox pages;
  private final Button settings;
  private final Label state = Ui.named(Ui.word(""), "header.state");
  private final Label simulated;
  private final HBox pill;
  private @Nullable Status shown;

  Header(Desk desk) {
    this.desk = desk;
    pages = Ui.styled(Ui.segments(desk, "common.page", Page.RIG, desk.shell()::show), "pages");
    settings =
        Keys.on(KeyCode.F1, desk.button("common.settings", () -> SettingsSheet.open(desk), "flat"));
    settings.setAccessibleText(settings.getText());
    settings.setTooltip(new Tooltip(settings.getText() + " (F1)"));
    settings.setGraphic(Ui.styled(new Region(), "sliders"));
    settings.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    simulated = Ui.word(desk.text("common.simulated"), "badge");
    pill = Ui.styled(new HBox(Ui.styled(new Region(), "shape"), state), "state", "pill");
    Button stop = Keys.on(KeyCode.ESCAPE, desk.button("common.stop", desk.tong()::stop, "stop"));
    // A press must count even if the glove slides off the button before it is lifted.
    stop.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> desk.tong().stop());
    stop.setFocusTraversable(false);
    getChildren()
        .addAll(Ui.word("rodtong", "brand"), pages, Ui.gap(), simulated, pill, settings, stop);
    Ui.styled(this, "header");
    frame();
  }

  Node settings() {
    return settings;
  }

  void show(Page page) {
    ((ToggleButton) pages.getChildren().get(page.ordinal())).setSelected(true);
  }

  void lock(boolean locked) {
    pages.setDisable(locked);
    settings.setDisable(locked);
  }

  void frame() {
    TongSession session = desk.tong().session();
    Ui.present(simulated, session != null && session.isSimulated());
    Status status = desk.tong().status();
    if (status != shown) {
      shown = status;
      state.setText(desk.name("status", status));
      Ui.mark(pill, "is-", status);
    }
  }
}
