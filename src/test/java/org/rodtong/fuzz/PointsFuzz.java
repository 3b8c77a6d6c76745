package org.rodtong.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.rodtong.calibration.Fit;
import org.rodtong.calibration.Model;
import org.rodtong.calibration.TorqueCurve;
import org.rodtong.calibration.Weights;
import org.rodtong.table.TableHints;
import org.rodtong.units.UnitSystem;
import org.rodtong.workshop.PointFile;

/** A table of calibration points, as far as its curve. */
record PointsFuzz(Path folder) implements FuzzTarget {
  private static final String UKRAINIAN =
      "Ключ 7\r\n"
          + "Тиск;Момент\r\n"
          + "бар;Н·м\r\n"
          + "20,5;301\r\n"
          + "40;598,5\r\n\r\n"
          + "60;902\r\n"
          + "80;\"1 199\"\r\n"
          + "100;1 503\r\n";
  private static final String WEIGHTED =
      "p (MPa),T (Nm),u(p) (MPa),u(T) (Nm)\n"
          + "2,301,0.01,2\n"
          + "4,598,0.01,2\n"
          + "6,903,0.02,3\n"
          + "8,1199,0.02,3\n"
          + "10,1504,0.03,4\n";

  @Override
  public List<byte[]> seeds() throws IOException {
    ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(xlsx, "rodtong", "1.0")) {
      Worksheet sheet = book.newWorksheet("Points");
      sheet.value(0, 0, "Pressure (psi)");
      sheet.value(0, 1, "Torque (ft-lb)");
      for (int row = 1; row <= 6; row++) {
        sheet.value(row, 0, 300 * row);
        sheet.value(row, 1, 220 * row + row % 2);
      }
    }
    return List.of(
        Files.readAllBytes(Path.of("calibration/simulated-tong-us.csv")),
        Files.readAllBytes(Path.of("calibration/simulated-oil-temperature.csv")),
        UKRAINIAN.getBytes(Charset.forName("windows-1251")),
        UKRAINIAN.replace(';', '\t').getBytes(UTF_16),
        WEIGHTED.getBytes(UTF_16),
        WEIGHTED.getBytes(Charset.forName("windows-1252")),
        xlsx.toByteArray());
  }

  @Override
  public void read(byte[] input) throws IOException {
    PointFile file = PointFile.read(Files.write(folder.resolve("points"), input), TableHints.NONE);
    Weights weights = input.length % 2 == 0 ? Weights.AUTO : Weights.RELATIVE;
    Fit fit = Fit.of(file.points(), Model.AUTO, weights, UnitSystem.SI);
    TorqueCurve curve = fit.curveAt(null);
    assertThat(curve.lowestTorque().si()).isFinite().isLessThan(curve.highestTorque().si());
    assertThat(curve.pressureFor(curve.highestTorque()).si()).isFinite();
    assertThat(fit.equation(UnitSystem.US)).doesNotContain("NaN", "Infinity");
  }
}
