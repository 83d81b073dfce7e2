package dev.linelore.cli.internal.terminal;

import java.net.URI;
import java.util.Optional;

/**
 * What lies behind an output stream.
 *
 * @param columns the width to lay text out for
 */
public record OutputDevice(boolean terminal, boolean colour, int columns) {
  /** A pipe or a file. */
  public static final OutputDevice NONE = new OutputDevice(false, false, 80);

  public OutputDevice withoutColour() {
    return new OutputDevice(terminal, false, columns);
  }

  /** Returns untrusted text as one safe line, in a style if there is colour. */
  public String paint(Style style, String text) {
    return colour ? style.apply(TerminalText.line(text)) : TerminalText.line(text);
  }

  /** As {@link #paint}, and clickable if the address is a web page's. */
  public String link(Style style, String text, Optional<URI> address) {
    return colour && address.isPresent() && Browser.isWebPage(address.get())
        ? "\033]8;;"
            + address.get().toASCIIString()
            + "\033\\"
            + paint(style, text)
            + "\033]8;;\033\\"
        : paint(style, text);
  }

  /** Cuts text to a width on a terminal. A pipe gets all of it. */
  public String fit(String text, int width) {
    return terminal ? TerminalText.fit(text, width) : text;
  }
}
