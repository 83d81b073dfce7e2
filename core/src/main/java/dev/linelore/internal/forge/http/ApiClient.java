package dev.linelore.internal.forge.http;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.Json;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one API's JSON, page by page. It connects when it is first used. */
public final class ApiClient implements ForgeClient {
  static final int MAX_PAGES = 50;

  private final ClientContext context;
  private final String api;
  private final Map<String, String> headers;
  private final List<AccessToken.Source> sources;
  private final String tokenAdvice;
  private @Nullable RetryingSender sender;

  ApiClient(
      ClientContext context,
      String api,
      Map<String, String> headers,
      List<AccessToken.Source> sources,
      String tokenAdvice) {
    this.context = context;
    this.api = api;
    this.headers = headers;
    this.sources = sources;
    this.tokenAdvice = tokenAdvice;
  }

  /** Returns where the token came from. */
  public Optional<String> tokenSource() {
    return sender().token().map(AccessToken::sourceName);
  }

  public String tokenAdvice() {
    return tokenAdvice;
  }

  @Override
  public OptionalInt requestsLeft() {
    return sender().requestsLeft();
  }

  @Override
  public boolean authenticated() {
    return sender().token().isPresent();
  }

  @Override
  public Reply get(String path) {
    return replyOf(sender().get(resolve(path)));
  }

  @Override
  public Reply getAll(String path) {
    var items = new ArrayList<Json>();
    URI address = resolve(path);
    for (int page = 0; page < MAX_PAGES; page++) {
      JsonReply reply = replyOf(sender().get(address));
      if (page == 0 && !reply.response.isSuccess()) {
        return reply;
      }
      if (!JsonValue.isArray(reply.json())) {
        throw reply.trouble();
      }
      items.addAll(reply.body.items());
      Optional<String> next = reply.response.nextPage();
      if (next.isEmpty()) {
        return new JsonReply(reply.response, JsonValue.of(items), reply.errors);
      }
      address = pageAt(address, next.get());
    }
    throw sender().errors().endless(MAX_PAGES);
  }

  @Override
  public Reply post(String path, Map<String, ?> body) {
    return replyOf(sender().post(resolve(path), JsonText.write(body)));
  }

  /** A server behind a proxy links to its pages by another name, so only their query is taken. */
  private URI pageAt(URI current, String link) {
    URI next = sender().locate(current, link);
    if (sender().isHome(next)) {
      return next;
    }
    return current.resolve(
        current.getRawPath() + "?" + Objects.requireNonNullElse(next.getRawQuery(), ""));
  }

  private JsonReply replyOf(Response response) {
    return new JsonReply(response, JsonText.parse(response.body()), sender().errors());
  }

  private URI resolve(String path) {
    return sender().locate(base(), path);
  }

  private synchronized RetryingSender sender() {
    if (sender == null) {
      URI base = base();
      Optional<AccessToken> token = AccessToken.find(sources);
      sender =
          new RetryingSender(
              context, base, headers, token, new ForgeErrors(context.host(), token, tokenAdvice));
    }
    return sender;
  }

  private URI base() {
    return WebAddress.parse(api.endsWith("/") ? api : api + "/")
        .filter(base -> base.getHost() != null && base.getRawUserInfo() == null)
        .filter(base -> WebAddress.isSecure(base) || WebAddress.isLoopback(base))
        .orElseThrow(
            () ->
                new LineLoreException(
                    ErrorCode.INVALID_REMOTE_URL,
                    "the API address of " + context.host() + " cannot be used",
                    "set linelore."
                        + context.host()
                        + ".api to an https address without a password; http is for loopback only"));
  }

  private record JsonReply(Response response, Json body, ForgeErrors errors) implements Reply {
    @Override
    public int status() {
      return response.status();
    }

    @Override
    public Json json() {
      if (!response.isSuccess() || !body.exists()) {
        throw trouble();
      }
      return body;
    }

    @Override
    public Optional<Json> ifFound() {
      return Set.of(404, 409, 410, 422).contains(status()) ? Optional.empty() : Optional.of(json());
    }

    LineLoreException trouble() {
      return errors.unusable(response, body);
    }
  }
}
