package dev.linelore.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * An HTTP client for one forge's JSON API. It sees to proxies, certificates, redirects, retries,
 * ETags, rate limits and deadlines, and sends the token to the API's own origin alone.
 *
 * <p>Paths are relative to the API's base, such as {@code repos/acme/shop/pulls/7}, with or without
 * a leading slash. A request that gets no reply, or is throttled, throws a {@link
 * LineLoreException} with the cause and the way out.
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

  /**
   * Gets the items of every page, for an API that has no {@code Link} header. An empty page is the
   * last.
   *
   * @param items finds the array in a page's body
   * @throws LineLoreException if a page cannot be had, or there are more than 50
   */
  default List<Json> getPages(String path, UnaryOperator<Json> items, Paging paging) {
    var all = new ArrayList<Json>();
    Optional<String> next = Optional.of(path);
    for (int pages = 1; next.isPresent(); pages++) {
      if (pages > 50) {
        throw new LineLoreException(
            ErrorCode.LIMIT_EXCEEDED,
            "a list on the forge has more than 50 pages",
            "read it on the web");
      }
      Reply page = get(next.get());
      next =
          all.addAll(items.apply(page.json()).items())
              ? paging.next(page, pages, all.size())
              : Optional.empty();
    }
    return all;
  }

  /** How an API leads from one page of a list to the next. */
  interface Paging {
    /** Returns the path or address of the next page, after so many pages and items in all. */
    Optional<String> next(Reply page, int pages, int items);
  }

  /** Posts a query, made of maps, lists, texts and numbers. A server's error is not retried. */
  Reply post(String path, Map<String, ?> body);

  /** What the forge replied. */
  interface Reply {
    /** Returns the HTTP status. */
    int status();

    /** Returns a header, whatever the case of its name. */
    default Optional<String> header(String name) {
      return Optional.empty();
    }

    /** Returns the body, whatever the status; a missing value if it is not JSON. */
    Json body();

    /**
     * Returns the body of a success; a missing value if that is {@code null}.
     *
     * @throws LineLoreException for any other reply, with the cause and the way out
     */
    Json json();

    /**
     * As {@link #json()}, but returns nothing for the statuses 404, 409, 410 and 422. A 410 that
     * retires the API's version is a failure.
     */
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

    /** Adds a source of {@code USER:PASSWORD} for a Basic login. The user may be empty. */
    default Builder basicLogin(String name, Supplier<Optional<String>> login) {
      return this;
    }

    /** Names a PEM file of certificate authorities, which wins over the one that git has. */
    default Builder certificateAuthorities(Supplier<Optional<String>> file) {
      return this;
    }

    /** Spaces out the requests after a first few, so that a minute has no more than these. */
    default Builder requestsPerMinute(int withoutToken, int withToken) {
      return this;
    }

    /** Says how a user gets a token, as a lower-case phrase such as "set GITEA_TOKEN". */
    Builder tokenAdvice(String advice);

    /** Returns the client. It does no I/O before its first request. */
    ForgeClient build();
  }
}
