package dev.linelore.internal.queries.shortlog;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.Reasons;
import dev.linelore.internal.lookup.Resolution;
import dev.linelore.internal.queries.reasons.ChangeNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The changes of a range that were undone within it, and the reverts that undid them. */
final class Reverts {
  private final Map<String, List<Commit>> entries;
  private final Map<String, Set<String>> revertedBy = new HashMap<>();
  private final Set<String> reverted = new HashSet<>();

  /** Takes the commits of each entry, oldest entry first. */
  Reverts(Map<String, List<Commit>> entries, Map<CommitId, Resolution> answers) {
    this.entries = entries;
    var reverts = new HashMap<String, Map<Commit, String>>();
    var newestFirst = new ArrayList<>(entries.keySet());
    Collections.reverse(newestFirst);
    for (String entry : newestFirst) {
      List<Commit> commits = commitsOf(entry);
      // A revert that was itself reverted undoes nothing, so later entries are settled first.
      if (!reverts.isEmpty() && isUndone(entry, answers, reverts)) {
        reverted.add(entry);
      } else {
        for (Commit commit : commits) {
          if (commit.message().toLowerCase(Locale.ROOT).contains("revert")) {
            ChangeNames.keysIn(commit.message())
                .forEach(
                    key ->
                        reverts.computeIfAbsent(key, absent -> new HashMap<>()).put(commit, entry));
          }
        }
      }
    }
  }

  boolean isReverted(String entry) {
    return reverted.contains(entry);
  }

  /** Returns the reverted entries, and those that do nothing but revert them. */
  Set<String> cancelled() {
    var all = new HashSet<>(reverted);
    for (String entry : reverted) {
      for (String revert : revertedBy.getOrDefault(entry, Set.of())) {
        if (work(revert)
            .allMatch(commit -> commit.subject().matches("(?i).*\\b(revert|reapply).*"))) {
          all.add(revert);
        }
      }
    }
    return all;
  }

  /** An entry is undone if each of its commits is: by its own id, its merge's or its number. */
  private boolean isUndone(
      String entry, Map<CommitId, Resolution> answers, Map<String, Map<Commit, String>> reverts) {
    var by = new HashSet<String>();
    for (Commit commit : work(entry).toList()) {
      var names = new ChangeNames(commit, Objects.requireNonNull(answers.get(commit.id())));
      List<String> found =
          names.keys().stream()
              .flatMap(key -> reverts.getOrDefault(key, Map.of()).entrySet().stream())
              .filter(
                  revert ->
                      names
                          .relationOf(revert.getKey())
                          .equals(Optional.of(Reasons.FollowUp.Relation.REVERTS)))
              .map(Map.Entry::getValue)
              .toList();
      if (found.isEmpty()) {
        return false;
      }
      by.addAll(found);
    }
    revertedBy.put(entry, by);
    return !by.isEmpty();
  }

  private Stream<Commit> work(String entry) {
    return commitsOf(entry).stream().filter(commit -> commit.parents().size() < 2);
  }

  private List<Commit> commitsOf(String entry) {
    return Objects.requireNonNull(entries.get(entry));
  }
}
