package org.rodtong.console;

import java.util.Locale;

/** The languages of the console. */
enum Language {
  EN,
  UK;

  Locale locale() {
    return Locale.forLanguageTag(name());
  }
}
