package dev.linelore.internal.cache.format;

import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import java.net.URI;
import java.time.Instant;

/**
 * A pull request as the cache keeps it. The first value has the number in its lower 32 bits, and in
 * its upper 32 the second at which the pull request was opened, or zero. Releases that know no such
 * time read only the lower bits, so all can share one cache.
 */
public final class PullRequestFormat {
  private PullRequestFormat() {}

  public static void write(PullRequest pullRequest, Packer out) {
    long opened =
        pullRequest
            .createdAt()
            .map(Instant::getEpochSecond)
            .filter(second -> second >>> Integer.SIZE == 0)
            .orElse(0L);
    out.number(opened << Integer.SIZE | Integer.toUnsignedLong(pullRequest.number()))
        .optional(pullRequest.project())
        .optional(pullRequest.title())
        .optional(pullRequest.url())
        .optional(pullRequest.state())
        .time(pullRequest.mergedAt())
        .optional(pullRequest.author())
        .optional(pullRequest.description())
        .optional(pullRequest.baseBranch())
        .optional(pullRequest.head())
        .optional(pullRequest.mergeCommit());
  }

  public static PullRequest read(Unpacker in) {
    long first = in.number();
    long opened = first >>> Integer.SIZE;
    return PullRequest.numbered((int) first)
        .createdAt(opened == 0 ? null : Instant.ofEpochSecond(opened))
        .project(in.optional().orElse(null))
        .title(in.optional().orElse(null))
        .url(in.optional().map(URI::create).orElse(null))
        .state(in.optional().map(PullRequest.State::valueOf).orElse(null))
        .mergedAt(in.time().orElse(null))
        .author(in.optional().orElse(null))
        .description(in.optional().orElse(null))
        .baseBranch(in.optional().orElse(null))
        .head(in.optional().map(CommitId::of).orElse(null))
        .mergeCommit(in.optional().map(CommitId::of).orElse(null))
        .build();
  }
}
