package org.rodtong.release;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The release that records and reports name as their maker. */
public final class Release {
  private Release() {}

  public static String version() {
    try (InputStream text = Release.class.getResourceAsStream("/org/rodtong/version.txt")) {
      return new String(Objects.requireNonNull(text).readAllBytes(), StandardCharsets.UTF_8)
          .strip();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
