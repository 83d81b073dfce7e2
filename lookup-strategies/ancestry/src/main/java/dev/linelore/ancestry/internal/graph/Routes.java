package dev.linelore.ancestry.internal.graph;

import dev.linelore.api.CommitId;
import dev.linelore.spi.LookupRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Finds how commits came to be on one branch. */
public final class Routes {
  private Routes() {}

  /**
   * Returns the route of each commit that the branch contains.
   *
   * @param isBackMerge tells a merge of this branch into a topic, which introduces nothing
   */
  public static Map<CommitId, Route> onto(
      String name,
      CommitId tip,
      List<CommitId> commits,
      LookupRequest request,
      Predicate<CommitId> isBackMerge) {
    var slice = new Slice(request, tip, commits);
    MergeIndex index = MergeIndex.of(request.history(), slice, isBackMerge);
    FirstParents line = index.ownLine();
    var routes = new HashMap<CommitId, Route>();
    for (CommitId commit : commits) {
      slice
          .find(commit)
          .flatMap(index::mergesOf)
          .ifPresent(
              merges -> {
                merges.removeIf(merge -> isBackMerge.test(merge.id()));
                routes.put(commit, new Route(name, line, merges));
              });
    }
    return routes;
  }

  /** Splits commits into groups that a walk can stop early for. */
  public static List<List<CommitId>> inBoundedGroups(List<CommitId> commits) {
    var groups = new ArrayList<List<CommitId>>();
    for (int from = 0; from < commits.size(); from += Slice.MOST_TOLD_APART) {
      groups.add(commits.subList(from, Math.min(commits.size(), from + Slice.MOST_TOLD_APART)));
    }
    return groups;
  }
}
