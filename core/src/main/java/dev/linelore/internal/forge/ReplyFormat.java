package dev.linelore.internal.forge;

import static java.util.Map.entry;

import dev.linelore.api.Comment;
import dev.linelore.api.Issue;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.spi.Json;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a forge's replies are written in the cache. Reading drops any link that is not to the web.
 */
final class ReplyFormat {
  /** Part of every key; a change to the format needs a new one. */
  static final String VERSION = "1";

  private ReplyFormat() {}

  static Object write(PullRequest pull) {
    return Map.<String, Object>ofEntries(
        entry("number", pull.number()),
        entry("project", pull.project()),
        entry("title", pull.title()),
        entry("url", pull.url()),
        entry("state", pull.state()),
        entry("merged", pull.mergedAt().map(Instant::toEpochMilli)),
        entry("author", pull.author()),
        entry("description", pull.description()),
        entry("base", pull.baseBranch()),
        entry("head", pull.head()),
        entry("merge", pull.mergeCommit()));
  }

  static Object write(Issue issue) {
    return Map.of(
        "number",
        issue.number(),
        "project",
        issue.project(),
        "title",
        issue.title(),
        "url",
        issue.url(),
        "state",
        issue.state(),
        "labels",
        issue.labels());
  }

  static Object write(ReviewThread thread) {
    return Map.of(
        "path",
        thread.path(),
        "start",
        thread.startLine(),
        "end",
        thread.endLine(),
        "commit",
        thread.commit(),
        "excerpt",
        thread.excerpt(),
        "outdated",
        thread.outdated(),
        "comments",
        thread.comments().stream().map(ReplyFormat::write).toList());
  }

  private static Object write(Comment comment) {
    return Map.of(
        "body",
        comment.body(),
        "author",
        comment.author(),
        "created",
        comment.createdAt().map(Instant::toEpochMilli),
        "url",
        comment.url());
  }

  static PullRequest pullRequest(Json json) {
    return PullRequest.numbered(json.get("number").requireInt())
        .project(text(json, "project"))
        .title(text(json, "title"))
        .url(json.get("url").url().orElse(null))
        .state(json.get("state").text().map(PullRequest.State::valueOf).orElse(null))
        .mergedAt(time(json, "merged"))
        .author(text(json, "author"))
        .description(text(json, "description"))
        .baseBranch(text(json, "base"))
        .head(json.get("head").commit().orElse(null))
        .mergeCommit(json.get("merge").commit().orElse(null))
        .build();
  }

  static Issue issue(Json json) {
    return Issue.numbered(json.get("number").requireInt())
        .project(text(json, "project"))
        .title(text(json, "title"))
        .url(json.get("url").url().orElse(null))
        .state(json.get("state").text().map(Issue.State::valueOf).orElse(null))
        .labels(
            json.get("labels").items().stream().flatMap(label -> label.text().stream()).toList())
        .build();
  }

  static ReviewThread thread(Json json) {
    return ReviewThread.on(
            json.get("path").text().orElseThrow(),
            json.get("start").requireInt(),
            json.get("end").requireInt())
        .commit(json.get("commit").commit().orElse(null))
        .excerpt(text(json, "excerpt"))
        .outdated(json.get("outdated").isTrue())
        .comments(json.get("comments").items().stream().map(ReplyFormat::comment).toList())
        .build();
  }

  private static Comment comment(Json json) {
    return Comment.saying(json.get("body").text().orElseThrow())
        .author(text(json, "author"))
        .createdAt(time(json, "created"))
        .url(json.get("url").url().orElse(null))
        .build();
  }

  private static @Nullable String text(Json json, String name) {
    return json.get(name).text().orElse(null);
  }

  private static @Nullable Instant time(Json json, String name) {
    return json.get(name).number().map(Instant::ofEpochMilli).orElse(null);
  }
}
