package dev.linelore.pullrefs.internal;

import dev.linelore.api.Commit;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Chooses among merged pull requests that hold one change. Each rule breaks the ties of the last.
 */
final class Ranking {
  private Ranking() {}

  /** Returns the likeliest candidates, one for each pull request. */
  static List<Candidate> best(List<Candidate> candidates, Commit commit, Set<Integer> closed) {
    Comparator<Candidate> order =
        Comparator.comparing((Candidate candidate) -> candidate.matchKind().basis)
            .thenComparing(candidate -> !closed.contains(candidate.number()))
            .thenComparing(Candidate::matchKind)
            .thenComparing(candidate -> candidate.patchId().isEmpty())
            // Of stacked pull requests, the one that ends soonest after the twin owns it.
            .thenComparingInt(Candidate::after)
            .thenComparing(
                candidate ->
                    candidate.twin().filter(twin -> twin.tree().equals(commit.tree())).isEmpty())
            .thenComparing(
                candidate ->
                    candidate
                        .twin()
                        .filter(twin -> twin.message().equals(commit.message()))
                        .isEmpty());
    Optional<Candidate> first = candidates.stream().min(order);
    var numbers = new HashSet<Integer>();
    return candidates.stream()
        .filter(
            candidate ->
                order.compare(candidate, first.orElseThrow()) == 0
                    && numbers.add(candidate.number()))
        .toList();
  }
}
