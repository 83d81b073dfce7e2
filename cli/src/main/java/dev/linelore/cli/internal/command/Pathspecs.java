package dev.linelore.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.cli.internal.syntax.Arguments;
import dev.linelore.cli.internal.syntax.Flag;
import dev.linelore.cli.internal.syntax.Usage;
import dev.linelore.internal.text.SavedText;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  private static final String ESCAPES = "abtnvfr";
  private static final int BELL = 7;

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

  private static List<String> listed(byte[] list, boolean nul) {
    if (nul) {
      return Stream.of(new String(list, UTF_8).split("\0", -1))
          .filter(entry -> !entry.isEmpty())
          .toList();
    }
    List<String> entries = SavedText.entries(list);
    if (entries.stream().anyMatch(entry -> entry.indexOf('\0') >= 0)) {
      throw Usage.mistake("the list of pathspecs has a NUL in it", "add " + NUL.name());
    }
    return entries.stream().map(Pathspecs::unquoted).toList();
  }

  /** Undoes the C quoting in which git prints unusual names, whose octal escapes are bytes. */
  private static String unquoted(String entry) {
    if (entry.length() < 2 || !entry.startsWith("\"") || !entry.endsWith("\"")) {
      return entry;
    }
    String bytes =
        new String(
            entry.substring(1, entry.length() - 1).getBytes(UTF_8), StandardCharsets.ISO_8859_1);
    String plain =
        Pattern.compile("\\\\([0-3][0-7]{2}|.)")
            .matcher(bytes)
            .replaceAll(
                escape -> Matcher.quoteReplacement(Character.toString(escaped(escape.group(1)))));
    return new String(plain.getBytes(StandardCharsets.ISO_8859_1), UTF_8);
  }

  private static int escaped(String escape) {
    if (escape.length() > 1) {
      return Integer.parseInt(escape, 8);
    }
    return ESCAPES.contains(escape) ? BELL + ESCAPES.indexOf(escape) : escape.charAt(0);
  }
}
