package org.rodtong.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class AxisTest {
  @Test
  void marksOnlyWholeNumbersOnAnAxisOfCounts() {
    assertThat(Axis.fitting(DoubleStream.of(0, 1, 2), 0, 100, 14).ticks()).containsExactly(0, 1, 2);
    assertThat(Axis.fitting(DoubleStream.of(0, 1.2, 2), 0, 100, 14).ticks()).contains(0.5, 1.5);
  }
}
