package dev.linelore.internal.forge.http;

import dev.linelore.api.Attempt;
import dev.linelore.api.LineLoreException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Gets one request answered: through redirects, passing faults and short throttling. */
final class RetryingSender {
  private static final int MAX_REDIRECTS = 5;
  private static final List<Duration> BACK_OFF =
      List.of(Duration.ofMillis(150), Duration.ofMillis(450));
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(3);

  /** What GitHub asks for when it throttles without saying for how long. */
  private static final Duration UNSTATED_PAUSE = Duration.ofMinutes(1);

  private final ClientContext context;
  private final URI base;
  private final ApiDescription api;
  private final Optional<AccessToken> token;
  private final ForgeErrors errors;
  private final EtagCache tagged;
  private volatile @Nullable Response rejection;
  private volatile OptionalInt requestsLeft = OptionalInt.empty();

  RetryingSender(
      ClientContext context,
      URI base,
      ApiDescription api,
      Optional<AccessToken> token,
      ForgeErrors errors) {
    this.context = context;
    this.base = base;
    this.api = api;
    this.token = token;
    this.errors = errors;
    this.tagged = new EtagCache(context.replies());
  }

  Optional<AccessToken> token() {
    return token;
  }

  ForgeErrors errors() {
    return errors;
  }

  OptionalInt requestsLeft() {
    return requestsLeft;
  }

  Response get(URI address) {
    Optional<Response> kept = tagged.find(address);
    var conditional = new HashMap<>(api.headers());
    kept.flatMap(reply -> reply.header("etag"))
        .ifPresent(tag -> conditional.put("If-None-Match", tag));
    Response response = ask(new Request(address, conditional, Optional.empty(), api.authorities()));
    if (response.status() == HttpURLConnection.HTTP_NOT_MODIFIED && kept.isPresent()) {
      return kept.get().refreshedBy(response);
    }
    tagged.keep(address, response);
    return response;
  }

  Response post(URI address, byte[] body) {
    return ask(new Request(address, api.headers(), Optional.of(body), api.authorities()));
  }

  /** Returns whether there is a token that the forge has not rejected. */
  boolean sendsToken() {
    return token.isPresent() && rejection == null;
  }

  /**
   * A forge that refuses a token may still show a public project to a caller without one. A token
   * that it rejects is not sent again, since that gets a caller locked out.
   */
  private Response ask(Request request) {
    Response refusal = rejection;
    if (refusal == null) {
      refusal = follow(request, token);
      if (token.isEmpty()
          || (!refusal.rejectsLogin() && refusal.status() != HttpURLConnection.HTTP_FORBIDDEN)) {
        return refusal;
      }
      rejection = refusal.rejectsLogin() ? refusal : null;
    }
    Optional<Response> anonymous =
        request.body.isPresent()
            ? Optional.empty()
            : Attempt.of(() -> follow(request, Optional.empty()))
                .value()
                .filter(
                    reply ->
                        reply.isSuccess() || reply.status() == HttpURLConnection.HTTP_NOT_MODIFIED);
    if (anonymous.isPresent()) {
      LineLoreException cause = errors.unusable(refusal, JsonText.parse(refusal.body()));
      context.query().warn(cause.getMessage() + ", so it was asked without one; " + cause.hint());
    }
    return anonymous.orElse(refusal);
  }

  boolean isHome(URI address) {
    return WebAddress.origin(address).equals(WebAddress.origin(base));
  }

  /** Resolves a reference, which may be a server's and malformed. */
  URI locate(URI from, String reference) {
    try {
      return WebAddress.parse(from.resolve(new URI(reference)).toString())
          .orElseThrow(errors::misdirected);
    } catch (URISyntaxException malformed) {
      throw errors.misdirected();
    }
  }

