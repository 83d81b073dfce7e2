package dev.linelore.bitbucket.internal;

import dev.linelore.api.PullRequest;
import dev.linelore.spi.Json;
import java.util.List;
import java.util.Optional;

/** The states of pull requests, which both editions name alike. */
final class States {
  private States() {}

  static PullRequest.State of(Json pull) {
    Json state = pull.get("state");
    return state.is("MERGED")
        ? PullRequest.State.MERGED
        : state.is("OPEN") ? PullRequest.State.OPEN : PullRequest.State.CLOSED;
  }

  /**
   * A commit's list may lack the pull request of a squash, so without a merged one it tells
   * nothing.
   */
  static Optional<List<PullRequest>> ifAnyMerged(List<PullRequest> listed) {
    return listed.stream()
            .anyMatch(pull -> pull.state().equals(Optional.of(PullRequest.State.MERGED)))
        ? Optional.of(listed)
        : Optional.empty();
  }
}
