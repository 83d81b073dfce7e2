package dev.linelore.blame.internal.git.config;

import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.RepositoryLocation;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Decides the conditions of {@code includeIf} for one repository. */
final class IncludeConditions {
  static final String REMOTE_URL = "hasconfig:remote.*.url:";

  private final RepositoryLocation location;
  private final Supplier<Optional<String>> branch;
  private final List<String> remoteUrls;
  private final Environment environment;

  IncludeConditions(
      RepositoryLocation location,
      Supplier<Optional<String>> branch,
      List<String> remoteUrls,
      Environment environment) {
    this.location = location;
    this.branch = branch;
    this.remoteUrls = remoteUrls;
    this.environment = environment;
  }

  /** Returns whether a condition holds, in the given file. An unknown one does not. */
  boolean holds(String condition, Path file) {
    if (condition.startsWith(REMOTE_URL)) {
      String pattern = condition.substring(REMOTE_URL.length());
      return remoteUrls.stream().anyMatch(url -> Glob.matches(pattern, url));
    }
    int colon = condition.indexOf(':');
    String pattern = condition.substring(colon + 1) + (condition.endsWith("/") ? "**" : "");
    return switch (condition.substring(0, colon + 1)) {
      case "gitdir:", "gitdir/i:" ->
          spellingsOfGitDir().anyMatch(glob(condition, pattern, file)::matches);
      case "worktree:", "worktree/i:" ->
          location.workTree().isPresent()
              && glob(condition, pattern, file).matches(slashed(location.root()));
      case "onbranch:" -> branch.get().filter(name -> Glob.matches(pattern, name)).isPresent();
      default -> false;
    };
  }

  /** Git also tries the path as the shell entered it, through symbolic links. */
  private Stream<String> spellingsOfGitDir() {
    Optional<Path> entered =
        environment
            .get("PWD")
            .map(Path::of)
            .filter(folder -> location.gitDir().startsWith(GitFiles.real(folder)))
            .map(folder -> folder.resolve(GitFiles.real(folder).relativize(location.gitDir())));
    return Stream.concat(Stream.of(location.gitDir()), entered.stream())
        .map(IncludeConditions::slashed);
  }

  private Glob glob(String condition, String pattern, Path file) {
    return new Glob(
        anchored(pattern, file), true, condition.startsWith("/i:", condition.indexOf(':') - 2));
  }

  /** A repository's paths are real, so the folders that a pattern starts with are made so. */
  private String anchored(String pattern, Path file) {
    if (pattern.startsWith("./")) {
      return slashed(GitFiles.real(file).resolveSibling("")).replaceAll("[*?\\[\\\\]", "\\\\$0")
          + pattern.substring(1);
    }
    String full = ConfigValues.expandHome(pattern, environment);
    int literal = 0;
    while (literal < full.length() && "*?[".indexOf(full.charAt(literal)) < 0) {
      literal++;
    }
    int slash = full.lastIndexOf('/', literal);
    if (slash <= 0) {
      return slash == 0 ? full : "**/" + full;
    }
    Path start = ConfigValues.path("includeIf", full.substring(0, slash), environment);
    return start.isAbsolute()
        ? slashed(GitFiles.real(start)) + full.substring(slash)
        : "**/" + full;
  }

  private static String slashed(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }
}
