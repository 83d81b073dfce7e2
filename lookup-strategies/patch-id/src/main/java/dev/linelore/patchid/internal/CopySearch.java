package dev.linelore.patchid.internal;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import dev.linelore.spi.LookupRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks for earlier copies of commits among the newest commits of each branch. */
final class CopySearch {
  private final LookupRequest request;
  private final History history;
  private final int window;
  private final Map<CommitId, Optional<History.Change>> changes = new HashMap<>();
  private @Nullable List<Window.Entry> candidates;

  CopySearch(LookupRequest request, int window) {
    this.request = request;
    this.history = request.history();
    this.window = window;
  }

  /** Returns the copies, oldest first. A later one would be a backport of this commit. */
  List<Copy> copiesOf(Commit commit) {
    long time = commit.committer().time().toEpochSecond();
    List<Window.Entry> earlier =
        candidates().stream()
            .filter(entry -> entry.time() <= time && !entry.id().equals(commit.id()))
            .toList();
    History.Change change =
        earlier.isEmpty() || commit.parents().size() != 1
            ? null
            : history.change(commit.id()).orElse(null);
    List<String> paths = change == null ? List.of() : change.paths().orElse(List.of());
    if (change == null || paths.isEmpty()) {
      return List.of();
    }
    var copies = new ArrayList<Copy>();
    for (Window.Entry entry : earlier) {
      History.Change other = changes.computeIfAbsent(entry.id(), history::change).orElse(null);
      if (other != null && touches(other, paths)) {
        Commit candidate = history.commit(entry.id()).orElseThrow();
        change
            .patch()
            .filter(
                patch ->
                    patch.weight() > 0
                        && patch.provesCopy(commit, candidate)
                        && other.patch().map(History.Patch::id).equals(Optional.of(patch.id())))
            .ifPresent(patch -> copies.add(new Copy(candidate, patch.id())));
      }
    }
    return copies;
  }

  /** For one commit it pays to give up early; for many, to read each candidate's paths once. */
  private boolean touches(History.Change change, List<String> paths) {
    return request.commits().size() == 1
        ? change.touchesExactly(paths)
        : change.paths().equals(Optional.of(paths));
  }

  private List<Window.Entry> candidates() {
    if (candidates == null) {
      candidates = Window.of(history, window);
    }
    return candidates;
  }
}
