package dev.linelore.internal.forge;

import dev.linelore.api.LineLoreException;
import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.Inquiry;
import dev.linelore.internal.forge.http.Loan;
import dev.linelore.internal.forge.http.Patience;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.Remote;
import dev.linelore.spi.Settings;
import dev.linelore.spi.Store;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Finds the adapter for a remote: the one that the user named, else the first that knows it. */
final class Recognition {
  private static final Duration USUAL_PATIENCE = Duration.ofSeconds(7);

  private final Remote remote;
  private final Forges.Shared shared;
  private final Loan loan;
  private final boolean online;

  Recognition(
      Remote remote,
      Configuration settings,
      Store replies,
      Inquiry inquiry,
      Forges.Shared shared,
      boolean online) {
    var patience = new Patience(patience(settings, inquiry));
    this.remote = remote;
    this.shared = shared;
    this.loan = new Loan(remote.host(), shared.network(), settings, replies, patience, inquiry);
    this.online = online;
  }

  Optional<Connection> among(List<PlatformAdapter> adapters) {
    String key = "linelore." + remote.host() + ".platform";
    Optional<String> named = loan.settings().get(key).filter(id -> !id.isEmpty());
    if (named.isEmpty()) {
      for (PlatformAdapter adapter : adapters) {
        Optional<Connection> connection = connect(adapter, false);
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
    loan.inquiry()
        .warn(
            key
                + " names "
                + named.get()
                + ", but the adapters are "
                + ids
                + "; correct it, or add that adapter's jar");
    return Optional.empty();
  }

  private Optional<Connection> connect(PlatformAdapter adapter, boolean named) {
    var context = new AdapterContext(remote, loan, online);
    var calls = new AdapterCalls(adapter, remote, loan, shared);
    try {
      return calls.local(
          () ->
              named || adapter.recognises(context)
                  ? Optional.of(Connection.open(adapter, context, calls, online))
                  : Optional.<Connection>empty());
    } catch (LineLoreException failure) {
      loan.inquiry().degrade(ForgeSession.sentence(failure));
      return Optional.empty();
    }
  }

  private static Duration patience(Settings settings, Inquiry inquiry) {
    Optional<String> seconds = settings.get("linelore.timeout");
    if (seconds.isEmpty()) {
      return USUAL_PATIENCE;
    }
    if (!seconds.get().matches("(?=.*[1-9])\\d{1,4}(\\.\\d{1,3})?")) {
      inquiry.warn("linelore.timeout is ignored; set it to a number of seconds, such as 20");
      return USUAL_PATIENCE;
    }
    return Duration.ofMillis(Math.round(Double.parseDouble(seconds.get()) * 1000));
  }
}
