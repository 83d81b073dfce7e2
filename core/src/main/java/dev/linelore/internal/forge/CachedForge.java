package dev.linelore.internal.forge;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.Issue;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.forge.http.WebAddress;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.ProposedCommit;
import dev.linelore.spi.SourceLink;
import java.net.URI;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A forge that answers from kept replies, and asks its adapter for the rest. What it cannot get, it
 * tells its listener and leaves out.
 */
final class CachedForge implements Forge {
  private static final int MOST_AT_ONCE = 8;

  private final RecognisedRemote connection;
  private final Forge raw;
  private final ReplyCache replies;
  private final QueryContext query;
  private final Consumer<LineLoreException> listener;

  CachedForge(
      RecognisedRemote connection,
      ReplyCache replies,
      QueryContext query,
      Consumer<LineLoreException> listener) {
    this.connection = connection;
    this.raw = connection.raw();
    this.replies = replies;
    this.query = query;
    this.listener = listener;
  }

  @Override
  public String project() {
    return connection.project();
  }

  @Override
  public URI pullRequestUrl(int number) {
    try {
      return connection.pullRequestUrl(number).orElseGet(this::homePage);
    } catch (LineLoreException failure) {
      listener.accept(failure);
      return homePage();
    }
  }

  @Override
  public Optional<URI> issueUrl(String project, int number) {
    return local(() -> raw.issueUrl(project, number), Optional.<URI>empty())
        .flatMap(url -> WebAddress.parse(url.toString()));
  }

  @Override
  public Optional<SourceLink> sourceLink(URI link) {
    return local(() -> raw.sourceLink(link), Optional.empty());
  }

  @Override
  public boolean findsOnlyLastCommits() {
    return local(raw::findsOnlyLastCommits, false);
  }

  @Override
  public List<ProposedCommit> commitsOf(int pullRequest) {
    return one(ReplyKind.commits(), pullRequest, () -> raw.commitsOf(pullRequest))
        .orElse(List.of());
  }

  @Override
  public Optional<String> currentProject() {
    return one(ReplyKind.project(), "", raw::currentProject).flatMap(path -> path);
  }

  @Override
  public Optional<List<PullRequest>> pullRequestsOf(CommitId commit) {
    return Optional.ofNullable(pullRequestsOfAll(List.of(commit)).get(commit));
  }

  @Override
  public Optional<PullRequest> pullRequest(int number) {
    return pullRequests(List.of(number)).getOrDefault(number, Optional.empty());
  }

  /** Any number may be passed; this many take one request. */
  @Override
  public int batchSize() {
    return connection.online() ? local(raw::batchSize, 1) : Integer.MAX_VALUE;
  }

  @Override
  public Map<CommitId, List<PullRequest>> pullRequestsOfAll(List<CommitId> commits) {
    var lists = new HashMap<CommitId, List<PullRequest>>();
    many(
            ReplyKind.pullRequestsOfCommit(),
            commits,
            waiting -> nextBatch(waiting, this::askForLists))
        .forEach((commit, reply) -> reply.ifPresent(list -> lists.put(commit, list)));
    return lists;
  }

  @Override
  public Map<Integer, Optional<PullRequest>> pullRequests(List<Integer> numbers) {
    return many(ReplyKind.pullRequest(), numbers, waiting -> nextBatch(waiting, raw::pullRequests));
  }

  @Override
  public List<String> approvers(int pullRequest) {
    return one(ReplyKind.approvers(), pullRequest, () -> raw.approvers(pullRequest))
        .orElse(List.of());
  }

  @Override
  public List<ReviewThread> reviewThreads(int pullRequest) {
    return one(ReplyKind.threads(), pullRequest, () -> raw.reviewThreads(pullRequest))
        .orElse(List.of());
  }

  @Override
  public Optional<Issue> issue(int number) {
    return one(ReplyKind.issue(), number, () -> raw.issue(number)).flatMap(issue -> issue);
  }

  @Override
  public List<Issue> issuesClosedBy(PullRequest pullRequest) {
    String home = pullRequest.project().orElse(project());
    PullRequest whole =
        pullRequest.description().isEmpty() && home.equalsIgnoreCase(project())
            ? pullRequest(pullRequest.number()).orElse(pullRequest)
            : pullRequest;
    String name =
        home + "#" + pullRequest.number() + (whole.description().isPresent() ? "" : " undescribed");
    return one(ReplyKind.closedIssues(), name, () -> raw.issuesClosedBy(whole)).orElse(List.of());
  }

  @Override
  public List<PullRequest> pullRequestsReferencing(Issue issue) {
    String name = issue.project().orElse(project()) + "#" + issue.number();
    return one(ReplyKind.references(), name, () -> raw.pullRequestsReferencing(issue))
        .orElse(List.of());
  }

