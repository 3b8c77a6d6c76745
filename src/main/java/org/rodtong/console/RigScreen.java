package org.rodtong.console;

import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The crew's screen: the offer of a first start, the choices before a job, or the running tong. */
final class RigScreen implements Screen {
  private final Desk desk;
  private final StackPane pane = new StackPane();
  private final RigSetup setup;
  private @Nullable Screen current;
  private @Nullable TongSession followed;

  RigScreen(Desk desk) {
    this.desk = desk;
    setup = new RigSetup(desk);
  }

  @Override
  public Node node() {
    return pane;
  }

  @Override
  public void shown() {
    followed = own();
    if (followed != null) {
      current = new RigLive(desk, followed);
    } else {
      current = desk.shell().rigs().chosen().isEmpty() ? new RigWelcome(desk) : setup;
    }
    pane.getChildren().setAll(current.node());
    current.shown();
  }

  private @Nullable TongSession own() {
    return desk.tong().session(RigProcedure.class);
  }

  @Override
  public void frame() {
    if (!Objects.equals(own(), followed)) {
      desk.shell().steady();
      shown();
    }
    if (current != null) {
      current.frame();
    }
  }
}
