package dev.linelore.github.internal;

import dev.linelore.api.Issue;
import dev.linelore.api.PullRequest;
import dev.linelore.spi.Json;
import java.util.Optional;

/** Reads the pull requests and issues of GitHub's REST API. */
final class GitHubJson {
  private static final String REPOSITORIES = "/repos/";

  private GitHubJson() {}

  /** Until it is merged, a pull request's {@code merge_commit_sha} is only a trial merge. */
  static PullRequest pullRequest(Json json) {
    Json mergedAt = json.get("merged_at");
    return common(json, mergedAt)
        .project(json.get("base", "repo", "full_name").text().orElse(null))
        .description(json.get("body").text().orElse(""))
        .baseBranch(json.get("base", "ref").text().orElse(null))
        .head(json.get("head", "sha").commit().orElse(null))
        .mergeCommit(
            json.get("merge_commit_sha").commit().filter(merge -> mergedAt.exists()).orElse(null))
        .build();
  }

  /** Reads a pull request in the form of an issue, as timelines have it. */
  static PullRequest pullRequestOfIssue(Json json) {
    return common(json, json.get("pull_request", "merged_at"))
        .project(projectOf(json).orElse(null))
        .build();
  }

  /** Reads an issue that was asked for in a project, from which it may have been transferred. */
  static Issue issue(Json json, String askedIn) {
    return Issue.numbered(json.get("number").requireInt())
        .project(projectOf(json).orElse(askedIn))
        .title(json.get("title").text().orElse(null))
        .url(json.get("html_url").url().orElse(null))
        .state(json.get("state").is("open") ? Issue.State.OPEN : Issue.State.CLOSED)
        .labels(
            json.get("labels").items().stream()
                .flatMap(label -> label.get("name").text().or(label::text).stream())
                .toList())
        .build();
  }

  private static PullRequest.Builder common(Json json, Json mergedAt) {
    var unmerged = json.get("state").is("open") ? PullRequest.State.OPEN : PullRequest.State.CLOSED;
    return PullRequest.numbered(json.get("number").requireInt())
        .title(json.get("title").text().orElse(null))
        .url(json.get("html_url").url().orElse(null))
        .state(mergedAt.exists() ? PullRequest.State.MERGED : unmerged)
        .createdAt(json.get("created_at").time().orElse(null))
        .mergedAt(mergedAt.time().orElse(null))
        .author(json.get("user", "login").text().orElse(null));
  }

  /** An issue's {@code repository} is optional, while the address of it is always there. */
  private static Optional<String> projectOf(Json issue) {
    return issue
        .get("repository", "full_name")
        .text()
        .or(
            () ->
                issue
                    .get("repository_url")
                    .text()
                    .filter(url -> url.contains(REPOSITORIES))
                    .map(url -> url.substring(url.indexOf(REPOSITORIES) + REPOSITORIES.length())));
  }
}
