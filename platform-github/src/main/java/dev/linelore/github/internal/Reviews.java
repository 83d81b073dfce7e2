package dev.linelore.github.internal;

import dev.linelore.api.Comment;
import dev.linelore.api.ReviewThread;
import dev.linelore.spi.CommentThreads;
import dev.linelore.spi.Json;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;

/** Reads a pull request's reviews and review comments, which come oldest first. */
final class Reviews {
  private Reviews() {}

  /** A reviewer's last verdict stands; a mere comment is none. */
  static List<String> approvers(List<Json> reviews) {
    var approvers = new LinkedHashSet<String>();
    for (Json review : reviews) {
      Json state = review.get("state");
      Optional<String> reviewer = review.get("user", "login").text();
      if (state.is("APPROVED")) {
        reviewer.ifPresent(approvers::add);
      } else if (state.is("CHANGES_REQUESTED") || state.is("DISMISSED")) {
        reviewer.ifPresent(approvers::remove);
      }
    }
    return List.copyOf(approvers);
  }

  /** Groups comments under the one that they reply to, leaving out those on a whole file. */
  static List<ReviewThread> threads(List<Json> comments) {
    return CommentThreads.of(
            comments, comment -> comment.get("id"), comment -> comment.get("in_reply_to_id"))
        .stream()
        .filter(thread -> !thread.get(0).get("subject_type").is("file"))
        .map(
            thread ->
                place(thread.get(0))
                    .comments(thread.stream().map(Reviews::comment).toList())
                    .build())
        .toList();
  }

  /** An outdated comment has lost its {@code line}, and keeps only its original place. */
  private static ReviewThread.Builder place(Json first) {
    var hunk = new DiffHunk(first.get("diff_hunk").text().orElse(""));
    boolean outdated = !first.get("line").exists();
    String version = outdated ? "original_" : "";
    String path = first.get("path").text().orElse("");
    Optional<Integer> end = line(first, version + "line");
    if (end.isEmpty() || first.get("side").is("LEFT")) {
      int line = hunk.lastPlace();
      return ReviewThread.on(path, line, line)
          .commit(first.get("original_commit_id").commit().orElse(null))
          .excerpt(hunk.lastLine().orElse(null))
          .outdated(outdated);
    }
    int start =
        line(first, version + "start_line")
            .filter(line -> line < end.get() && !first.get("start_side").is("LEFT"))
            .orElse(end.get());
    return ReviewThread.on(path, start, end.get())
        .commit(first.get(version + "commit_id").commit().orElse(null))
        .excerpt(hunk.lastNewLines(end.get() - start + 1).orElse(null))
        .outdated(outdated);
  }

  private static Optional<Integer> line(Json comment, String name) {
    return Optional.of(comment.get(name)).filter(Json::exists).map(Json::requireInt);
  }

  private static Comment comment(Json json) {
    return Comment.saying(json.get("body").text().orElse(""))
        .author(json.get("user", "login").text().orElse(null))
        .createdAt(json.get("created_at").time().orElse(null))
        .url(json.get("html_url").url().orElse(null))
        .build();
  }
}
