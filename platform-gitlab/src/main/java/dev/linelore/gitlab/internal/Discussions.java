package dev.linelore.gitlab.internal;

import dev.linelore.api.Comment;
import dev.linelore.api.CommitId;
import dev.linelore.api.ReviewThread;
import dev.linelore.spi.Json;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the discussions of one merge request. */
final class Discussions {
  private final URI page;
  private final Optional<CommitId> head;

  Discussions(URI page, Optional<CommitId> head) {
    this.page = page;
    this.head = head;
  }

  static boolean isOnLines(Json discussion) {
    return notesOf(discussion)
        .findFirst()
        .map(note -> note.get("position"))
        .filter(position -> position.get("new_line").exists() || position.get("old_line").exists())
        .isPresent();
  }

  /**
   * A removed line has only an old number, which belongs to the base. Pushes move a position on
   * until its line changes, so one that was left behind is outdated.
   */
  ReviewThread thread(Json discussion) {
    List<Json> notes = notesOf(discussion).toList();
    Json position = notes.get(0).get("position");
    boolean removed = !position.get("new_line").exists();
    String line = removed ? "old_line" : "new_line";
    int end = position.get(line).requireInt();
    return ReviewThread.on(
            position.get(removed ? "old_path" : "new_path").text().orElse(""),
            Math.max(1, end - linesBefore(position, line)),
            end)
        .commit(position.get(removed ? "base_sha" : "head_sha").commit().orElse(null))
        .outdated(head.isPresent() && !head.equals(position.get("head_sha").commit()))
        .comments(notes.stream().map(this::comment).toList())
        .build();
  }

  /** Takes only the length of the range, whose numbers may be those of an earlier version. */
  private static int linesBefore(Json position, String line) {
    Json start = position.get("line_range", "start", line);
    Json end = position.get("line_range", "end", line);
    return start.exists() && end.exists() ? Math.max(0, end.requireInt() - start.requireInt()) : 0;
  }

  private Comment comment(Json note) {
    return Comment.saying(note.get("body").text().orElse(""))
        .author(note.get("author", "username").text().orElse(null))
        .createdAt(note.get("created_at").time().orElse(null))
        .url(note.get("id").number().map(id -> URI.create(page + "#note_" + id)).orElse(null))
        .build();
  }

  private static Stream<Json> notesOf(Json discussion) {
    return discussion.get("notes").items().stream().filter(note -> !note.get("system").isTrue());
  }
}
