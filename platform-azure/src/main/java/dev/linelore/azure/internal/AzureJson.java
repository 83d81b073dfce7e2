package dev.linelore.azure.internal;

import dev.linelore.api.Comment;
import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.spi.Json;
import dev.linelore.spi.ProposedCommit;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** Reads the replies of Azure DevOps's API. */
final class AzureJson {
  private AzureJson() {}

  /** Until a pull request is completed, its merge commit is only a trial merge. */
  static PullRequest.Builder pullRequest(Json json) {
    boolean merged = json.get("status").is("completed");
    var unmerged =
        json.get("status").is("active") ? PullRequest.State.OPEN : PullRequest.State.CLOSED;
    return PullRequest.numbered(json.get("pullRequestId").requireInt())
        .project(projectOf(json.get("repository")).orElse(null))
        .title(json.get("title").text().orElse(null))
        .author(json.get("createdBy", "displayName").text().orElse(null))
        .state(merged ? PullRequest.State.MERGED : unmerged)
        .createdAt(json.get("creationDate").time().orElse(null))
        .mergedAt(json.get("closedDate").time().filter(closed -> merged).orElse(null))
        .baseBranch(
            json.get("targetRefName")
                .text()
                .map(ref -> ref.replaceFirst("^refs/heads/", ""))
                .orElse(null))
        .head(json.get("lastMergeSourceCommit", "commitId").commit().orElse(null))
        .mergeCommit(
            json.get("lastMergeCommit", "commitId").commit().filter(merge -> merged).orElse(null));
  }

  static Optional<String> projectOf(Json repository) {
    return repository
        .get("project", "name")
        .text()
        .flatMap(project -> repository.get("name").text().map(name -> project + "/" + name));
  }

  /** A long message is cut anywhere, so its start is all that can be compared. */
  static Optional<ProposedCommit> commit(Json json) {
    return json.get("commitId")
        .commit()
        .flatMap(
            id ->
                json.get("author", "date")
                    .time()
                    .map(
                        authored ->
                            ProposedCommit.of(
                                id, authored, json.get("comment").text().orElse(""))));
  }

  static boolean isOnLines(Json thread) {
    Json place = thread.get("threadContext");
    return !thread.get("isDeleted").isTrue()
        && (place.get("rightFileStart", "line").exists()
            || place.get("leftFileStart", "line").exists());
  }

  /** The lines are those of the iteration, which is one push, that the reviewer was looking at. */
  static ReviewThread thread(Json thread, List<Json> iterations, URI page) {
    Json place = thread.get("threadContext");
    boolean right = place.get("rightFileStart", "line").exists();
    String side = right ? "rightFile" : "leftFile";
    int start = place.get(side + "Start", "line").requireInt();
    Optional<Long> seen =
        thread
            .get("pullRequestThreadContext", "iterationContext", "secondComparingIteration")
            .number();
    Optional<CommitId> commit =
        iterations.stream()
            .filter(iteration -> iteration.get("id").number().equals(seen))
            .findFirst()
            .flatMap(
                iteration ->
                    iteration
                        .get(right ? "sourceRefCommit" : "commonRefCommit", "commitId")
                        .commit());
    URI url = URI.create(page + "?discussionId=" + thread.get("id").requireInt());
    return ReviewThread.on(
            place.get("filePath").text().orElse("").replaceFirst("^/", ""),
            start,
            Math.max(start, place.get(side + "End", "line").number().orElse(0L).intValue()))
        .commit(commit.orElse(null))
        .outdated(seen.filter(id -> id < iterations.size()).isPresent())
        .comments(
            thread.get("comments").items().stream()
                .filter(
                    comment ->
                        !comment.get("commentType").is("system")
                            && !comment.get("isDeleted").isTrue())
                .map(
                    comment ->
                        Comment.saying(comment.get("content").text().orElse(""))
                            .author(comment.get("author", "displayName").text().orElse(null))
                            .createdAt(comment.get("publishedDate").time().orElse(null))
                            .url(url)
                            .build())
                .toList())
        .build();
  }
}
