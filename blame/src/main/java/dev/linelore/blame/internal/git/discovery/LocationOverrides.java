package dev.linelore.blame.internal.git.discovery;

import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.RepositoryLocation;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The parts of a repository that variables put elsewhere, as git does for a hook.
 *
 * @param index as given, since git takes a relative one from the top of the work tree
 */
record LocationOverrides(Optional<Path> common, Optional<Path> objects, Optional<String> index) {
  static final LocationOverrides NONE =
      new LocationOverrides(Optional.empty(), Optional.empty(), Optional.empty());

  static LocationOverrides of(Environment environment, Path directory) {
    return new LocationOverrides(
        path(environment, "GIT_COMMON_DIR", directory),
        path(environment, "GIT_OBJECT_DIRECTORY", directory),
        environment.get("GIT_INDEX_FILE"));
  }

  /** Returns the real path that a variable gives, if it is set. */
  static Optional<Path> path(Environment environment, String variable, Path directory) {
    Optional<String> value = environment.get(variable);
    return value.isEmpty()
        ? Optional.empty()
        : Optional.of(GitFiles.real(directory.resolve(value.get())));
  }

  boolean isEmpty() {
    return common.isEmpty() && objects.isEmpty() && index.isEmpty();
  }

  /** Also takes the work tree that a variable gives, if any. */
  RepositoryLocation applyTo(RepositoryLocation usual, Optional<Path> namedWorkTree) {
    Optional<Path> workTree = namedWorkTree.or(usual::workTree);
    return new RepositoryLocation(
        usual.gitDir(),
        usual.commonDir(),
        workTree,
        objects.orElse(usual.objects()),
        indexOf(usual, workTree.orElse(usual.gitDir())),
        usual.objectFormat(),
        usual.refs());
  }

  /** A hook that changes to another repository still carries the index of its own. */
  private Path indexOf(RepositoryLocation usual, Path root) {
    if (index.isEmpty()) {
      return usual.index();
    }
    Path file = GitFiles.real(root.resolve(index.get()));
    Path folder = file.resolveSibling("");
    boolean foreign = !folder.equals(usual.gitDir()) && GitDirectory.at(folder, NONE) != null;
    return foreign || !folder.toFile().isDirectory() ? usual.index() : file;
  }
}
