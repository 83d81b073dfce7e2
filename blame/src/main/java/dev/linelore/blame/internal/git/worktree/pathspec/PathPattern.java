package dev.linelore.blame.internal.git.worktree.pathspec;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.config.Glob;
import dev.linelore.blame.internal.git.worktree.SlashPaths;
import dev.linelore.blame.internal.git.worktree.WorkTree;
import dev.linelore.internal.backend.Environment;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One pathspec of gitglossary(7): its magic, and the path or pattern that follows. */
final class PathPattern {
  private final String given;
  private final Set<Magic> magic;

  /** The part that the current directory gave, which is never a pattern. */
  private final String folder;

  private final String rest;
  private final @Nullable Glob glob;

  private PathPattern(String given, Set<Magic> magic, String folder, String rest) {
    this.given = given;
    this.magic = magic;
    this.folder = folder;
    this.rest = rest;
    boolean wild =
        !magic.contains(Magic.LITERAL) && rest.chars().anyMatch(c -> "*?[\\".indexOf(c) >= 0);
    this.glob =
        wild ? new Glob(rest, magic.contains(Magic.GLOB), magic.contains(Magic.ICASE)) : null;
  }

  /** Parses a pathspec that was typed in a directory, given by its path from the root. */
  static PathPattern parse(
      String given, String directory, WorkTree workTree, Environment environment)
      throws IOException {
    if (given.isEmpty()) {
      throw invalid("an empty text is not a pathspec", "use . to select all files");
    }
    Set<Magic> magic = EnumSet.noneOf(Magic.class);
    boolean plain = isOn(environment, "GIT_LITERAL_PATHSPECS");
    // On Windows a backslash is a separator, as it is for git there.
    String text =
        (plain || !given.startsWith(":") ? given : withoutMagic(given, magic))
            .replace(File.separatorChar, '/');
    if (magic.contains(Magic.LITERAL) && magic.contains(Magic.GLOB)) {
      throw invalid("pathspec " + given + " is both literal and glob", "choose one of the two");
    }
    if (plain || (isOn(environment, "GIT_NOGLOB_PATHSPECS") && !magic.contains(Magic.GLOB))) {
      magic.add(Magic.LITERAL);
    }
    if (isOn(environment, "GIT_GLOB_PATHSPECS")) {
      magic.add(Magic.GLOB);
    }
    if (isOn(environment, "GIT_ICASE_PATHSPECS")) {
      magic.add(Magic.ICASE);
    }
    if (new File(text).isAbsolute()) {
      return new PathPattern(given, magic, "", workTree.pathOf(Path.of(text)));
    }
    return relative(given, magic, magic.contains(Magic.TOP) ? "" : directory, text);
  }

  private static PathPattern relative(
      String given, Set<Magic> magic, String directory, String text) {
    String path =
        SlashPaths.normalize(directory + "/" + text)
            .orElseThrow(
                () ->
                    new LineLoreException(
                        ErrorCode.FILE_NOT_FOUND,
                        given + " is outside the repository",
                        "name files of the repository"));
    String folder = directory;
    while (!folder.isEmpty() && !(path + "/").startsWith(folder + "/")) {
      folder = folder.substring(0, Math.max(0, folder.lastIndexOf('/')));
    }
    if (path.equals(folder)) {
      return new PathPattern(given, magic, folder.isEmpty() ? "" : folder + "/", "");
    }
    String prefix = folder.isEmpty() ? "" : folder + "/";
    return new PathPattern(
        given, magic, prefix, path.substring(prefix.length()) + (text.endsWith("/") ? "/" : ""));
  }

  private static String withoutMagic(String given, Set<Magic> magic) {
    if (given.startsWith(":(")) {
      int close = given.indexOf(')');
      if (close < 0) {
        throw invalid(
            "pathspec " + given + " lacks a closing parenthesis", "write it as :(exclude)PATH");
      }
      for (String word : given.substring(2, close).split(",", -1)) {
        if (!word.isEmpty()) {
          magic.add(Magic.named(word));
        }
      }
      return given.substring(close + 1);
    }
    int at = 1;
    for (; at < given.length() && "/!^".indexOf(given.charAt(at)) >= 0; at++) {
      magic.add(given.charAt(at) == '/' ? Magic.TOP : Magic.EXCLUDE);
    }
    return given.substring(given.startsWith(":", at) ? at + 1 : at);
  }

  private static boolean isOn(Environment environment, String variable) {
    return environment
        .get(variable)
        .filter(
            value -> !Set.of("0", "false", "no", "off").contains(value.toLowerCase(Locale.ROOT)))
        .isPresent();
  }

  private static LineLoreException invalid(String message, String hint) {
    return new LineLoreException(ErrorCode.INVALID_OPTION, message, hint);
  }

  String given() {
    return given;
  }

  /** Returns the file or folder from the root, unless it takes more than a name to match. */
  Optional<String> plainPath() {
    return glob == null && !magic.contains(Magic.ICASE)
        ? Optional.of(folder + rest)
        : Optional.empty();
  }

  boolean excludes() {
    return magic.contains(Magic.EXCLUDE);
  }

  /** Matches a file by its own name or a folder's, and only then as a pattern. */
  boolean matches(String path) {
    for (String spelling : SlashPaths.spellings(path)) {
      if (spelling.startsWith(folder) && matchesInFolder(spelling.substring(folder.length()))) {
        return true;
      }
    }
    return false;
  }

  private boolean matchesInFolder(String name) {
    if (name.regionMatches(magic.contains(Magic.ICASE), 0, rest, 0, rest.length())
        && (rest.isEmpty()
            || rest.endsWith("/")
            || name.length() == rest.length()
            || name.charAt(rest.length()) == '/')) {
      return true;
    }
    return glob != null && glob.matches(name);
  }

  private enum Magic {
    TOP,
    LITERAL,
    ICASE,
    GLOB,
    EXCLUDE;

    static Magic named(String word) {
      for (Magic magic : values()) {
        if (magic.name().toLowerCase(Locale.ROOT).equals(word)) {
          return magic;
        }
      }
      throw invalid(
          "pathspec magic " + word + " is not supported",
          "use top, literal, icase, glob or exclude");
    }
  }
}
