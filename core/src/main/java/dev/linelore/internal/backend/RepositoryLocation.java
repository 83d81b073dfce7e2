package dev.linelore.internal.backend;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Where a repository is, as real paths.
 *
 * @param commonDir the git directory that its worktrees share
 * @param objects the folder in which git stores new objects
 */
public record RepositoryLocation(
    Path gitDir, Path commonDir, Optional<Path> workTree, Path objects, Path index) {
  /** Has the objects and the index in their usual places. */
  public RepositoryLocation(Path gitDir, Path commonDir, Optional<Path> workTree) {
    this(gitDir, commonDir, workTree, commonDir.resolve("objects"), gitDir.resolve("index"));
  }

  /** Returns the folder that paths in the repository start from. */
  public Path root() {
    return workTree.orElse(gitDir);
  }
}
