package dev.linelore.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.LineLoreException;
import java.net.URLEncoder;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * An HTTP client for one forge's JSON API. It sees to proxies, certificates, redirects, retries,
 * ETags, rate limits and deadlines, and sends the token to the API's own origin alone.
 *
 * <p>Paths are relative to the API's base, such as {@code repos/acme/shop/pulls/7}. A request that
 * gets no reply, or is throttled, throws a {@link LineLoreException} with the cause and the cure.
 */
public interface ForgeClient {
  /** Escapes a text as one segment of a path, slashes included. */
  static String segment(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  /** Escapes each segment of a path. */
  static String segments(String path) {
    return segment(path).replace("%2F", "/");
  }

  /** Returns whether there is a token, looking for it if that has not been done. */
  boolean authenticated();

  /** Returns how many more requests the latest reply allowed, if it said. */
  OptionalInt requestsLeft();

  /** Gets a resource. */
  Reply get(String path);

  /** Gets every page of an array, by the {@code Link} header, as one array. */
  Reply getAll(String path);

  /** Posts a query, made of maps, lists, texts and numbers. A server's error is not retried. */
  Reply post(String path, Map<String, ?> body);

  /** What the forge replied. */
  interface Reply {
    /** Returns the HTTP status. */
    int status();

    /** Returns the body, whatever the status; a missing value if it is not JSON. */
    Json body();

    /**
     * Returns the body of a success.
     *
     * @throws LineLoreException for any other reply, with the cause and the cure
     */
    Json json();

    /** As {@link #json()}, but returns nothing for the statuses 404, 409, 410 and 422. */
    Optional<Json> ifFound();
  }

  /** Builds a client. Of the token's sources, the first that has one wins; none is read early. */
  interface Builder {
    /** Adds a header to every request. It must not be a secret. */
    Builder header(String name, String value);

    /** Adds environment variables that may hold a bearer token. */
    Builder tokenVariables(String... names);

    /** Adds a variable whose token is sent as it is, in a header of this name. */
    Builder tokenVariableAs(String name, String header);

    /** Adds another source of a bearer token, under the name that {@code health} shows. */
    Builder tokenSource(String name, Supplier<Optional<String>> token);

    /** Says how a user gets a token, as a lower-case phrase such as "set GITEA_TOKEN". */
    Builder tokenAdvice(String advice);

    /** Returns the client. It does no I/O before its first request. */
    ForgeClient build();
  }
}
