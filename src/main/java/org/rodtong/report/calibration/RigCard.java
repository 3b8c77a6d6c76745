package org.rodtong.report.calibration;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rodtong.calibration.Calibration;
import org.rodtong.calibration.OilRange;
import org.rodtong.report.pdf.Frame;
import org.rodtong.report.pdf.Pdf;
import org.rodtong.report.pdf.Table;
import org.rodtong.report.pdf.Tone;
import org.rodtong.units.UnitSystem;
import org.rodtong.workshop.PressureChart;

/** One page for the rig: the pressure to set on this tong for each rod size and steel. */
public final class RigCard {
  private RigCard() {}

  public static void write(PressureChart chart, UnitSystem units, Path file) {
    Calibration calibration = chart.standing().stored().calibration();
    Wording wording = new Wording(calibration, units);
    OilRange oil = calibration.fit().oil();
    String use =
        calibration.simulated()
            ? "Simulated. Do not set a real tong by this card."
            : "For this tong only. Valid %s from its calibration.".formatted(wording.validity());
    Optional<String> flaw = calibration.nonconformity();
    Frame frame =
        new Frame(
            "Rig card, tong " + calibration.subject(),
            "Certificate " + chart.standing().stored().origin(),
            calibration.simulated(),
            units);
    Pdf.write(
        file,
        frame,
        pdf ->
            pdf.title(
                    "Tong " + calibration.subject(),
                    "Pressure to set in %s, with the torque that it gives in %s in brackets"
                        .formatted(wording.pressureSymbol(), wording.torqueSymbol()))
                .banner(
                    flaw.isPresent()
                        ? Tone.BAD
                        : calibration.simulated() ? Tone.CAUTION : Tone.ACCENT,
                    use + flaw.map(text -> "\n" + text).orElse(""))
                .paragraph(
                    "Run the tong as it was calibrated: %s, with the oil %s. A faster approach adds torque that the gauge does not show. Pull once only."
                        .formatted(
                            wording.motion(),
                            oil == null ? "warm" : "near " + oil.mean().format(units)))
                .table(table("Published torque", chart.published(), chart, units))
                .table(table("Formula, by steel", chart.formula(), chart, units))
                .smallPrint(
                    "* More than 10 % outside the published torques: check it with the rod's maker"
                        + " first. A dash is outside this tong's calibrated range or rating: do not"
                        + " estimate it. A published range is taken at its middle, and must suit"
                        + " the steel. The formula is for clean, lubricated threads. Torque is"
                        + " derived from pressure, not measured."));
  }

  private static Table table(
      String title, List<PressureChart.Line> lines, PressureChart chart, UnitSystem units) {
    Table table = new Table().text(title, 1.8);
    chart.sizes().forEach(size -> table.number(size.label(), 1));
    for (PressureChart.Line line : lines) {
      table.row(
          Stream.concat(
                  Stream.of(line.title()),
                  line.settings().stream().map(setting -> cell(setting, units)))
              .toArray(String[]::new));
    }
    return table;
  }

  private static String cell(PressureChart.Setting setting, UnitSystem units) {
    if (setting.pressure() == null || setting.torque() == null) {
      return "–";
    }
    return "%s%s (%s)"
        .formatted(
            setting.doubtful() ? "*" : "",
            setting.pressure().number(units),
            setting.torque().number(units));
  }
}
