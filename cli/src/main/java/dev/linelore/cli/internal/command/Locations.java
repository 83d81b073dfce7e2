package dev.linelore.cli.internal.command;

import dev.linelore.api.Location;
import dev.linelore.cli.internal.arguments.Arguments;
import dev.linelore.cli.internal.arguments.UsageErrors;
import dev.linelore.internal.backend.text.StackFrame;
import java.nio.file.Path;
import java.util.Optional;

/** Turns a typed name into a location, with {@code -L}, {@code --rev} and {@code --contents}. */
final class Locations {
  private final Optional<String> range;
  private final Optional<String> revision;
  private final Optional<byte[]> contents;

  /** Whether the names are on the command line. A bad one in a list fails alone. */
  private final boolean typed;

  Locations(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    typed = !arguments.has(BatchRunner.STDIN);
    range = range(arguments);
    revision = arguments.get(Flags.REV);
    contents = arguments.get(Flags.CONTENTS).map(invocation::read);
  }

  /** With {@code -L} the text is a file's name to the letter; without, it holds the lines too. */
  Location of(String text) {
    if (typed
        && range.isEmpty()
        && !text.contains(":")
        && !text.contains("#")
        && StackFrame.parse(text).isEmpty()) {
      throw UsageErrors.mistake(
          "'" + text + "' names no lines",
          "write FILE:42, FILE:10-20 or FILE::NAME, or add -L RANGE");
    }
    Location location =
        range.isPresent() ? Location.of(Path.of(text), range.get()) : Location.parse(text);
    location = revision.isPresent() ? location.at(revision.get()) : location;
    return contents.isPresent() ? location.withContents(contents.get()) : location;
  }

  private static Optional<String> range(Arguments arguments) {
    Optional<String> start = arguments.get(Flags.LINE);
    Optional<String> end = arguments.get(Flags.END_LINE);
    if (end.isEmpty()) {
      return start;
    }
    if (start.isEmpty() || (!start.get().startsWith("/") && start.get().contains(","))) {
      throw UsageErrors.mistake(
          "--end-line needs -L with the first line alone",
          "write -L 10 --end-line 20, or -L 10,20");
    }
    return Optional.of(start.get() + "," + end.get());
  }
}
