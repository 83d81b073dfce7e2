package dev.linelore.internal.backend;

import dev.linelore.api.CommitId;
import java.util.Optional;

/**
 * The two states of the files that a change lies between.
 *
 * @param base the old side; with {@link Target#WORK_TREE_FROM_INDEX}, the commit below the index
 * @param commit the new side, if the target is a commit
 */
public record DiffSides(CommitId base, Target target, Optional<CommitId> commit) {
  /** What the new side is. */
  public enum Target {
    COMMIT,
    INDEX,
    WORK_TREE,
    WORK_TREE_FROM_INDEX
  }
}
