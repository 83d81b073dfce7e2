package dev.linelore.internal.forge;

import dev.linelore.api.CommitId;
import dev.linelore.api.Issue;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.internal.cache.format.Packer;
import dev.linelore.internal.cache.format.PullRequestFormat;
import dev.linelore.internal.cache.format.Unpacker;
import dev.linelore.spi.ProposedCommit;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * One kind of reply: how it is kept, and for how long.
 *
 * @param essential whether a forge that fails at it is of no use
 */
record ReplyKind<V>(
    String name,
    boolean essential,
    BiConsumer<V, Packer> writer,
    Function<Unpacker, V> reader,
    Function<V, Duration> timeToLive) {
  /** For what is absent, which a push or a token can change at once. */
  private static final Duration MOMENT = Duration.ofMinutes(2);

  private static final Duration UNSETTLED = Duration.ofMinutes(15);
  private static final Duration LINKS = Duration.ofHours(1);
  private static final Duration DETAILS = Duration.ofDays(1);
  private static final Duration SETTLED = Duration.ofDays(30);

  static ReplyKind<Optional<List<PullRequest>>> pullRequestsOfCommit() {
    return optional(
        "commit",
        true,
        (list, out) -> out.list(list, PullRequestFormat::write),
        in -> in.list(ReplyFormat::readPullRequest),
        list -> list.stream().anyMatch(ReplyKind::isMerged) ? SETTLED : UNSETTLED);
  }

  static ReplyKind<Optional<PullRequest>> pullRequest() {
    return optional(
        "pull",
        true,
        PullRequestFormat::write,
        ReplyFormat::readPullRequest,
        pull -> isMerged(pull) ? SETTLED : UNSETTLED);
  }

  static ReplyKind<Optional<String>> project() {
    return optional("project", true, ReplyFormat::writeText, Unpacker::text, path -> DETAILS);
  }

  static ReplyKind<Optional<Issue>> issue() {
    return optional(
        "issue", false, ReplyFormat::writeIssue, ReplyFormat::readIssue, issue -> LINKS);
  }

  static ReplyKind<List<String>> approvers() {
    return list("approvers", ReplyFormat::writeText, Unpacker::text, DETAILS);
  }

  static ReplyKind<List<ProposedCommit>> commits() {
    return list(
        "commits",
        (commit, out) ->
            out.text(commit.id().toString())
                .number(commit.authored().getEpochSecond())
                .text(commit.firstLine()),
        in ->
            ProposedCommit.of(
                CommitId.of(in.text()), Instant.ofEpochSecond(in.number()), in.text()),
        DETAILS);
  }

  static ReplyKind<List<ReviewThread>> threads() {
    return list("threads", ReplyFormat::writeThread, ReplyFormat::readThread, DETAILS);
  }

  static ReplyKind<List<Issue>> closedIssues() {
    return list("closes", ReplyFormat::writeIssue, ReplyFormat::readIssue, LINKS);
  }

  static ReplyKind<List<PullRequest>> references() {
    return list("references", PullRequestFormat::write, ReplyFormat::readPullRequest, LINKS);
  }

  private static <T> ReplyKind<Optional<T>> optional(
      String name,
      boolean essential,
      BiConsumer<T, Packer> writer,
      Function<Unpacker, T> reader,
      Function<T, Duration> timeToLive) {
    return new ReplyKind<>(
        name,
        essential,
        (value, out) -> out.list(value.stream().toList(), writer),
        in -> in.list(reader).stream().findFirst(),
        value -> value.map(timeToLive).orElse(MOMENT));
  }

  private static <T> ReplyKind<List<T>> list(
      String name,
      BiConsumer<T, Packer> writer,
      Function<Unpacker, T> reader,
      Duration timeToLive) {
    return new ReplyKind<>(
        name,
        false,
        (list, out) -> out.list(list, writer),
        in -> in.list(reader),
        list -> timeToLive);
  }

  private static boolean isMerged(PullRequest pull) {
    return pull.state().equals(Optional.of(PullRequest.State.MERGED));
  }
}
