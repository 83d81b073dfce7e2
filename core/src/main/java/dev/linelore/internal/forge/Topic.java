package dev.linelore.internal.forge;

import dev.linelore.api.Issue;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.spi.Json;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One kind of reply: how it is kept, and for how long.
 *
 * @param essential whether a forge that fails at it is of no use
 */
record Topic<V>(
    String name,
    boolean essential,
    Function<V, Object> writer,
    Function<Json, V> reader,
    Function<V, Duration> life) {
  /** For what is absent, which a push or a token can change at once. */
  private static final Duration MOMENT = Duration.ofMinutes(2);

  private static final Duration UNSETTLED = Duration.ofMinutes(15);
  private static final Duration LINKS = Duration.ofHours(1);
  private static final Duration DETAILS = Duration.ofDays(1);
  private static final Duration SETTLED = Duration.ofDays(30);

  static Topic<Optional<List<PullRequest>>> pullRequestsOfCommit() {
    return optional(
        "commit",
        true,
        list -> each(list, ReplyFormat::write),
        json -> each(json.items(), ReplyFormat::pullRequest),
        list -> list.stream().anyMatch(Topic::isMerged) ? SETTLED : UNSETTLED);
  }

  static Topic<Optional<PullRequest>> pullRequest() {
    return optional(
        "pull",
        true,
        ReplyFormat::write,
        ReplyFormat::pullRequest,
        pull -> isMerged(pull) ? SETTLED : UNSETTLED);
  }

  static Topic<Optional<String>> project() {
    return optional(
        "project", true, path -> path, json -> json.text().orElseThrow(), path -> SETTLED);
  }

  static Topic<Optional<Issue>> issue() {
    return optional("issue", false, ReplyFormat::write, ReplyFormat::issue, issue -> LINKS);
  }

  static Topic<List<String>> approvers() {
    return list("approvers", name -> name, json -> json.text().orElseThrow(), DETAILS);
  }

  static Topic<List<ReviewThread>> threads() {
    return list("threads", ReplyFormat::write, ReplyFormat::thread, DETAILS);
  }

  static Topic<List<Issue>> closedIssues() {
    return list("closes", ReplyFormat::write, ReplyFormat::issue, LINKS);
  }

  static Topic<List<PullRequest>> references() {
    return list("references", ReplyFormat::write, ReplyFormat::pullRequest, LINKS);
  }

  private static <T> Topic<Optional<T>> optional(
      String name,
      boolean essential,
      Function<T, Object> writer,
      Function<Json, T> reader,
      Function<T, Duration> life) {
    return new Topic<>(
        name,
        essential,
        value -> value.map(writer),
        json -> Optional.of(json).filter(Json::exists).map(reader),
        value -> value.map(life).orElse(MOMENT));
  }

  private static <T> Topic<List<T>> list(
      String name, Function<T, Object> writer, Function<Json, T> reader, Duration life) {
    return new Topic<>(
        name, false, list -> each(list, writer), json -> each(json.items(), reader), list -> life);
  }

  private static <A, B> List<B> each(List<A> items, Function<A, B> function) {
    return items.stream().map(function).toList();
  }

  private static boolean isMerged(PullRequest pull) {
    return pull.state().equals(Optional.of(PullRequest.State.MERGED));
  }
}
