package dev.linelore.gitlab.internal;

import dev.linelore.api.CommitId;
import dev.linelore.api.Issue;
import dev.linelore.api.PullRequest;
import dev.linelore.spi.Json;
import java.net.URI;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads GitLab's merge requests and issues. Their number is the {@code iid}, never the id. */
final class GitLabJson {
  private final String webRoot;

  GitLabJson(String webRoot) {
    this.webRoot = webRoot;
  }

  /** A squash may have a merge on top. Both landed the request; the one asked about is given. */
  PullRequest mergeRequest(Json json, CommitId askedAbout) {
    PullRequest request = mergeRequest(json);
    boolean squash = json.get("squash_commit_sha").commit().filter(askedAbout::equals).isPresent();
    return squash ? request.toBuilder().mergeCommit(askedAbout).build() : request;
  }

  PullRequest mergeRequest(Json json) {
    return PullRequest.numbered(json.get("iid").requireInt())
        .project(projectOf(json).orElse(null))
        .title(json.get("title").text().orElse(null))
        .url(json.get("web_url").url().orElse(null))
        .state(stateOf(json.get("state").text().orElse("")))
        .createdAt(json.get("created_at").time().orElse(null))
        .mergedAt(json.get("merged_at").time().orElse(null))
        .author(json.get("author", "username").text().orElse(null))
        .description(json.get("description").text().orElse(""))
        .baseBranch(json.get("target_branch").text().orElse(null))
        .head(json.get("sha").commit().orElse(null))
        .mergeCommit(
            json.get("merge_commit_sha")
                .commit()
                .or(json.get("squash_commit_sha")::commit)
                .orElse(null))
        .build();
  }

  Issue issue(Json json) {
    return Issue.numbered(json.get("iid").requireInt())
        .project(projectOf(json).orElse(null))
        .title(json.get("title").text().orElse(null))
        .url(json.get("web_url").url().orElse(null))
        .state(json.get("state").is("closed") ? Issue.State.CLOSED : Issue.State.OPEN)
        .labels(
            json.get("labels").items().stream().flatMap(label -> label.text().stream()).toList())
        .build();
  }

  /** A request is {@code locked} for the moment in which it is being merged. */
  private static PullRequest.State stateOf(String state) {
    return switch (state) {
      case "merged" -> PullRequest.State.MERGED;
      case "closed" -> PullRequest.State.CLOSED;
      default -> PullRequest.State.OPEN;
    };
  }

  /** The issues that a request closes come without references, so their address must tell. */
  private Optional<String> projectOf(Json json) {
    return json.get("references", "full")
        .text()
        .map(reference -> reference.replaceFirst("[!#]\\d+$", ""))
        .or(() -> json.get("web_url").url().map(URI::getPath).flatMap(this::projectAt));
  }

  private Optional<String> projectAt(String path) {
    String subPath = Pattern.quote(URI.create(webRoot).getPath());
    Matcher page =
        Pattern.compile(
                "(?:"
                    + subPath
                    + ")?/(.+?)(?:/-)?/(?:issues|work_items|merge_requests)/(?:incident/)?\\d+")
            .matcher(path);
    return page.matches() ? Optional.of(page.group(1)) : Optional.empty();
  }
}
