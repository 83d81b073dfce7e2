package dev.linelore.internal.forge;

import dev.linelore.api.LineLoreException;
import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.forge.http.ClientContext;
import dev.linelore.internal.forge.http.TimeBudget;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.Remote;
import dev.linelore.spi.Settings;
import dev.linelore.spi.Store;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Finds the adapter for a remote: the one that the user named, else the first that knows it. */
final class AdapterSelection {
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(7);

  private final Remote remote;
  private final GitRepository repository;
  private final Forges.Shared shared;
  private final ClientContext clientContext;
  private final boolean online;

  AdapterSelection(
      Remote remote,
      GitRepository repository,
      Store replies,
      QueryContext query,
      Forges.Shared shared,
      boolean online) {
    Configuration settings = repository.configuration();
    this.repository = repository;
    var budget = new TimeBudget(budget(settings, query));
    this.remote = remote;
    this.shared = shared;
    this.clientContext =
        new ClientContext(remote, shared.transport(), settings, replies, budget, query);
    this.online = online;
  }

  Optional<RecognisedRemote> among(List<PlatformAdapter> adapters) {
    String key = "linelore." + remote.host() + ".platform";
    Optional<String> named = clientContext.settings().get(key).filter(id -> !id.isEmpty());
    if (named.isEmpty()) {
      for (PlatformAdapter adapter : adapters) {
        Optional<RecognisedRemote> connection = connect(adapter, false);
        if (connection.isPresent()) {
          return connection;
        }
      }
      return Optional.empty();
    }
    for (PlatformAdapter adapter : adapters) {
      if (adapter.id().equalsIgnoreCase(named.get())) {
        return connect(adapter, true);
      }
    }
    List<String> ids = adapters.stream().map(PlatformAdapter::id).toList();
    clientContext
        .query()
        .warn(
            key
                + " names "
                + named.get()
                + ", but the adapters are "
                + ids
                + "; correct it, or add that adapter's jar");
    return Optional.empty();
  }

  private Optional<RecognisedRemote> connect(PlatformAdapter adapter, boolean named) {
    var context = new AdapterContext(repository, clientContext, online);
    var calls = new AdapterCalls(adapter, remote, clientContext, shared);
    try {
      return calls.local(
          () ->
              named || adapter.recognises(context)
                  ? Optional.of(RecognisedRemote.open(adapter, context, calls, online))
                  : Optional.<RecognisedRemote>empty());
    } catch (LineLoreException failure) {
      clientContext.query().degrade(ForgeSession.sentence(failure));
      return Optional.empty();
    }
  }

  private static Duration budget(Settings settings, QueryContext query) {
    Optional<String> seconds = settings.get("linelore.timeout");
    if (seconds.isEmpty()) {
      return DEFAULT_TIMEOUT;
    }
    if (!seconds.get().matches("(?=.*[1-9])\\d{1,4}(\\.\\d{1,3})?")) {
      query.warn("linelore.timeout is ignored; set it to a number of seconds, such as 20");
      return DEFAULT_TIMEOUT;
    }
    return Duration.ofMillis(Math.round(Double.parseDouble(seconds.get()) * 1000));
  }
}
