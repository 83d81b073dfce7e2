package dev.linelore.ancestry.internal.graph;

import dev.linelore.api.CommitId;
import java.util.List;

/**
 * How a commit came to be on a branch.
 *
 * @param line the branch's own line
 * @param merges innermost first; none if it is on that line
 */
public record Route(String branch, FirstParents line, List<Merge> merges) {
  /** Returns the position on the line at which a commit with this route arrived. */
  public int arrivalOf(CommitId commit) {
    return line.positionNear(merges.isEmpty() ? commit : merges.get(merges.size() - 1).id());
  }
}