  private Response follow(Request request, Optional<AccessToken> login) {
    context.budget().noteRequest();
    URI address = request.address;
    for (int hop = 0; hop <= MAX_REDIRECTS && isSafe(address); hop++) {
      var sent = new HashMap<>(request.headers);
      if (isHome(address)) {
        login.ifPresent(found -> found.addTo(sent));
      }
      Response response =
          persist(new Request(address, sent, request.body, request.authorities), login);
      if (!response.isRedirect()) {
        return response;
      }
      address = locate(address, response.header("location").orElseThrow());
    }
    throw errors.misdirected();
  }

  /** A forge elsewhere may send us neither to plain HTTP nor to this machine. */
  private boolean isSafe(URI address) {
    return WebAddress.isLoopback(address)
        ? WebAddress.isLoopback(base)
        : WebAddress.isSecure(address);
  }

  private Response persist(Request request, Optional<AccessToken> login) {
    String quota = quotaOf(request, login);
    int perMinute = login.isPresent() ? api.authenticatedPerMinute() : api.anonymousPerMinute();
    Optional<Duration> throttled =
        context
            .transport()
            .throttled(quota)
            .or(
                () ->
                    perMinute > 0
                        ? Optional.of(context.transport().reserve(quota, perMinute))
                            .filter(pause -> !pause.isZero())
                        : Optional.empty());
    if (throttled.isPresent() && !waitedToRetry(throttled, 0)) {
      throw errors.throttled(throttled.get());
    }
    for (int attempt = 0; ; attempt++) {
      try {
        Response response = send(request);
        if (!waitedToRetry(pauseAfter(request, response, attempt), attempt)) {
          return noteRateLimit(quota, response);
        }
      } catch (IOException e) {
        boolean dropped = e instanceof SocketException && !(e instanceof ConnectException);
        if (!dropped || !waitedToRetry(backOff(attempt), attempt)) {
          throw errors.unreachable(e);
        }
      }
    }
  }

  private Response send(Request request) throws IOException {
    context.query().checkCancelled();
    long start = System.nanoTime();
    String outcome = "no reply";
    Response raw;
    try {
      raw = context.transport().send(request, context);
      outcome = Integer.toString(raw.status());
    } finally {
      String step =
          (request.body.isPresent() ? "POST " : "GET ") + request.address + ": " + outcome;
      context
          .query()
          .options()
          .monitor()
          .step(
              token.map(found -> found.hideIn(step)).orElse(step),
              Duration.ofNanos(System.nanoTime() - start));
    }
    raw.requestsLeft()
        .ifPresent(left -> requestsLeft = OptionalInt.of((int) Math.min(left, Integer.MAX_VALUE)));
    return token
        .map(found -> new Response(raw.status(), raw.headers(), found.hideIn(raw.body())))
        .orElse(raw);
  }

  private static Optional<Duration> pauseAfter(Request request, Response response, int attempt) {
    if (response.isThrottled()) {
      return response.pause();
    }
    boolean again = response.isPassingFault() && request.body.isEmpty();
    return again ? response.pause().or(() -> backOff(attempt)) : Optional.empty();
  }

  private static Optional<Duration> backOff(int attempt) {
    return BACK_OFF.stream().skip(attempt).findFirst();
  }

  private boolean waitedToRetry(Optional<Duration> pause, int attempt) {
    if (pause.isEmpty()
        || attempt >= BACK_OFF.size()
        || pause.get().compareTo(LONGEST_PAUSE) > 0
        || pause.get().toMillis() * 2 > context.budget().millisLeft()) {
      return false;
    }
    try {
      Thread.sleep(pause.get().toMillis());
      return true;
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private Response noteRateLimit(String quota, Response response) {
    if (response.isThrottled() || response.hasNoRequestsLeft()) {
      Duration pause = response.pause().orElse(UNSTATED_PAUSE);
      context.transport().throttle(quota, pause);
      if (response.isThrottled()) {
        throw errors.throttled(pause);
      }
    }
    return response;
  }

  /** Limits are per caller, and GraphQL has its own. */
  private static String quotaOf(Request request, Optional<AccessToken> login) {
    return WebAddress.origin(request.address)
        + (request.body.isPresent() ? " query " : " rest ")
        + login.map(AccessToken::sourceName).orElse("");
  }
}
