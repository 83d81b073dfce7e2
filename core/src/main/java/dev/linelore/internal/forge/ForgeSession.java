package dev.linelore.internal.forge;

import dev.linelore.api.OperatingLevel;
import dev.linelore.internal.git.GitRepository;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.Remote;
import dev.linelore.spi.Settings;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** A repository's forge during one question. Thread-safe. */
public final class ForgeSession {
  private final List<PlatformAdapter> adapters;
  private final GitRepository repository;

  ForgeSession(List<PlatformAdapter> adapters, GitRepository repository) {
    this.adapters = adapters;
    this.repository = repository;
  }

  /** Returns the forge as strategies see it. */
  public Optional<Forge> forge() {
    return adapter().flatMap(adapter -> context().map(adapter::open));
  }

  /** Returns the id of the adapter that recognised the remote. */
  public Optional<String> platform() {
    return adapter().map(PlatformAdapter::id);
  }

  /** Returns a pull request's web page. */
  public Optional<URI> pullRequestUrl(int number) {
    return forge().map(forge -> forge.pullRequestUrl(number));
  }

  /** Returns how much of the forge was available to the work done so far. */
  public OperatingLevel level() {
    return adapter().isPresent() ? OperatingLevel.RECOGNISED : OperatingLevel.LOCAL;
  }

  /** Returns whether the forge would be asked. */
  public boolean online() {
    return false;
  }

  /** Returns whether the forge answers for many commits in one request. */
  public boolean batches() {
    return false;
  }

  /** Returns when the first of the replies used so far expires. */
  public Optional<Instant> earliestExpiry() {
    return Optional.empty();
  }

  /** Returns a text that changes whenever a reply is stored. */
  public String repliesVersion() {
    return "";
  }

  private Optional<PlatformAdapter> adapter() {
    return context()
        .flatMap(context -> adapters.stream().filter(a -> a.recognises(context)).findFirst());
  }

  private Optional<ForgeContext> context() {
    return repository.remote().map(remote -> new Context(remote, repository.configuration()));
  }

  private record Context(Remote remote, Settings settings) implements ForgeContext {
    @Override
    public String webOrigin() {
      return "https://" + remote.host();
    }
  }
}
