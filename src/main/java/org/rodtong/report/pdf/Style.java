package org.rodtong.report.pdf;

import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The typeface and the greys. DejaVu is embedded, because it covers Latin, Cyrillic and Greek. */
final class Style {
  static final BaseFont REGULAR = load("DejaVuSansCondensed.ttf");
  static final BaseFont BOLD = load("DejaVuSansCondensed-Bold.ttf");
  static final Color RULE = new Color(0xd0d5db);
  static final float BODY_PT = 9;
  static final float SMALL_PT = 7.5f;

  private Style() {}

  static Phrase regular(String text, float sizePt, Tone tone) {
    return new Phrase(printable(text), new Font(REGULAR, sizePt, Font.NORMAL, tone.ink()));
  }

  static Phrase bold(String text, float sizePt, Tone tone) {
    return new Phrase(printable(text), new Font(BOLD, sizePt, Font.NORMAL, tone.ink()));
  }

  /** A letter that the typeface lacks would silently vanish, so a mark takes its place. */
  static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int letter : text.codePoints().toArray()) {
      if (letter == '\n') {
        shown.append('\n');
      } else if (Character.isISOControl(letter)) {
        shown.append(' ');
      } else {
        boolean known = Character.isBmpCodePoint(letter) && REGULAR.charExists(letter);
        shown.appendCodePoint(known ? letter : 0xfffd);
      }
    }
    return shown.toString();
  }

  private static BaseFont load(String name) {
    String path = "/net/sf/jasperreports/fonts/dejavu/" + name;
    try (InputStream font = Objects.requireNonNull(Style.class.getResourceAsStream(path), path)) {
      return BaseFont.createFont(
          name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, font.readAllBytes(), null);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
