package dev.linelore.pullrefs.internal;

import dev.linelore.api.CommitId;
import dev.linelore.pullrefs.internal.index.Pull;
import dev.linelore.spi.History;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The paths and patches of commits and of whole pull requests, each read once. */
final class Changes {
  private final History history;
  private final Map<List<CommitId>, Optional<History.Change>> known = new HashMap<>();

  Changes(History history) {
    this.history = history;
  }

  Optional<History.Change> of(CommitId commit) {
    return known.computeIfAbsent(List.of(commit), key -> history.change(commit));
  }

  Optional<History.Change> of(Pull pull) {
    return known.computeIfAbsent(
        List.of(pull.base(), pull.head()), key -> history.change(pull.base(), pull.head()));
  }

  static List<String> paths(Optional<History.Change> change) {
    return change.flatMap(History.Change::paths).orElse(List.of());
  }

  static boolean overlap(Optional<History.Change> one, Optional<History.Change> other) {
    return !Collections.disjoint(new HashSet<>(paths(one)), paths(other));
  }

  static Optional<History.Patch> patch(Optional<History.Change> change) {
    return change.flatMap(History.Change::patch);
  }

  /** Returns whether two changes add and remove the same lines in the same files. */
  static boolean sameEdits(Optional<History.Change> one, Optional<History.Change> other) {
    List<String> paths = paths(one);
    return !paths.isEmpty()
        && other.filter(change -> change.touchesExactly(paths)).isPresent()
        && patch(one).isPresent()
        && patch(one).map(History.Patch::editId).equals(patch(other).map(History.Patch::editId));
  }
}
