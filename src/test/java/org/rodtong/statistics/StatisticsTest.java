package org.rodtong.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rodtong.testing.Needs;

class StatisticsTest {
  private static List<String[]> rows(String name) throws IOException {
    return Files.readAllLines(Needs.reference("spc/" + name + ".csv")).stream()
        .skip(1)
        .map(line -> line.split(","))
        .toList();
  }

  private static double[] column(String name, int index) throws IOException {
    return rows(name).stream().mapToDouble(row -> Double.parseDouble(row[index])).toArray();
  }

  private static double published(String example, String quantity) throws IOException {
    return rows("expected").stream()
        .filter(row -> row[0].equals("nist-" + example) && row[1].equals(quantity))
        .mapToDouble(row -> Double.parseDouble(row[2]))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void individualsChartMatchesNist() throws IOException {
    Individuals chart = Individuals.of(column("nist-individuals", 0));
    assertThat(chart.mean()).isCloseTo(published("individuals", "mean"), within(1e-9));
    assertThat(chart.movingRange()).isCloseTo(published("individuals", "mr_bar"), within(5e-5));
    assertThat(chart.upperLimit()).isCloseTo(published("individuals", "ucl"), within(1e-4));
    assertThat(chart.lowerLimit()).isCloseTo(published("individuals", "lcl"), within(1e-4));
  }

  @Test
  void ewmaChartMatchesNist() throws IOException {
    Ewma chart =
        new Ewma(published("ewma", "ewma0"), published("ewma", "s"), published("ewma", "lambda"));
    assertThat(chart.smooth(column("nist-ewma", 0)))
        .containsExactly(column("nist-ewma", 1), within(0.0051));
    assertThat(chart.upperLimit()).isCloseTo(published("ewma", "ucl"), within(1e-3));
    assertThat(chart.lowerLimit()).isCloseTo(published("ewma", "lcl"), within(1e-3));
  }

  @Test
  void capabilityMatchesNist() throws IOException {
    Capability capability =
        Capability.of(
            published("capability", "lsl"),
            published("capability", "usl"),
            published("capability", "mean"),
            published("capability", "s"));
    assertThat(capability.cp()).isCloseTo(published("capability", "cp"), within(5e-5));
    assertThat(capability.cpk()).isCloseTo(published("capability", "cpk"), within(5e-5));
    assertThat(capability.cpl()).isCloseTo(published("capability", "cpl"), within(5e-5));
    assertThat(capability.cpu()).isCloseTo(published("capability", "cpu"), within(5e-5));
  }

  @Test
  void histogramCountsEveryValueInItsOwnBin() {
    double[] values = series(new Random(1), 500, 0);
    List<Histogram.Bin> bins = Histogram.of(values).bins();
    assertThat(bins.stream().mapToInt(Histogram.Bin::count).sum()).isEqualTo(500);
    assertThat(bins)
        .allMatch(
            bin ->
                bin.count()
                    == Arrays.stream(values).filter(v -> v >= bin.from() && v < bin.to()).count());
    assertThat(Histogram.of(new double[] {2, 2}).bins()).hasSize(1);
  }

  @Test
  void aSteadySeriesRaisesUnderFourAlarmsInAThousandValues() {
    Random random = new Random(2);
    int alarms =
        IntStream.range(0, 2000).map(run -> Drift.signals(series(random, 120, 0), 0).size()).sum();
    assertThat(alarms / 200.0).isBetween(1.0, 4.0);
  }

  @Test
  void aShiftOfThreeSigmaIsCaughtWithinTenValues() {
    Random random = new Random(3);
    long caught =
        IntStream.range(0, 2000)
            .filter(run -> !Drift.signals(series(random, Drift.BASELINE + 10, 3), 0).isEmpty())
            .count();
    assertThat(caught).isGreaterThan(1940);
  }

  @Test
  void aLastingShiftRaisesOneAlarmAndATrivialOneNone() {
    double[] values = series(new Random(4), 100, 30);
    assertThat(Drift.signals(values, 0)).extracting(Drift.Signal::index).containsExactly(20);
    assertThat(Drift.signals(values, 100)).isEmpty();
  }

  /** Standard normal values, shifted after the baseline. */
  private static double[] series(Random random, int count, double shift) {
    return IntStream.range(0, count)
        .mapToDouble(index -> random.nextGaussian() + (index < Drift.BASELINE ? 0 : shift))
        .toArray();
  }
}
