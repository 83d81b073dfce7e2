package dev.linelore.internal.forge;

import dev.linelore.api.Comment;
import dev.linelore.api.CommitId;
import dev.linelore.api.Issue;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.internal.http.WebAddress;
import dev.linelore.internal.packing.Packer;
import dev.linelore.internal.packing.PullRequestFormat;
import dev.linelore.internal.packing.Unpacker;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a forge's replies are written in the cache. Reading drops any link that is not to the web.
 */
final class ReplyFormat {
  /** Part of every key; a change to the format needs a new one. */
  static final String VERSION = "1";

  private ReplyFormat() {}

  static <T> void writeList(List<T> items, Packer out, BiConsumer<T, Packer> writer) {
    out.number(items.size());
    items.forEach(item -> writer.accept(item, out));
  }

  static <T> List<T> readList(Unpacker in, Function<Unpacker, T> reader) {
    var items = new ArrayList<T>();
    for (long left = in.number(); left > 0; left--) {
      items.add(reader.apply(in));
    }
    return List.copyOf(items);
  }

  static void writeText(String text, Packer out) {
    out.text(text);
  }

  static PullRequest readPullRequest(Unpacker in) {
    PullRequest pull = PullRequestFormat.read(in);
    return pull.toBuilder().url(link(pull.url().map(URI::toString))).build();
  }

  static void writeIssue(Issue issue, Packer out) {
    out.number(issue.number())
        .optional(issue.project())
        .optional(issue.title())
        .optional(issue.url())
        .optional(issue.state());
    writeList(issue.labels(), out, ReplyFormat::writeText);
  }

  static Issue readIssue(Unpacker in) {
    return Issue.numbered((int) in.number())
        .project(in.optional().orElse(null))
        .title(in.optional().orElse(null))
        .url(link(in.optional()))
        .state(in.optional().map(Issue.State::valueOf).orElse(null))
        .labels(readList(in, Unpacker::text))
        .build();
  }

  static void writeThread(ReviewThread thread, Packer out) {
    out.text(thread.path())
        .number(thread.startLine())
        .number(thread.endLine())
        .optional(thread.commit())
        .optional(thread.excerpt())
        .flag(thread.outdated());
    writeList(thread.comments(), out, ReplyFormat::writeComment);
  }

  static ReviewThread readThread(Unpacker in) {
    return ReviewThread.on(in.text(), (int) in.number(), (int) in.number())
        .commit(in.optional().map(CommitId::of).orElse(null))
        .excerpt(in.optional().orElse(null))
        .outdated(in.flag())
        .comments(readList(in, ReplyFormat::readComment))
        .build();
  }

  private static void writeComment(Comment comment, Packer out) {
    out.text(comment.body())
        .optional(comment.author())
        .optional(comment.createdAt().map(Instant::toEpochMilli))
        .optional(comment.url());
  }

  private static Comment readComment(Unpacker in) {
    return Comment.saying(in.text())
        .author(in.optional().orElse(null))
        .createdAt(in.optional().map(Long::valueOf).map(Instant::ofEpochMilli).orElse(null))
        .url(link(in.optional()))
        .build();
  }

  private static @Nullable URI link(Optional<String> text) {
    return text.flatMap(WebAddress::parse).orElse(null);
  }
}
