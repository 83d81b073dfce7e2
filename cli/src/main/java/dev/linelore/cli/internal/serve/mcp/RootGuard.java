package dev.linelore.cli.internal.serve.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLore;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Options;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one call within the roots: its arguments on the way in, its result on the way out.
 *
 * <p>The second matters where a root is only part of a repository. The facade stays within the
 * repository, but follows moved lines, and links as an old revision has them, to any file there.
 */
final class RootGuard {
  /** A pathspec's magic in its long or short form, then its path. */
  private static final Pattern PATHSPEC =
      Pattern.compile("(?s)(?::\\(([^)]*)\\)|:([/!^]*):?)?(.*)");

  private static final List<String> FILE_CONTENTS = List.of("text", "excerpt");

  private final Roots roots;
  private final Path folder;
  private final LineLore lineLore;

  /** A path in the repository that the call is about. */
  private Path subject;

  private @Nullable Path top;

  RootGuard(Roots roots, Path folder, LineLore lineLore) {
    this.roots = roots;
    this.folder = folder;
    this.lineLore = lineLore;
    this.subject = folder;
  }

  /** Returns the real path of the file that the call is about. */
  Path file(String name) {
    checkInside(roots.resolve(folder, name));
    return subject;
  }

  /** Returns a permalink. Only the facade can tell which file it means, so all must be readable. */
  String link(String text) {
    roots.resolve(folder, text); // The facade reads as a path what is not a link.
    if (!isWhole()) {
      throw new LineLoreException(
          ErrorCode.FILE_NOT_FOUND,
          "a permalink could lead outside the folders that this server may read",
          "give its path as file, its line as line and its commit as rev");
    }
    return text;
  }

  /** Returns pathspecs, of which the first chooses the repository. */
  List<String> pathspecs(List<String> pathspecs) {
    checkInside(pathspecs.stream().map(this::place).toList().get(0));
    return pathspecs;
  }

  /** Returns pathspecs that narrow a history; without any, the folder, if the rest is outside. */
  List<String> filters(List<String> pathspecs) {
    pathspecs.forEach(this::place);
    return pathspecs.isEmpty() && !isWhole() ? List.of(".") : pathspecs;
  }

  /** Returns whether a path from the top of the repository is within the roots. */
  boolean admits(String path) {
    return isWhole() || roots.contain(top().resolve(path).normalize());
  }

  /** Refuses a result about a file outside, and takes the lines of such files out of any other. */
  void screen(ObjectNode result) {
    if (isOutside(result)) {
      throw roots.outside("the file");
    }
    withholdContents(result);
  }

  /** Returns an error in the terms of the tools, without what it may tell of a file outside. */
  LineLoreException screen(LineLoreException error) {
    if (error.code() == ErrorCode.NOT_GIT_REPO && error.hint().contains("-C")) {
      return withHint(error, "give as file or cwd a path in a clone under " + roots);
    }
    boolean describesFile =
        error.code() == ErrorCode.INVALID_LINE || error.code() == ErrorCode.BINARY_FILE;
    if (describesFile && !isWhole() && !namesSubject(error)) {
      return new LineLoreException(
          error.code(),
          "the range is wrong, or the file leads outside the folders that this server may read",
          "check line and endLine, and that the file is not a link in that revision");
    }
    boolean guess = error.hint().startsWith("did you mean");
    return guess && !isWhole() ? withHint(error, "check the path's spelling") : error;
  }

  /**
   * Returns where a pathspec starts. git drops a {@code ..} with the name before it, link or not.
   */
  private Path place(String pathspec) {
    Matcher parts = PATHSPEC.matcher(pathspec);
    if (!parts.matches()) {
      throw roots.outside(pathspec);
    }
    List<String> words = List.of(Objects.requireNonNullElse(parts.group(1), "").split(",", -1));
    String signs = Objects.requireNonNullElse(parts.group(2), "");
    if (words.contains("exclude") || signs.contains("!") || signs.contains("^")) {
      return folder;
    }
    Path base = words.contains("top") || signs.contains("/") ? top() : folder;
    roots.resolve(base, base.resolve(parts.group(3)).normalize().toString());
    return roots.resolve(base, parts.group(3));
  }

  private void withholdContents(JsonNode node) {
    if (node instanceof ObjectNode object && isOutside(object)) {
      object.remove(FILE_CONTENTS);
    }
    node.forEach(this::withholdContents);
  }

  private boolean isOutside(ObjectNode object) {
    return object.has("path") && !admits(object.get("path").asText());
  }

  private boolean namesSubject(LineLoreException error) {
    return error
        .getMessage()
        .contains(top().relativize(subject).toString().replace(File.separatorChar, '/'));
  }

  private boolean isWhole() {
    return roots.contain(top());
  }

  private void checkInside(Path path) {
    subject = path;
    top = null;
  }

  private Path top() {
    if (top == null) {
      top =
          Stream.iterate(subject, Objects::nonNull, Path::getParent)
              .filter(path -> Files.exists(path.resolve(".git")))
              .findFirst()
              .or(() -> lineLore.health(Options.builder().offline(true).build()).repository())
              .orElse(folder);
    }
    return top;
  }

  private static LineLoreException withHint(LineLoreException error, String hint) {
    return new LineLoreException(error.code(), error.getMessage(), hint, error);
  }
}
