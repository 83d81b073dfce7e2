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
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Separates what a commit's message says of the commit itself from what it says of its source. */
final class Sources {
  /** A squash lists the lines of all its commits; it is then no copy of any one. */
  private static final int MOST_SOURCES = 4;

  private final MessageReader reader;
  private final Map<CommitId, List<Commit>> sources = new HashMap<>();
  private final Map<CommitId, Attribution> resolved;

  Sources(LookupRequest request, MessageReader reader) {
    this.reader = reader;
    History history = request.history();
    var all = new LinkedHashSet<Commit>();
    for (Commit commit : request.commits()) {
      List<String> ids = CherryPicks.sourcesOf(commit);
      if (!ids.isEmpty() && ids.size() <= MOST_SOURCES) {
        List<Commit> present =
            ids.stream()
                .flatMap(id -> history.resolve(id).flatMap(history::commit).stream())
                .filter(source -> !source.equals(commit))
                .toList();
        sources.put(commit.id(), present);
        all.addAll(present);
      }
    }
    this.resolved = all.isEmpty() ? Map.of() : request.resolve(all);
  }

  /**
   * What a message says.
   *
   * @param landed the pull request that landed this very commit
   * @param source the change that it copies, and that change's pull request
   */
  record Told(Optional<Mention> landed, List<Node> source) {}

  Told of(Commit commit) {
    Mentions mentions = reader.read(commit, 1);
    List<Commit> copied = sources.get(commit.id());
    if (copied != null && mentions.original().isEmpty() && isInherited(commit, mentions, copied)) {
      mentions = new Mentions(Optional.empty(), mentions.landed());
    }
    List<Node> source = copied == null ? List.of() : follow(copied);
    if (mentions.original().isPresent()
        && source.stream().allMatch(node -> node.pullRequest().isEmpty())) {
      source =
          Stream.concat(
                  source.stream(),
                  Stream.of(node(mentions.original().get(), commit, Role.ORIGINAL)))
              .toList();
    }
    return new Told(mentions.landed(), source);
  }

  static Node node(Mention mention, Commit commit, Role role) {
    return Node.builder(Node.Type.PULL_REQUEST, TrackingMethod.MESSAGE)
        .confidence(Confidence.HEURISTIC)
        .commit(commit)
        .pullRequest(mention.pullRequest())
        .role(role)
        .build();
  }

  /** A cherry-pick keeps its source's number, unless it went through a pull request of its own. */
  private boolean isInherited(Commit commit, Mentions mentions, List<Commit> copied) {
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
