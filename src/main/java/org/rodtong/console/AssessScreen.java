package org.rodtong.console;

import javafx.scene.Node;
import org.rodtong.assessor.Method;

/** The rod assessments, with a tab for each method. */
final class AssessScreen implements Screen {
  private final Tabs<Method> tabs;
  private final Node node;

  AssessScreen(Desk desk) {
    tabs = new Tabs<>(desk, "assess.tab", Method.TORSION, method -> new AssessTab(desk, method));
    node = Ui.styled(Ui.column(tabs.buttons(), tabs.node()), "screen");
  }

  @Override
  public Node node() {
    return node;
  }

  @Override
  public void shown() {
    tabs.shown();
  }
}
