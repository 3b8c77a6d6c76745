package org.rodtong.console;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The row of large buttons under a running tong. Arm, Pause, Clear and End are always there. */
final class TongButtons extends HBox {
  private final Desk desk;
  private final TongSession session;
  private final Button arm;
  private final Button pause;
  private final Button clear;
  private final Button end;

  TongButtons(Desk desk, TongSession session, Button... others) {
    this.desk = desk;
    this.session = session;
    arm = Keys.on(KeyCode.F2, desk.button("status.arm", session::arm, "accent"));
    pause = Keys.on(KeyCode.F3, desk.button("status.pause", session::pause));
    clear = Keys.on(KeyCode.F4, desk.button("status.clear", session::clearFault, "accent"));
    end = Keys.on(KeyCode.F12, desk.button("status.end", session::end));
    getChildren().addAll(arm, pause, clear);
    getChildren().addAll(others);
    getChildren().add(end);
    for (Node node : getChildren()) {
      Button button = Ui.shared((Button) node);
      button.setContentDisplay(ContentDisplay.BOTTOM);
      button.setWrapText(true);
      button.setMaxHeight(Double.MAX_VALUE);
      button.setMinHeight(Region.USE_PREF_SIZE);
      // Space or Enter on a focused Arm would be a second key for it, and one that repeats.
      button.setFocusTraversable(false);
    }
    setMinHeight(Region.USE_PREF_SIZE);
    Ui.styled(this, "across", "tong-buttons");
  }

  void frame() {
    Status status = desk.tong().status();
    arm.setText(desk.text(status == Status.REJECTED ? "status.remake" : "status.arm"));
    arm.setDisable(!session.canArm());
    pause.setDisable(!session.isWanted());
    clear.setDisable(!session.canClear());
    end.setDisable(status == Status.PULLING || session.isEnding());
  }
}