  private <T> T local(Supplier<T> work, T otherwise) {
    try {
      return connection.calls().local(work);
    } catch (LineLoreException failure) {
      listener.accept(failure);
      return otherwise;
    }
  }

  private URI homePage() {
    return URI.create(connection.context().webOrigin() + "/" + ForgeClient.segments(project()));
  }

  private Map<CommitId, Optional<List<PullRequest>>> askForLists(List<CommitId> commits) {
    var lists = new HashMap<CommitId, Optional<List<PullRequest>>>();
    raw.pullRequestsOfAll(commits).forEach((commit, list) -> lists.put(commit, Optional.of(list)));
    // Some forges say "not found" alike of an unknown commit and of a private project.
    boolean mayBeHidden =
        connection
            .context()
            .builtClient()
            .filter(
                client ->
                    client.mayHideProject()
                        && (!client.authenticated() || raw.findsOnlyLastCommits()))
            .isPresent();
    if (lists.isEmpty() && mayBeHidden && raw.currentProject().isEmpty()) {
      throw ForgeStatus.hidden(connection);
    }
    return lists;
  }

  /** Asks about the first of those waiting. Unless the batch size fell, all those are settled. */
  private <K, T> Map<K, Optional<T>> nextBatch(
      List<K> waiting, Function<List<K>, Map<K, Optional<T>>> ask) {
    int size = Math.max(1, raw.batchSize());
    int count = size > 1 ? size : Math.max(1, Math.min(raw.concurrency(), MOST_AT_ONCE));
    List<K> batch = waiting.subList(0, Math.min(count, waiting.size()));
    var answers = new HashMap<K, Optional<T>>();
    if (size > 1) {
      answers.putAll(ask.apply(batch));
    } else {
      connection
          .calls()
          .together(batch, subject -> ask.apply(List.of(subject)))
          .forEach(answers::putAll);
    }
    answers.keySet().retainAll(Set.copyOf(batch));
    int sizeNow = Math.max(1, raw.batchSize());
    if (sizeNow >= size) {
      batch.forEach(subject -> answers.putIfAbsent(subject, Optional.empty()));
    }
    replies.noteBatches(sizeNow > 1);
    return answers;
  }

  private <V> Optional<V> one(ReplyKind<V> kind, Object subject, Supplier<V> ask) {
    return Optional.ofNullable(
        many(kind, List.of(subject), waiting -> Map.of(subject, ask.get())).get(subject));
  }

  /** Fresh replies too are read back from what is kept, so they equal those of a later run. */
  private <K, V> Map<K, V> many(
      ReplyKind<V> kind, List<K> subjects, Function<List<K>, Map<K, V>> askSome) {
    String prefix = ReplyFormat.VERSION + " " + connection.scope() + " " + kind.name() + " ";
    Map<K, V> known = replies.find(kind, keyed(prefix, subjects));
    var waiting = new LinkedHashSet<>(subjects);
    waiting.removeAll(known.keySet());
    try {
      while (!waiting.isEmpty()) {
        requireOnline();
        query.checkCancelled();
        int degradations = query.degradations();
        Map<K, byte[]> entries = fetch(kind, List.copyOf(waiting), askSome);
        var byKey = new HashMap<String, byte[]>();
        entries.forEach((subject, entry) -> byKey.put(prefix + subject, entry));
        replies.keep(byKey, /* lasting= */ query.degradations() == degradations);
        known.putAll(replies.find(kind, keyed(prefix, entries.keySet())));
        waiting.removeAll(entries.keySet());
      }
    } catch (LineLoreException failure) {
      listener.accept(failure);
    }
    return known;
  }

  private <K, V> Map<K, byte[]> fetch(
      ReplyKind<V> kind, List<K> waiting, Function<List<K>, Map<K, V>> askSome) {
    return connection
        .calls()
        .remote(
            kind,
            () -> {
              var entries = new HashMap<K, byte[]>();
              askSome
                  .apply(waiting)
                  .forEach((subject, reply) -> entries.put(subject, replies.entryOf(kind, reply)));
              return entries;
            });
  }

  private void requireOnline() {
    if (!connection.online()) {
      throw new LineLoreException(
          ErrorCode.API_REQUEST_FAILED,
          "descriptions, reviews and links come from "
              + connection.host()
              + ", and linelore is offline",
          "ask without --offline, --cache-only, LINELORE_OFFLINE and linelore.offline");
    }
  }

  private static <K> Map<String, K> keyed(String prefix, Collection<K> subjects) {
    var byKey = new HashMap<String, K>();
    subjects.forEach(subject -> byKey.put(prefix + subject, subject));
    return byKey;
  }
}
