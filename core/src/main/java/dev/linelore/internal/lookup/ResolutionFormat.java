package dev.linelore.internal.lookup;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.Confidence;
import dev.linelore.api.Node;
import dev.linelore.api.Outcome;
import dev.linelore.api.Role;
import dev.linelore.api.TrackingMethod;
import dev.linelore.internal.cache.format.Packer;
import dev.linelore.internal.cache.format.PullRequestFormat;
import dev.linelore.internal.cache.format.Unpacker;
import dev.linelore.spi.History;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A resolution as the cache keeps it. Commits are kept by id, and read again from the repository.
 */
final class ResolutionFormat {
  private ResolutionFormat() {}

  static void write(ChainResult result, Packer out) {
    Resolution resolution = result.resolution();
    out.optional(result.referredTo()).optional(resolution.hint());
    out.constant(resolution.outcome())
        .optional(resolution.explanation())
        .number(resolution.nodes().size());
    for (Node node : resolution.nodes()) {
      out.constant(node.type())
          .text(node.method().id())
          .constant(node.confidence())
          .flag(node.unconfirmed());
      out.optional(node.commit().map(Commit::id))
          .optional(node.role())
          .optional(node.note())
          .optional(node.patchId());
      out.flag(node.pullRequest().isPresent());
      node.pullRequest().ifPresent(pullRequest -> PullRequestFormat.write(pullRequest, out));
    }
  }

  /** Returns nothing if a commit that the resolution names is gone. */
  static Optional<ChainResult> read(Unpacker in, History history) {
    Optional<String> referredTo = in.optional();
    Optional<String> hint = in.optional();
    Outcome outcome = Outcome.valueOf(in.text());
    Optional<String> explanation = in.optional();
    var nodes = new ArrayList<Node>();
    for (long left = in.number(); left > 0; left--) {
      Node.Builder node =
          Node.builder(Node.Type.valueOf(in.text()), TrackingMethod.of(in.text()))
              .confidence(Confidence.valueOf(in.text()))
              .unconfirmed(in.flag());
      Optional<CommitId> id = in.optional().map(CommitId::of);
      Optional<Commit> commit = id.flatMap(history::commit);
      if (id.isPresent() && commit.isEmpty()) {
        return Optional.empty();
      }
      node.commit(commit.orElse(null))
          .role(in.optional().map(Role::valueOf).orElse(null))
          .note(in.optional().orElse(null))
          .patchId(in.optional().orElse(null))
          .pullRequest(in.flag() ? PullRequestFormat.read(in) : null);
      nodes.add(node.build());
    }
    return Optional.of(
        new ChainResult(
            new Resolution(outcome, List.copyOf(nodes), explanation, hint), referredTo));
  }
}
