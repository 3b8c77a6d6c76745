package org.rodtong.makeup.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rodtong.makeup.Script;
import org.rodtong.makeup.internal.model.Taper;
import org.rodtong.makeup.internal.model.TongMemory;

class MemoryUpdateTest {
  private static Taper taper(int joints, int strays) {
    return new Taper(
        "3/4", Stream.generate(() -> Taper.Joint.of(0.4, 15)).limit(joints).toList(), strays);
  }

  @ParameterizedTest
  @CsvSource({"0, 5, false", "1, 0, false", "1, 1, true", "2, 2, true", "6, 9, false"})
  void straysThatOutnumberATapersFirstJointsReplaceThem(int joints, int strays, boolean afresh) {
    TongMemory before = TongMemory.blank(new Script().setup()).with(taper(joints, strays));
    assertThat(MemoryUpdate.ofStray(before).taper())
        .isEqualTo(afresh ? Taper.unseen("3/4") : taper(joints, strays + 1));
  }
}
