package org.rodtong.report.pdf;

import java.awt.Color;

/** What a colour means. Words or shapes must say the same, since reports get printed in grey. */
public enum Tone {
  PLAIN(0x1b1f24, 0xffffff),
  MUTED(0x5f6873, 0xf0f2f4),
  ACCENT(0x174a7c, 0xd5e3f1),
  GOOD(0x1a6b35, 0xe0f1e4),
  CAUTION(0x9a5b00, 0xfdf1d6),
  BAD(0xb3261e, 0xfbe4e2);

  private final int ink;
  private final int wash;

  Tone(int ink, int wash) {
    this.ink = ink;
    this.wash = wash;
  }

  Color ink() {
    return new Color(ink);
  }

  Color wash() {
    return new Color(wash);
  }
}
