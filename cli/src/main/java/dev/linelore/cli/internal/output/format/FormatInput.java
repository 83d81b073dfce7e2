package dev.linelore.cli.internal.output.format;

import dev.linelore.api.Attribution;
import dev.linelore.api.Commit;
import dev.linelore.api.HistoryReport;
import dev.linelore.api.Node;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Release;
import dev.linelore.api.Span;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * What one line of {@code --format} speaks of. What is absent or empty prints as nothing.
 *
 * @param answer the pull request's node
 * @param lines {@code 42} or {@code 10-20}
 */
public record FormatInput(
    Optional<Commit> commit,
    Optional<Node> answer,
    Optional<Release> release,
    String path,
    String lines) {
  public static FormatInput of(Attribution attribution) {
    return new FormatInput(
        attribution.origin(), attribution.answer(), attribution.release(), "", "");
  }

  public static FormatInput of(String path, Span span) {
    return new FormatInput(
        span.origin(),
        span.answer(),
        span.release(),
        path,
        range(span.startLine(), span.endLine()));
  }

  public static FormatInput of(HistoryReport.Change change) {
    String lines =
        change.lines().isEmpty() ? "" : range(change.lines().firstKey(), change.lines().lastKey());
    return new FormatInput(
        Optional.of(change.commit()), change.answer(), change.release(), change.path(), lines);
  }

  /** Returns {@code 42} or {@code 10-20}. */
  public static String range(int first, int last) {
    return first + (last == first ? "" : "-" + last);
  }

  public Optional<PullRequest> pullRequest() {
    return answer.flatMap(Node::pullRequest);
  }

  /** Returns when the pull request was merged: by the forge's word, else by its landing commit. */
  public Optional<OffsetDateTime> merged() {
    return pullRequest()
        .flatMap(PullRequest::mergedAt)
        .map(moment -> moment.atOffset(ZoneOffset.UTC))
        .or(() -> answer.flatMap(Node::commit).map(landed -> landed.committer().time()));
  }
}
