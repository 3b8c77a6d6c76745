package org.rodtong.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisTest {
  @Test
  void marksOnlyWholeNumbersOnAnAxisOfCounts() {
    assertThat(Axis.fitting(DoubleStream.of(0, 1, 2), 0, 100, 14).marks())
        .extracting(Axis.Mark::label)
        .containsExactly("0", "1", "2");
    assertThat(Axis.fitting(DoubleStream.of(0, 1.2, 2), 0, 100, 14).marks())
        .extracting(Axis.Mark::label)
        .contains("0.5", "1.5");
  }

  @ParameterizedTest
  @CsvSource({
    "3.9, 7.1, 10⁴ 10⁵ 10⁶ 10⁷",
    "-4.5, 12, 10⁻⁴ 0.01 1 100 10⁴ 10⁶ 10⁸ 10¹⁰ 10¹²",
    "4.2, 5.8, 2·10⁴ 5·10⁴ 10⁵ 2·10⁵ 5·10⁵",
    "1.9, 2.35, 100 150 200"
  })
  void marksALogarithmicAxisWithRoundValues(double lowest, double highest, String labels) {
    List<Axis.Mark> marks = Axis.between(lowest, highest, 0, 100, 10).logarithmicMarks();
    assertThat(marks).extracting(Axis.Mark::label).containsExactly(labels.split(" "));
    assertThat(marks).extracting(Axis.Mark::pt).isSorted().allMatch(pt -> pt >= 0 && pt <= 100);
  }
}
