package dev.linelore.internal.git;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Where a repository is, as real paths.
 *
 * @param commonDir the git directory that its worktrees share
 */
public record RepositoryLocation(Path gitDir, Path commonDir, Optional<Path> workTree) {
  /** Returns the folder that paths in the repository start from. */
  public Path root() {
    return workTree.orElse(gitDir);
  }
}
