package dev.linelore.blame.internal.git.process;

import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.Promisor;
import dev.linelore.internal.backend.QueryContext;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Fetches a partial clone's missing objects with the command that git itself uses for it. */
public final class LazyFetcher implements Promisor {
  private static final Duration LIMIT = Duration.ofMinutes(5);

  private final UserGit git;
  private final List<String> remotes;
  private final QueryContext query;
  private final Set<ObjectId> asked = new HashSet<>();
  private volatile boolean stopped;

  /** Takes the remotes that may be asked: none when offline. */
  public LazyFetcher(UserGit git, List<String> remotes, QueryContext query) {
    this.git = git;
    this.remotes = remotes;
    this.query = query;
  }

  @Override
  public boolean isReachable() {
    return !stopped && !remotes.isEmpty();
  }

  /** After one failure it stops, so that a remote that is down costs one wait and one warning. */
  @Override
  public synchronized void fetch(Collection<ObjectId> objects) {
    var wanted = new StringBuilder();
    for (ObjectId id : objects) {
      if (asked.add(id)) {
        wanted.append(id.name()).append('\n');
      }
    }
    if (isReachable() && !wanted.isEmpty()) {
      query
          .step("fetch missing objects", () -> failure(wanted.toString()))
          .ifPresent(
              reason -> {
                stop();
                query.degrade("cannot fetch what this partial clone lacks: " + reason);
              });
    }
  }

  /** Fetches no more. */
  public void stop() {
    stopped = true;
  }

  private Optional<String> failure(String ids) {
    String reason = "";
    for (String remote : remotes) {
      try {
        UserGit.Result result = git.online(ids, command(remote), LIMIT);
        if (result.succeeded()) {
          return Optional.empty();
        }
        reason = result.errorOutput();
      } catch (LineLoreException e) {
        reason = e.getMessage();
      }
    }
    return Optional.of(reason);
  }

  private static List<String> command(String remote) {
    return FetchArguments.of(
        List.of("-c", "fetch.negotiationAlgorithm=noop"),
        List.of("--filter=blob:none", "--stdin", "--", remote));
  }
}
