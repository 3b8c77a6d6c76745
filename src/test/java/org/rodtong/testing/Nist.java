package org.rodtong.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/**
 * A regression set of NIST's Statistical Reference Datasets.
 *
 * @param points each as x and y
 */
public record Nist(List<double[]> points, List<Double> estimates, List<Double> deviations) {
  public static Nist read(String name) throws IOException {
    List<String[]> lines =
        Files.readAllLines(Needs.reference("nist-strd/" + name + ".dat")).stream()
            .map(line -> line.strip().split("\\s+"))
            .toList();
    List<String[]> certified =
        lines.stream().filter(cells -> cells.length == 3 && cells[0].matches("B\\d+")).toList();
    return new Nist(
        lines.stream()
            .skip(60)
            .filter(cells -> cells.length == 2)
            .map(cells -> new double[] {Double.parseDouble(cells[1]), Double.parseDouble(cells[0])})
            .toList(),
        certified.stream().map(cells -> Double.valueOf(cells[1])).toList(),
        certified.stream().map(cells -> Double.valueOf(cells[2])).toList());
  }
}
