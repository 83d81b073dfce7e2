package dev.linelore.ancestry.internal;

import dev.linelore.ancestry.internal.message.Mention;
import dev.linelore.ancestry.internal.message.MessageReader;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Judges a {@code (#N)} that a person may have typed, by the commits before it. Where pull requests
 * are squashed, most subjects end so, each in its own number. Where few do, it is an issue's.
 */
final class SuffixHabit {
  private static final int NEIGHBOURS = 30;
  private static final int FEWEST_WITH_SUFFIX = 3;

  private final History history;
  private final MessageReader reader;
  private final Map<CommitId, Optional<Mention>> mentions = new HashMap<>();

  SuffixHabit(History history, MessageReader reader) {
    this.history = history;
    this.reader = reader;
  }

  boolean suggestsIssue(Commit commit, int number) {
    int withNumber = 0;
    List<CommitId> parents = commit.parents();
    for (int seen = 0; seen < NEIGHBOURS; seen++) {
      Commit before = parents.isEmpty() ? null : history.commit(parents.get(0)).orElse(null);
      if (before == null) {
        return false;
      }
      Optional<Mention> mention =
          mentions.computeIfAbsent(before.id(), id -> reader.read(before, 1).landed());
      if (mention.isPresent() && mention.get().number() == number) {
        return true;
      }
      withNumber += mention.isPresent() && before.parents().size() == 1 ? 1 : 0;
      parents = before.parents();
    }
    return withNumber < FEWEST_WITH_SUFFIX && !looksSquashed(commit);
  }

  /**
   * Some forges sign a squash as whoever pressed the button, at the very time that it is authored.
   */
  private static boolean looksSquashed(Commit commit) {
    return commit.committer().time().isEqual(commit.author().time())
        && !commit.committer().name().equals(commit.author().name());
  }
}
