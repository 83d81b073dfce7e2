package dev.linelore.pullrefs.internal;

import dev.linelore.api.Commit;
import dev.linelore.pullrefs.internal.index.Keys;
import dev.linelore.pullrefs.internal.index.Proposed;
import dev.linelore.pullrefs.internal.index.Pull;
import dev.linelore.pullrefs.internal.index.PullRefIndex;
import dev.linelore.spi.Basis;
import dev.linelore.spi.History;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;

/** Collects the pull requests that hold something like one commit, and that came before it. */
final class Candidates {

  /** Of the commits that change the same files, such as a changelog, this many are diffed. */
  private static final int MOST_DIFFED = 40;

  private final History history;
  private final PullRefIndex index;
  private final Changes changes;
  private final Commit commit;
  private final long time;
  private final Optional<History.Change> change;
  private final Set<Integer> closed;
  private final List<Candidate> found = new ArrayList<>();

  private Candidates(
      History history, PullRefIndex index, Changes changes, Commit commit, Set<Integer> closed) {
    this.history = history;
    this.index = index;
    this.changes = changes;
    this.commit = commit;
    this.closed = closed;
    this.time = commit.committer().time().toEpochSecond();
    this.change = changes.of(commit.id());
  }

  /** Finds a commit's candidates, given the numbers that its message says it closes. */
  static List<Candidate> of(
      History history, PullRefIndex index, Changes changes, Commit commit, Set<Integer> closed) {
    var search = new Candidates(history, index, changes, commit, closed);
    search.addByStamp();
    if (search.found.stream()
        .noneMatch(
            candidate -> candidate.matchKind() == MatchKind.TWIN && candidate.after() == 0)) {
      search.addByPaths();
    }
    search.addClosed();
    return search.found;
  }

  private void addByStamp() {
    for (Proposed proposed : index.withStamp(Keys.stamp(commit))) {
      earlier(proposed)
          .ifPresent(
              twin -> {
                Optional<History.Change> theirs = changes.of(twin.id());
                if (hasSameEdits(theirs)) {
                  add(proposed, twin, MatchKind.TWIN);
                } else if (twin.subject().equals(commit.subject())) {
                  add(proposed, twin, MatchKind.AMENDED);
                } else if (Changes.overlap(change, theirs)) {
                  add(proposed, twin, MatchKind.REWRITTEN);
                }
              });
    }
  }

  private void addByPaths() {
    long paths = Keys.paths(Changes.paths(change));
    for (Proposed proposed : newest(index.withPaths(paths), Proposed::time)) {
      earlier(proposed)
          .filter(twin -> Keys.stamp(twin) != Keys.stamp(commit))
          .ifPresent(
              twin -> {
                if (hasSameEdits(changes.of(twin.id())) && provesCopy(twin)) {
                  add(proposed, twin, MatchKind.SAME_EDITS);
                }
              });
    }
    for (Pull pull : newest(index.pullsWithPaths(paths), Pull::time)) {
      if (hasSameEdits(changes.of(pull))
          && history.commit(pull.head()).filter(this::provesCopy).isPresent()) {
        addWhole(pull, MatchKind.SAME_EDITS);
      }
    }
  }

  /** {@code Closes #N} mostly names an issue, or a pull request that this commit made needless. */
  private void addClosed() {
    for (int number : closed) {
      index
          .numbered(number)
          .filter(pull -> pull.time() <= time)
          .ifPresent(
              pull -> {
                Optional<History.Change> whole = changes.of(pull);
                if (hasSameEdits(whole)) {
                  addWhole(pull, MatchKind.SAME_EDITS);
                } else if (Changes.overlap(change, whole)
                    && history.commit(pull.head()).filter(this::isCredited).isPresent()) {
                  addWhole(pull, MatchKind.NAMED);
                }
              });
    }
  }

  private boolean isCredited(Commit head) {
    return MatchKind.sameAuthor(commit, head)
        || commit.body().contains("<" + head.author().email() + ">");
  }

  private boolean provesCopy(Commit other) {
    return Changes.patch(change).filter(patch -> patch.provesCopy(commit, other)).isPresent();
  }

  /** A twin that was committed after the commit is a later copy, such as a backport. */
  private Optional<Commit> earlier(Proposed proposed) {
    return proposed.time() > time || proposed.id().equals(commit.id())
        ? Optional.empty()
        : history.commit(proposed.id());
  }

  private <T> List<T> newest(List<T> all, ToLongFunction<T> timeOf) {
    return all.stream()
        .filter(each -> timeOf.applyAsLong(each) <= time)
        .sorted(Comparator.comparingLong(timeOf).reversed())
        .limit(MOST_DIFFED)
        .toList();
  }

  private boolean hasSameEdits(Optional<History.Change> other) {
    return Changes.sameEdits(change, other);
  }

  private void add(Proposed proposed, Commit twin, MatchKind matchKind) {
    Optional<String> patchId =
        matchKind.basis == Basis.SAME_CHANGE ? sharedId(changes.of(twin.id())) : Optional.empty();
    for (PullRefIndex.Holder holder : index.holdersOf(proposed)) {
      found.add(
          new Candidate(holder.pull(), matchKind, Optional.of(twin), holder.after(), patchId));
    }
  }

  private void addWhole(Pull pull, MatchKind matchKind) {
    found.add(new Candidate(pull, matchKind, Optional.empty(), 0, Optional.empty()));
  }

  private Optional<String> sharedId(Optional<History.Change> other) {
    return Changes.patch(change)
        .map(History.Patch::id)
        .filter(id -> Changes.patch(other).map(History.Patch::id).equals(Optional.of(id)));
  }
}
