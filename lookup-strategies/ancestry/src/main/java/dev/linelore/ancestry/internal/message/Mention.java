package dev.linelore.ancestry.internal.message;

import dev.linelore.api.PullRequest;

/**
 * A pull request as a message names it.
 *
 * @param doubtful whether a person may have typed the number, for an issue
 * @param qualified whether the message names our project too, so that it holds wherever it was made
 * @param fromFork whether the merged branch belonged to someone other than our project's owner
 */
public record Mention(
    PullRequest pullRequest, boolean doubtful, boolean qualified, boolean fromFork) {
  public int number() {
    return pullRequest.number();
  }
}
