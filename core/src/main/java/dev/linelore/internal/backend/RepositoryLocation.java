package dev.linelore.internal.backend;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Where a repository is, as real paths, and in which formats it is stored.
 *
 * @param commonDir the git directory that its worktrees share
 * @param objects the folder in which git stores new objects
 */
public record RepositoryLocation(
    Path gitDir,
    Path commonDir,
    Optional<Path> workTree,
    Path objects,
    Path index,
    ObjectFormat objectFormat,
    RefLocation refs) {

  /** Returns the folder that paths in the repository start from. */
  public Path root() {
    return workTree.orElse(gitDir);
  }

  /**
   * Where refs are stored. Unless they were moved, the folders are the git directories.
   *
   * @param own holds this worktree's own refs, such as HEAD
   * @param shared holds all the others
   */
  public record RefLocation(boolean reftable, Path own, Path shared) {}
}
