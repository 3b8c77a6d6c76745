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
  private static final long WARNING_NANOS = 4_000_000_000L;

  private final Desk desk;
  private final HBox pages;
  private final Button settings;
  private final Label state = Ui.named(Ui.word(""), "header.state");
  private final Label simulated;
  private final HBox pill;
  private final Label stripe = Ui.styled(Ui.label(""), "stripe");
  private @Nullable Status shown;
  private long warnUntilNanos = System.nanoTime();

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
    Button stop = Keys.on(KeyCode.ESCAPE, desk.button("common.stop", desk.shell()::stop, "stop"));
    // A press must count even if the glove slides off the button before it is lifted.
    stop.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> desk.tong().stop());
    stop.setFocusTraversable(false);
    getChildren()
        .addAll(Ui.word("rodtong", "brand"), pages, Ui.gap(), simulated, pill, settings, stop);
    stripe.setMaxWidth(Double.MAX_VALUE);
    Ui.styled(this, "header");
    frame();
  }

  /** Returns the line under the header, which says when Stop does not reach a tong. */
  Node stripe() {
    return stripe;
  }

  void warnOfNoTong() {
    warnUntilNanos = System.nanoTime() + WARNING_NANOS;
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
    boolean inVain = session == null && System.nanoTime() - warnUntilNanos < 0;
    Ui.present(stripe, inVain || desk.shell().hasRival());
    if (stripe.isVisible()) {
      stripe.setText(desk.text(inVain ? "common.no_tong" : "common.other_console"));
    }
    Status status = desk.tong().status();
    if (status != shown) {
      shown = status;
      state.setText(desk.name("status", status));
      Ui.mark(pill, "is-", status);
    }
  }
}
