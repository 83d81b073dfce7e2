package dev.linelore.pullrefs.internal;

import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The pull requests by their heads. All refs are read when it is first asked. */
final class Heads {
  private final History history;
  private final Map<CommitId, Integer> numbers = new HashMap<>();
  private final Set<CommitId> shared = new HashSet<>();

  Heads(History history) {
    this.history = history;
  }

  /** Returns the pull request that ends at a commit, if exactly one does. */
  Optional<Integer> pullEndingAt(CommitId commit) {
    if (numbers.isEmpty()) {
      history
          .pullRefs()
          .forEach(
              (number, head) -> {
                if (numbers.put(head, number) != null) {
                  shared.add(head);
                }
              });
    }
    return shared.contains(commit) ? Optional.empty() : Optional.ofNullable(numbers.get(commit));
  }
}
