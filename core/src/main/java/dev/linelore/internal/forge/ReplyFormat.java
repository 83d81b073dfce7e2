package dev.linelore.internal.forge;

import dev.linelore.api.Comment;
import dev.linelore.api.CommitId;
import dev.linelore.api.Issue;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.internal.cache.format.Packer;
import dev.linelore.internal.cache.format.PullRequestFormat;
import dev.linelore.internal.cache.format.Unpacker;
import dev.linelore.internal.forge.http.WebAddress;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a forge's replies are written in the cache. Reading drops any link that is not to the web.
 */
final class ReplyFormat {
  /** Part of every key; a change to the format needs a new one. */
  static final String VERSION = "1";

  private ReplyFormat() {}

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
    out.list(issue.labels(), ReplyFormat::writeText);
  }

  static Issue readIssue(Unpacker in) {
    return Issue.numbered((int) in.number())
        .project(in.optional().orElse(null))
        .title(in.optional().orElse(null))
        .url(link(in.optional()))
        .state(in.optional().map(Issue.State::valueOf).orElse(null))
        .labels(in.list(Unpacker::text))
        .build();
  }

  static void writeThread(ReviewThread thread, Packer out) {
    out.text(thread.path())
        .number(thread.startLine())
        .number(thread.endLine())
        .optional(thread.commit())
        .optional(thread.excerpt())
        .flag(thread.outdated());
    out.list(thread.comments(), ReplyFormat::writeComment);
  }

  static ReviewThread readThread(Unpacker in) {
    return ReviewThread.on(in.text(), (int) in.number(), (int) in.number())
        .commit(in.optional().map(CommitId::of).orElse(null))
        .excerpt(in.optional().orElse(null))
        .outdated(in.flag())
        .comments(in.list(ReplyFormat::readComment))
        .build();
  }

  private static void writeComment(Comment comment, Packer out) {
    out.text(comment.body())
        .optional(comment.author())
        .time(comment.createdAt())
        .optional(comment.url());
  }

  private static Comment readComment(Unpacker in) {
    return Comment.saying(in.text())
        .author(in.optional().orElse(null))
        .createdAt(in.time().orElse(null))
        .url(link(in.optional()))
        .build();
  }

  private static @Nullable URI link(Optional<String> text) {
    return text.flatMap(WebAddress::parse).orElse(null);
  }
}
