package dev.linelore.gitea.internal;

import dev.linelore.api.Comment;
import dev.linelore.api.Issue;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.spi.Json;
import dev.linelore.spi.ProposedCommit;
import java.util.Optional;

/** Reads the replies of Gitea's API. */
final class GiteaJson {
  private GiteaJson() {}

  /** It leaves out the head, for which Gitea gives the branch's tip of today. */
  static PullRequest pullRequest(Json json) {
    return common(json, json)
        .project(json.get("base", "repo", "full_name").text().orElse(null))
        .baseBranch(json.get("base", "ref").text().orElse(null))
        .mergeCommit(
            json.get("merge_commit_sha")
                .commit()
                .filter(merge -> json.get("merged").isTrue())
                .orElse(null))
        .build();
  }

  /** Reads a pull request in the form of an issue, as timelines have it. */
  static PullRequest pullRequestOfIssue(Json json) {
    return common(json, json.get("pull_request"))
        .project(json.get("repository", "full_name").text().orElse(null))
        .build();
  }

  static Issue issue(Json json) {
    return Issue.numbered(json.get("number").requireInt())
        .project(json.get("repository", "full_name").text().orElse(null))
        .title(json.get("title").text().orElse(null))
        .url(json.get("html_url").url().orElse(null))
        .state(json.get("state").is("open") ? Issue.State.OPEN : Issue.State.CLOSED)
        .labels(
            json.get("labels").items().stream()
                .flatMap(label -> label.get("name").text().stream())
                .toList())
        .build();
  }

  static Optional<ProposedCommit> commit(Json json) {
    return json.get("sha")
        .commit()
        .flatMap(
            id ->
                json.get("commit", "author", "date")
                    .time()
                    .map(
                        authored ->
                            ProposedCommit.of(
                                id, authored, json.get("commit", "message").text().orElse(""))));
  }

  /** A removed line has a position of 0, and only its excerpt can place it. */
  static ReviewThread.Builder place(Json comment, Json review) {
    int line = comment.get("position").number().orElse(0L).intValue();
    int shown =
        Math.max(
            1, line > 0 ? line : comment.get("original_position").number().orElse(1L).intValue());
    return ReviewThread.on(comment.get("path").text().orElse(""), shown, shown)
        .commit(review.get("commit_id").commit().filter(head -> line > 0).orElse(null))
        .excerpt(
            comment
                .get("diff_hunk")
                .text()
                .flatMap(
                    hunk ->
                        hunk.lines()
                            .filter(text -> text.matches("[-+ ].*"))
                            .reduce((earlier, last) -> last))
                .map(last -> last.substring(1))
                .orElse(null))
        .outdated(review.get("stale").isTrue());
  }

  static Comment comment(Json json) {
    return Comment.saying(json.get("body").text().orElse(""))
        .author(json.get("user", "login").text().orElse(null))
        .createdAt(json.get("created_at").time().orElse(null))
        .url(json.get("html_url").url().orElse(null))
        .build();
  }

  private static PullRequest.Builder common(Json json, Json merge) {
    var unmerged = json.get("state").is("open") ? PullRequest.State.OPEN : PullRequest.State.CLOSED;
    return PullRequest.numbered(json.get("number").requireInt())
        .title(json.get("title").text().orElse(null))
        .description(json.get("body").text().orElse(""))
        .author(json.get("user", "login").text().orElse(null))
        .url(json.get("html_url").url().orElse(null))
        .state(merge.get("merged").isTrue() ? PullRequest.State.MERGED : unmerged)
        .createdAt(json.get("created_at").time().orElse(null))
        .mergedAt(merge.get("merged_at").time().orElse(null));
  }
}
