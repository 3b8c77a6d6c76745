package org.rodtong.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rodtong.units.UnitSystem;

class PreferencesTest {
  @TempDir Path data;

  @Test
  void opensFormatOne() throws IOException {
    Files.writeString(
        data.resolve("console.properties"),
        "format=1\nunitsystem=US\ntheme=DARK\nlanguage=UK\njob=\\u0414-12\n");
    Preferences read = Preferences.load(data);
    assertThat(List.<Object>of(read.units(), read.theme(), read.language(), read.get("job")))
        .containsExactly(UnitSystem.US, Theme.DARK, Language.UK, "Д-12");
  }

  @ParameterizedTest
  @ValueSource(strings = {"format=2\ntheme=DARK\n", "theme=DARK\nx=\\uZZ\n"})
  void leavesANewerOrDamagedFileAsItIs(String text) throws IOException {
    Path file = Files.writeString(data.resolve("console.properties"), text);
    Preferences read = Preferences.load(data);
    assertThat(read.theme()).isEqualTo(Theme.LIGHT);
    read.choose(UnitSystem.US);
    assertThat(read.save()).isFalse();
    assertThat(file).hasContent(text);
  }

  @Test
  void writesNothingUntilSomethingIsChosen() {
    assertThat(Preferences.load(data).save()).isTrue();
    assertThat(data).isEmptyDirectory();
  }
}
