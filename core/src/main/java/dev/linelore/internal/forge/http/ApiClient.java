package dev.linelore.internal.forge.http;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.Json;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.ArrayList;
import java.util.Locale;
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
  private final ApiDescription api;
  private @Nullable RetryingSender sender;
  private volatile boolean notFound;
  private volatile boolean succeeded;

  ApiClient(ClientContext context, ApiDescription api) {
    this.context = context;
    this.api = api;
  }

  /** Returns whether the forge has shown nothing yet, and a 404 was taken for "not found". */
  public boolean mayHideProject() {
    return notFound && !succeeded;
  }

  /** Returns where the token came from. */
  public Optional<String> tokenSource() {
    return sender().token().map(AccessToken::sourceName);
  }

  public String tokenAdvice() {
    return api.tokenAdvice();
  }

  @Override
  public OptionalInt requestsLeft() {
    return sender().requestsLeft();
  }

  @Override
  public boolean authenticated() {
    return sender().sendsToken();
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
      if (reply.json().exists() && !JsonValue.isArray(reply.body)) {
        throw reply.problem();
      }
      items.addAll(reply.body.items());
      Optional<String> next = reply.response.nextPage();
      if (next.isEmpty()) {
        return new JsonReply(reply.response, JsonValue.of(items), this);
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

    if (response.isSuccess()) {
      succeeded = true;
    }
    return new JsonReply(response, JsonText.parse(response.body()), this);
  }

  /** A leading slash starts from the base too, unless the path repeats the base's first folder. */
  private URI resolve(String path) {
    URI base = base();
    String folder = base.getRawPath().substring(0, base.getRawPath().indexOf('/', 1) + 1);
    boolean fromBase = path.startsWith("/") && (folder.isEmpty() || !path.startsWith(folder));
    return sender().locate(base, fromBase ? path.replaceFirst("^/+", "") : path);
  }

  private synchronized RetryingSender sender() {
    if (sender == null) {
      URI base = base();
      Optional<AccessToken> token = AccessToken.find(api.sources());
      sender =
          new RetryingSender(
              context, base, api, token, new ForgeErrors(context.host(), token, api.tokenAdvice()));
    }
    return sender;
  }

  private URI base() {
    return WebAddress.parse(api.base().endsWith("/") ? api.base() : api.base() + "/")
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

  private record JsonReply(Response response, Json body, ApiClient client) implements Reply {
    @Override
    public int status() {
      return response.status();
    }

    @Override
    public Optional<String> header(String name) {
      return response.header(name.toLowerCase(Locale.ROOT));
    }

    @Override
    public Json json() {
      if (!response.isSuccess() || (!body.exists() && !response.body().strip().equals("null"))) {
        throw problem();
      }
      return body;
    }

    @Override
    public Optional<Json> ifFound() {
      if (status() == HttpURLConnection.HTTP_NOT_FOUND) {
        client.notFound = true;
      }
      return Set.of(404, 409, 410, 422).contains(status()) && !response.retiresApiVersion()
          ? Optional.empty()
          : Optional.of(json());
    }

    LineLoreException problem() {
      return client.sender().errors().unusable(response, body);
    }
  }
}
