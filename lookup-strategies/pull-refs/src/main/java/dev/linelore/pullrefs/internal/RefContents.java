package dev.linelore.pullrefs.internal;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.pullrefs.internal.index.Keys;
import dev.linelore.spi.History;
import dev.linelore.spi.LookupRequest;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;

/** Compares a commit with what one pull request's ref holds. It needs no index. */
final class RefContents {
  /** This many commits below a head are tried as the point where the pull request began. */
  private static final int MOST_BASES = 100;

  /** With refs this near on both sides of a number, its own would have been fetched too. */
  private static final int NEAR = 50;

  private final LookupRequest request;
  private final History history;

  RefContents(LookupRequest request) {
    this.request = request;
    this.history = request.history();
  }

  Optional<Commit> head(int number) {
    return history.pullRef(number).flatMap(history::commit);
  }

  /**
   * Returns how much of a commit's change a head proposed: as one of its commits, or as all that it
   * adds to some commit below it. Trying those as bases finds the branch that it was aimed at,
   * whichever that was.
   */
  Optional<MatchKind> matchKind(Commit head, Commit commit) {
    if (head.tree().equals(commit.tree())) {
      return Optional.of(MatchKind.SAME_EDITS);
    }
    Optional<History.Change> change = history.change(commit.id());
    List<String> paths = Changes.paths(change);
    boolean byAuthor = false;
    boolean amended = false;
    var seen = new HashSet<CommitId>();
    var waiting = new ArrayDeque<>(List.of(head));
    while (!waiting.isEmpty() && seen.size() < MOST_BASES && !waiting.element().equals(commit)) {
      Commit below = waiting.remove();
      if (Keys.stamp(below) == Keys.stamp(commit)) {
        return Optional.of(MatchKind.TWIN);
      }
      Optional<History.Change> added = history.change(below.id(), head.id());
      if (Changes.sameEdits(change, added)) {
        return Optional.of(MatchKind.SAME_EDITS);
      }
      amended |= byAuthor && added.filter(whole -> whole.touchesExactly(paths)).isPresent();
      byAuthor |= MatchKind.sameAuthor(below, commit);
      if (!commit.parents().contains(below.id())) {
        below.parents().stream()
            .filter(seen::add)
            .flatMap(id -> history.commit(id).stream())
            .forEach(waiting::add);
      }
    }
    return amended ? Optional.of(MatchKind.AMENDED) : Optional.empty();
  }

  /** Returns whether a number is surely no pull request's. GitLab numbers its issues apart. */
  boolean isIssue(int number) {
    NavigableMap<Integer, CommitId> refs = history.pullRefs();
    return !request.platform().equals(Optional.of("gitlab"))
        && !refs.containsKey(number)
        && !refs.subMap(number - NEAR, number).isEmpty()
        && !refs.subMap(number, number + NEAR).isEmpty();
  }
}
