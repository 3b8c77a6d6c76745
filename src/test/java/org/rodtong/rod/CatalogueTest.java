package org.rodtong.rod;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  /** An entry replaces every other that its name could be taken for. */
  @Test
  void noShippedNameCanBeTakenForAnother() throws IOException {
    Catalogue shipped = Catalogue.standard();
    String toml = Files.readString(Path.of("src/main/resources/org/rodtong/rod/rods.toml"));

    Catalogue again = shipped.with(toml, "rods.toml");

    assertThat(again.sizes()).isEqualTo(shipped.sizes());
    assertThat(again.grades()).isEqualTo(shipped.grades());
  }
}
