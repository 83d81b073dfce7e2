package dev.linelore.internal.backend;

import dev.linelore.api.CommitId;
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

  /** Returns this repository with a work tree that another program has put at a commit. */
  public RepositoryLocation checkedOut(Path folder, CommitId commit) {
    return new RepositoryLocation(
        gitDir,
        commonDir,
        Optional.of(folder),
        objects,
        index,
        objectFormat,
        new RefLocation(refs.reftable(), refs.own(), refs.shared(), Optional.of(commit)));
  }

  /**
   * Where refs are stored. Unless they were moved, the folders are the git directories.
   *
   * @param own holds this worktree's own refs, such as HEAD
   * @param shared holds all the others
   * @param head stands in for HEAD and the index, in a work tree that git does not manage
   */
  public record RefLocation(boolean reftable, Path own, Path shared, Optional<CommitId> head) {
    public RefLocation(boolean reftable, Path own, Path shared) {
      this(reftable, own, shared, Optional.empty());
    }
  }
}
