package org.rodtong.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FuzzingTest {
  static Set<String> targets() {
    return Fuzzing.TARGETS.keySet();
  }

  /** A fuzzer that starts from refused inputs never gets past the first check. */
  @ParameterizedTest
  @MethodSource("targets")
  void everySeedIsAccepted(String name, @TempDir Path folder) throws IOException {
    FuzzTarget target = Fuzzing.TARGETS.get(name).apply(folder);
    assertThat(target.seeds())
        .isNotEmpty()
        .allSatisfy(seed -> assertThatCode(() -> target.read(seed)).doesNotThrowAnyException());
  }
}
