package dev.linelore.internal.forge.http;

import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.Remote;
import dev.linelore.spi.Store;
import java.net.URI;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a client works with during one question.
 *
 * @param replies where replies with an ETag are kept
 */
public record ClientContext(
    Remote remote,
    HttpTransport transport,
    Configuration settings,
    Store replies,
    TimeBudget budget,
    QueryContext query) {

  /** Returns the remote's host, as settings and messages name it. */
  public String host() {
    return remote.host();
  }

  /**
   * Reads {@code http.NAME} for a request. An API is often on another host than the repository, so
   * what git has for the remote's URL stands in where it has nothing for the request's.
   */
  Optional<String> http(URI target, String name) {
    Optional<String> general = settings.get("http." + name);
    String project = "/" + ForgeClient.segments(remote.path());
    Stream<URI> remoteUrls =
        remote.webOrigin().stream()
            .flatMap(
                origin -> Stream.of(origin.resolve(project + ".git"), origin.resolve(project)));
    return Stream.concat(Stream.of(target), remoteUrls)
        .map(url -> settings.http(url, name))
        .filter(value -> !value.equals(general))
        .findFirst()
        .orElse(general);
  }
}
