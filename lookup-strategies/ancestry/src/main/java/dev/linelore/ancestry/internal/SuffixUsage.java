package dev.linelore.ancestry.internal;

import dev.linelore.ancestry.internal.message.Mention;
import dev.linelore.ancestry.internal.message.MessageReader;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Judges a {@code (#N)} that a person may have typed, by the commits before it. Where pull requests
 * are squashed, most subjects end so, each in its own number. Where few do, it is an issue's.
 */
final class SuffixUsage {
  private static final int NEIGHBOURS = 30;
  private static final int FEWEST_WITH_SUFFIX = 3;
  private static final int FEWEST_REBASED = 4;

  private final History history;
  private final MessageReader reader;
  private final Map<CommitId, Optional<Mention>> mentions = new HashMap<>();

  SuffixUsage(History history, MessageReader reader) {
    this.history = history;
    this.reader = reader;
  }

  boolean suggestsIssue(Commit commit, int number) {
    Neighbours before = neighboursOf(commit);
    return before.numbers().contains(number)
        || (before.complete() && before.squashes() < FEWEST_WITH_SUFFIX && !looksSquashed(commit));
  }

  boolean suggestsSquash(Commit commit, int number) {
    Neighbours before = neighboursOf(commit);
    return !before.numbers().contains(number) && before.squashes() >= FEWEST_WITH_SUFFIX;
  }

  /** Returns whether a commit is one of many squashes whose branch somebody then rebased. */
  boolean suggestsRebasedSquash(Commit commit, int number) {
    Neighbours before = neighboursOf(commit);
    return !before.numbers().contains(number) && before.rebased() >= FEWEST_REBASED;
  }

  /**
   * What the commits before one say.
   *
   * @param rebased how many have a number of their own, and a committer who is not their author
   * @param complete whether history has as many as were sought
   */
  private record Neighbours(Set<Integer> numbers, int squashes, int rebased, boolean complete) {}

  private Neighbours neighboursOf(Commit commit) {
    var numbers = new HashSet<Integer>();
    int squashes = 0;
    int rebased = 0;
    List<CommitId> parents = commit.parents();
    for (int seen = 0; seen < NEIGHBOURS; seen++) {
      Commit before = parents.isEmpty() ? null : history.commit(parents.get(0)).orElse(null);
      if (before == null) {
        return new Neighbours(numbers, squashes, rebased, false);
      }
      Optional<Mention> mention =
          mentions.computeIfAbsent(before.id(), id -> reader.read(before, 1).landed());
      mention.map(Mention::number).ifPresent(numbers::add);
      squashes += mention.isPresent() && before.parents().size() == 1 ? 1 : 0;
      rebased +=
          mention.filter(Mention::doubtful).isPresent()
                  && !before.author().name().equals(before.committer().name())
              ? 1
              : 0;
      parents = before.parents();
    }
    return new Neighbours(numbers, squashes, rebased, true);
  }

  /**
   * Some forges sign a squash as whoever pressed the button, at the very time that it is authored.
   */
  private static boolean looksSquashed(Commit commit) {
    return commit.committer().time().isEqual(commit.author().time())
        && !commit.committer().name().equals(commit.author().name());
  }
}
