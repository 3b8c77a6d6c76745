package org.rodtong.console;

import java.util.List;
import javafx.scene.Node;
import org.rodtong.calibration.Calibration;
import org.rodtong.report.pdf.Tone;
import org.rodtong.workshop.Calibrator;

/** The technician's screen. */
final class CalibrateScreen implements Screen {
  enum Tab {
    TONGS,
    RUN,
    FILE,
    INSTRUMENTS
  }

  private final Desk desk;
  private final Notice outcome;
  private final Tabs<Tab> tabs;
  private final Node node;

  CalibrateScreen(Desk desk) {
    this.desk = desk;
    outcome = new Notice(desk);
    tabs =
        new Tabs<>(
            desk,
            "calibrate.tab",
            Tab.TONGS,
            tab ->
                switch (tab) {
                  case TONGS -> new TongsTab(desk, this);
                  case RUN -> new RunTab(desk, this);
                  case FILE -> new FileTab(desk, this);
                  case INSTRUMENTS -> new InstrumentsTab(desk);
                });
    node = Ui.styled(Ui.column(tabs.buttons(), tabs.node()), "screen");
  }

  void show(Tab tab) {
    tabs.show(tab);
  }

  /** Shows a calibration that has just been stored, with what its history gives rise to. */
  void stored(Calibrator.Recorded recorded) {
    Calibration calibration = recorded.stored().calibration();
    desk.shell().drafts().put(TongsTab.CHOSEN, recorded.stored().id());
    show(Tab.TONGS);
    List<String> news =
        recorded.warnings().stream()
            .filter(warning -> !calibration.warnings().contains(warning))
            .toList();
    outcome.show(
        Ui.callout(
            desk.text("calibrate.stored", Standings.name(desk, recorded.stored())), Tone.GOOD),
        Ui.warnings(desk, news));
  }

  /** Returns where the register says what has just been done. */
  Notice outcome() {
    return outcome;
  }

  @Override
  public Node node() {
    return node;
  }

  @Override
  public void shown() {
    tabs.shown();
  }

  @Override
  public void frame() {
    tabs.frame();
  }
}
