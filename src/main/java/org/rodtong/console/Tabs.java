package org.rodtong.console;

import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;

/** A screen's tabs. The chosen one outlasts a change of language. */
final class Tabs<T extends Enum<T>> implements Screen {
  private final Desk desk;
  private final String stem;
  private final Deck<T> deck;
  private final HBox buttons;
  private T chosen;

  Tabs(Desk desk, String stem, T first, Function<T, Screen> builder) {
    this.desk = desk;
    this.stem = stem;
    Object kept = desk.shell().drafts().get(stem);
    chosen = kept == null ? first : first.getDeclaringClass().cast(kept);
    deck = new Deck<>(builder);
    buttons = Ui.styled(Ui.segments(desk, stem, chosen, this::show), "tabs");
  }

  HBox buttons() {
    return buttons;
  }

  void show(T tab) {
    chosen = tab;
    desk.shell().drafts().put(stem, tab);
    ((ToggleButton) buttons.getChildren().get(tab.ordinal())).setSelected(true);
    deck.show(tab);
  }

  /** Builds the tabs anew, since what they show has changed. */
  void rebuild() {
    deck.forget();
    show(chosen);
  }

  @Override
  public Node node() {
    return deck.node();
  }

  @Override
  public void shown() {
    show(chosen);
  }

  @Override
  public void hidden() {
    deck.hidden();
  }

  @Override
  public void frame() {
    deck.frame();
  }
}
