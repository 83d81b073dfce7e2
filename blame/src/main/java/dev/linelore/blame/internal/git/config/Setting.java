package dev.linelore.blame.internal.git.config;

import java.util.Locale;

/** One value of a key. */
record Setting(String key, String value) {
  Setting {
    key = canonical(key);
  }

  /** Puts the section and the name in lower case. The subsection between them keeps its case. */
  static String canonical(String key) {
    int first = key.indexOf('.');
    int last = key.lastIndexOf('.');
    return first == last
        ? key.toLowerCase(Locale.ROOT)
        : key.substring(0, first).toLowerCase(Locale.ROOT)
            + key.substring(first, last)
            + key.substring(last).toLowerCase(Locale.ROOT);
  }
}
