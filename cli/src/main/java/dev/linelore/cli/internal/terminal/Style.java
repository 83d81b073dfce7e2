package dev.linelore.cli.internal.terminal;

/** A look from the terminal's own sixteen colours, which suit its theme. */
public enum Style {
  PLAIN(""),
  BOLD("1"),
  DIM("2"),
  ANSWER("1;32"),
  GOOD("32"),
  COMMIT("33"),
  MERGE("35"),
  LINK("36"),
  WARNING("1;33"),
  ERROR("1;31");

  private final String code;

  Style(String code) {
    this.code = code;
  }

  String apply(String text) {
    return code.isEmpty() || text.isEmpty() ? text : "\033[" + code + "m" + text + "\033[0m";
  }
}
