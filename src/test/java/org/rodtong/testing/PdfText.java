package org.rodtong.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;

/** Reads a PDF with Poppler, which shares no code with the writer. */
public final class PdfText {
  private PdfText() {}

  /** Returns the text, with each run of white space as one space. */
  public static String of(Path file) {
    Needs.program("pdftotext");
    try {
      Process poppler = new ProcessBuilder("pdftotext", "-raw", file.toString(), "-").start();
      String text = new String(poppler.getInputStream().readAllBytes(), UTF_8);
      assertThat(poppler.getErrorStream()).isEmpty();
      return text.replaceAll("\\s+", " ");
    } catch (IOException problem) {
      throw new AssertionError(problem);
    }
  }
}
