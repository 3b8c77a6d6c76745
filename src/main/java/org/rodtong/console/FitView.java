package org.rodtong.console;

import javafx.scene.layout.VBox;
import org.rodtong.calibration.Calibration;
import org.rodtong.report.calibration.CurvePlots;
import org.rodtong.report.calibration.Wording;

/** A calibration: its curve with the band, its residuals, its results and its budget. */
final class FitView extends VBox {
  FitView(Desk desk, Calibration calibration) {
    CurvePlots plots = new CurvePlots(calibration, desk.units());
    Wording wording = new Wording(calibration, desk.units());
    getChildren()
        .addAll(
            Ui.across(
                new PlotView(desk, "calibrate-curve").show(plots.curve()),
                new PlotView(desk, "calibrate-residuals").show(plots.residuals())),
            Ui.warnings(desk, calibration.warnings()),
            Ui.facts(desk, wording.results()),
            desk.label("calibrate.budget", "subheading"),
            Ui.grid(desk, wording.budget()));
    Ui.styled(this, "column");
  }
}
