package dev.linelore.internal.forge;

import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.forge.http.HttpTransport;
import dev.linelore.internal.plugins.ProviderExecutor;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.Store;
import java.time.Clock;
import java.util.List;

/** What outlasts one question to a forge: connections, threads, and who is down. Thread-safe. */
public final class Forges implements AutoCloseable {
  private final HttpTransport transport = new HttpTransport();
  private final ProviderExecutor workers = new ProviderExecutor();
  private final Clock clock;
  private final Outages outages;

  public Forges() {
    this(Clock.systemUTC());
  }

  Forges(Clock clock) {
    this.clock = clock;
    this.outages = new Outages(clock);
  }

  /** Returns the forge of a repository for one question. Nothing is read or asked yet. */
  public ForgeSession open(
      List<PlatformAdapter> adapters, GitRepository repository, Store replies, QueryContext query) {
    var shared = new Shared(transport, workers, outages);
    return new ForgeSession(adapters, repository, new ReplyCache(replies, clock), query, shared);
  }

  @Override
  public void close() {
    workers.close();
  }

  /** What all questions share. */
  record Shared(HttpTransport transport, ProviderExecutor workers, Outages outages) {}
}
