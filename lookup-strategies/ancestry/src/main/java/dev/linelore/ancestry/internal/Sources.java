package dev.linelore.ancestry.internal;

import dev.linelore.ancestry.internal.message.CherryPicks;
import dev.linelore.ancestry.internal.message.Mention;
import dev.linelore.ancestry.internal.message.Mentions;
import dev.linelore.ancestry.internal.message.MessageReader;
import dev.linelore.api.Attribution;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.Confidence;
import dev.linelore.api.Node;
import dev.linelore.api.Role;
import dev.linelore.api.TrackingMethod;
import dev.linelore.spi.Finding;
import dev.linelore.spi.History;
import dev.linelore.spi.LookupRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Separates what a commit's message says of the commit itself from what it says of its source. */
final class Sources {
  /** A squash lists the lines of all its commits; it is then no copy of any one. */
  private static final int MOST_SOURCES = 4;

  private final MessageReader reader;
  private final Map<CommitId, List<Commit>> sources = new HashMap<>();
  private final Map<CommitId, Attribution> resolved;

  /** Finds and resolves the sources of the request's commits, in one batch. */
  Sources(LookupRequest request, MessageReader reader, Optional<UnmarkedPicks> picks) {
    this.reader = reader;
    History history = request.history();
    for (Commit commit : request.commits()) {
      List<String> ids = CherryPicks.sourcesOf(commit);
      if (ids.isEmpty()) {
        picks
            .flatMap(
                search ->
                    reader.read(commit, 1).landed().flatMap(mention -> search.originalOf(commit)))
            .ifPresent(original -> sources.put(commit.id(), List.of(original)));
      } else if (ids.size() <= MOST_SOURCES) {
        sources.put(
            commit.id(),
            ids.stream()
                .flatMap(id -> history.resolve(id).flatMap(history::commit).stream())
                .filter(source -> !source.equals(commit))
                .toList());
      }
    }
    List<Commit> all = sources.values().stream().flatMap(List::stream).distinct().toList();
    this.resolved = all.isEmpty() ? Map.of() : request.resolve(all);
  }

  /**
   * What a message says.
   *
   * @param landed the pull request that landed this very commit
   * @param source the change that it copies, and that change's pull request
   */
  record OwnMessage(Optional<Mention> landed, List<Node> source) {}

  /** Reads a commit's message, given a test of whether an original's number can be ours. */
  OwnMessage of(Commit commit, Predicate<Mention> mayBeOurs) {
    Mentions mentions = reader.read(commit, 1);
    List<Commit> copied = sources.get(commit.id());
    if (copied != null
        && mentions.original().isEmpty()
        && keepsSourcesNumber(commit, mentions, copied)) {
      // Where the source is here, resolving it has said whose that number is.
      boolean unresolved = copied.stream().noneMatch(source -> resolved.containsKey(source.id()));
      mentions = new Mentions(Optional.empty(), mentions.landed().filter(mention -> unresolved));
    }
    var source = new ArrayList<>(copied == null ? List.of() : follow(copied));
    if (source.stream().allMatch(node -> node.pullRequest().isEmpty())) {
      mentions
          .original()
          .filter(mayBeOurs)
          .ifPresent(original -> source.add(node(original, commit, Role.ORIGINAL)));
    }
    return new OwnMessage(mentions.landed(), source);
  }

  static Node node(Mention mention, Commit commit, Role role) {
    return Node.builder(Node.Type.PULL_REQUEST, TrackingMethod.MESSAGE)
        .confidence(Confidence.HEURISTIC)
        .unconfirmed(role == Role.CARRIED && mention.doubtful())
        .commit(commit)
        .pullRequest(mention.pullRequest())
        .role(role)
        .build();
  }

  /** A cherry-pick keeps its source's number, unless it went through a pull request of its own. */
  private boolean keepsSourcesNumber(Commit commit, Mentions mentions, List<Commit> copied) {
    if (copied.isEmpty()) {
      return !MessageReader.isCommittedByForge(commit);
    }
    Optional<Integer> number = mentions.landed().map(Mention::number);
    return copied.stream()
        .anyMatch(source -> reader.read(source, 1).landed().map(Mention::number).equals(number));
  }

  /** Follows the oldest source that has a pull request, else just names the oldest. */
  private List<Node> follow(List<Commit> copied) {
    for (Commit source : copied) {
      Attribution attribution = resolved.get(source.id());
      if (attribution != null && attribution.pullRequest().isPresent()) {
        return Finding.undecided().source(copy(source), attribution).build().source();
      }
    }
    return copied.isEmpty() ? List.of() : List.of(copy(copied.get(0)));
  }

  private static Node copy(Commit source) {
    return Node.builder(Node.Type.REBASED_COMMIT, TrackingMethod.CHERRY_PICK)
        .commit(source)
        .note("cherry-picked from here")
        .build();
  }
}
