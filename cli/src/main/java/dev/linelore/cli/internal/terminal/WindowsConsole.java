package dev.linelore.cli.internal.terminal;

import java.io.File;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What Java can tell of a console on Windows, whose launcher can tell nothing. */
final class WindowsConsole {
  private WindowsConsole() {}

  /** Returns the code page, if standard input and output are both a console. */
  @SuppressWarnings("SystemConsoleNull") // Where every process has a console, isTerminal says more.
  static Optional<Charset> charset() {
    java.io.Console console = File.separatorChar == '\\' ? System.console() : null;
    return console != null && isTerminal(console)
        ? Optional.of(console.charset())
        : Optional.empty();
  }

  /** Keeps colour only in the terminals that act on escape sequences without being asked to. */
  static OutputDevice device(OutputDevice terminal, Map<String, String> environment) {
    boolean escapes =
        Stream.of("WT_SESSION", "TERM_PROGRAM", "TERM", "ANSICON")
                .anyMatch(environment::containsKey)
            || "ON".equals(environment.get("ConEmuANSI"));
    return escapes ? terminal : terminal.withoutColour();
  }

  private static boolean isTerminal(java.io.Console console) {
    try {
      return Boolean.TRUE.equals(java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
