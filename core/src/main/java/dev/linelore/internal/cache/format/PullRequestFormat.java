package dev.linelore.internal.cache.format;

import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import java.net.URI;

/** A pull request as the cache keeps it. */
public final class PullRequestFormat {
  private PullRequestFormat() {}

  public static void write(PullRequest pullRequest, Packer out) {
    out.number(pullRequest.number())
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
    return PullRequest.numbered((int) in.number())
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
