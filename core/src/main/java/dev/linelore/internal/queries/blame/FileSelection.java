package dev.linelore.internal.queries.blame;

import dev.linelore.api.Attempt;
import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.Pathspec;
import dev.linelore.internal.backend.RepositoryLocation;
import dev.linelore.internal.session.Session;
import dev.linelore.internal.session.Sessions;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that a request means, and the repository that has them. */
record FileSelection(RepositoryLocation repository, Path directory, List<String> patterns) {

  /** Finds the repository from the first plain pathspec, else from the directory. */
  static FileSelection of(List<String> patterns, Sessions sessions) {
    if (patterns.isEmpty()) {
      throw new LineLoreException(
          ErrorCode.INVALID_OPTION,
          "no files were named",
          "name a file or a folder, or . for all files here");
    }
    Path directory = sessions.directory();
    Path start =
        patterns.stream().findFirst().flatMap(first -> asPath(directory, first)).orElse(directory);
    RepositoryLocation repository = sessions.locate(start);
    boolean here =
        Attempt.of(() -> sessions.locate(directory).gitDir())
            .value()
            .equals(Optional.of(repository.gitDir()));
    return new FileSelection(
        repository,
        directory,
        here
            ? patterns
            : patterns.stream()
                .map(pattern -> asPath(directory, pattern).map(Path::toString).orElse(pattern))
                .toList());
  }

  /** Returns the tracked files, in git's order. A pattern that adds none gets a warning. */
  List<String> paths(Session session, Optional<CommitId> revision) {
    LineTracker lines = session.repository().lines();
    Pathspec pathspec = lines.pathspec(directory, patterns);
    List<String> tracked = lines.trackedFiles(revision);
    List<String> paths = tracked.stream().filter(pathspec::matches).toList();
    List<String> unmatched = pathspec.unmatched(tracked);
    if (paths.isEmpty()) {
      throw nothingIn(unmatched.isEmpty() ? patterns : unmatched, lines, revision);
    }
    unmatched.forEach(
        pattern -> session.query().warn(noMatch(List.of(pattern)) + ", so it was skipped"));
    return paths;
  }

  /** A plain name that is absent gets the reader's own hint: a spelling, or that it was removed. */
  private LineLoreException nothingIn(
      List<String> unmatched, LineTracker lines, Optional<CommitId> revision) {
    Matcher place = Pattern.compile("(.+):(\\d[-+,\\d]*)").matcher(unmatched.get(0));
    if (place.matches() && asPath(directory, place.group(1)).filter(Files::exists).isPresent()) {
      return new LineLoreException(
          ErrorCode.FILE_NOT_FOUND,
          noMatch(unmatched),
          "blame takes lines apart from the file: " + place.group(1) + " -L " + place.group(2));
    }
    return asPath(directory, unmatched.get(0))
        .filter(
            path ->
                unmatched.get(0).chars().noneMatch(c -> "*?[".indexOf(c) >= 0)
                    && !Files.exists(path))
        .flatMap(path -> Attempt.of(() -> lines.read(path, revision, Optional.empty())).error())
        .orElseGet(
            () ->
                new LineLoreException(
                    ErrorCode.FILE_NOT_FOUND,
                    noMatch(unmatched),
                    "`git ls-files` lists the tracked files; an untracked or ignored one has no history"));
  }

  private static String noMatch(List<String> patterns) {
    return "no tracked file matches '" + String.join("' '", patterns) + "'";
  }

  /** Returns nothing for a pattern with magic, or with characters that no path may have here. */
  private static Optional<Path> asPath(Path directory, String pattern) {
    try {
      return pattern.startsWith(":") ? Optional.empty() : Optional.of(directory.resolve(pattern));
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }
}
