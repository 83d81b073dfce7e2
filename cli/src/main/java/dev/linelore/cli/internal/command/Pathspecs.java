package dev.linelore.cli.internal.command;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.cli.internal.arguments.Arguments;
import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.arguments.UsageErrors;
import dev.linelore.internal.backend.text.QuotedPath;
import dev.linelore.internal.backend.text.SavedText;
import java.io.File;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The pathspecs of a command line: its operands, or those listed in a file. */
final class Pathspecs {
  static final Flag FROM_FILE =
      Flag.value(
          "--pathspec-from-file",
          "FILE",
          "Read one pathspec from each line of FILE; - is standard input.");
  static final Flag NUL =
      Flag.toggle("--pathspec-file-nul", "That file's entries end in NUL, and are not quoted.");

  private Pathspecs() {}

  static List<String> of(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    if (arguments.has(FROM_FILE) != arguments.operands().isEmpty()) {
      throw arguments.mistake(
          arguments.syntax().name() + " needs either a PATHSPEC or " + FROM_FILE.name());
    }
    if (arguments.has(NUL) && !arguments.has(FROM_FILE)) {
      throw arguments.mistake(NUL.name() + " needs " + FROM_FILE.name());
    }
    return arguments
        .get(FROM_FILE)
        .map(name -> listed(invocation.read(name), arguments.has(NUL)))
        .orElse(arguments.operands());
  }

  /**
   * Asks with the operands as revisions and pathspecs. As in git, files that exist need no {@code
   * --}.
   */
  static <R> R afterRevisions(
      Invocation invocation, BiFunction<List<String>, List<String>, R> question) {
    List<String> operands = invocation.arguments().operands();
    int revisions = operands.size() - invocation.arguments().operandsAfterDashes();
    while (true) {
      try {
        return question.apply(
            operands.subList(0, revisions), operands.subList(revisions, operands.size()));
      } catch (LineLoreException error) {
        boolean aboutRevisions =
            error.code() == ErrorCode.UNKNOWN_REVISION || error.code() == ErrorCode.INVALID_OPTION;
        if (!aboutRevisions
            || revisions == 0
            || !new File(invocation.directory().toFile(), operands.get(--revisions)).exists()) {
          throw error;
        }
      }
    }
  }

  private static List<String> listed(byte[] list, boolean nul) {
    if (nul) {
      return Stream.of(SavedText.narrow(list).split("\0", -1))
          .filter(entry -> !SavedText.trim(entry).isEmpty())
          .toList();
    }
    List<String> entries = SavedText.entries(list);
    if (entries.stream().anyMatch(entry -> entry.indexOf('\0') >= 0)) {
      throw UsageErrors.mistake("the list of pathspecs has a NUL in it", "add " + NUL.name());
    }
    return entries.stream().map(QuotedPath::unquoted).toList();
  }
}
