package dev.linelore.internal.forge.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URL;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;
import javax.net.ssl.HttpsURLConnection;

/**
 * Sends single requests, and remembers for all questions who has asked not to be sent any.
 * Thread-safe.
 *
 * <p>It is built on {@link HttpURLConnection}, which starts in a fraction of the time that {@code
 * HttpClient} needs, and leaves no thread for the JVM to wait for when it exits.
 */
public final class HttpTransport {
  static final int MAX_REPLY_BYTES = 16 << 20;

  private static final int UNSPACED_REQUESTS = 40;

  private final Map<String, Long> reservedUntil = new ConcurrentHashMap<>();
  private final CertificateAuthorities authorities = new CertificateAuthorities();
  private final Map<String, Instant> throttledUntil = new ConcurrentHashMap<>();

  void throttle(String quota, Duration pause) {
    throttledUntil.put(quota, Instant.now().plus(pause));
  }

  /** Returns how long requests under a quota must still wait. */
  Optional<Duration> throttled(String quota) {
    return Optional.ofNullable(throttledUntil.get(quota))
        .map(until -> Duration.between(Instant.now(), until))
        .filter(pause -> !pause.isNegative());
  }

  /** Reserves a request under a quota, and returns how long it must wait to keep within a rate. */
  Duration reserve(String quota, int perMinute) {
    long gap = TimeUnit.MINUTES.toNanos(1) / perMinute;
    long now = System.nanoTime();
    long reserved =
        reservedUntil.merge(
            quota, now + gap, (earlier, fresh) -> fresh + Math.max(0, earlier - now));
    return Duration.ofNanos(Math.max(0, reserved - now - UNSPACED_REQUESTS * gap));
  }

  Response send(Request request, ClientContext context) throws IOException {
    TimeBudget budget = context.budget();
    HttpURLConnection connection = open(request, context);
    connection.setInstanceFollowRedirects(false);
    connection.setUseCaches(false);
    connection.setConnectTimeout(millisLeft(budget));
    connection.setReadTimeout(millisLeft(budget));
    connection.setRequestProperty("Accept-Encoding", "gzip");
    request.headers.forEach(connection::setRequestProperty);
    if (request.body.isPresent()) {
      connection.setDoOutput(true);
      connection.setRequestProperty("Content-Type", "application/json");
      try (OutputStream out = connection.getOutputStream()) {
        out.write(request.body.get());
      }
    }
    int status = connection.getResponseCode();
    if (status < 0) {
      throw new IOException("the reply is not HTTP");
    }
    return new Response(status, headersOf(connection), bodyOf(connection, budget));
  }

  private HttpURLConnection open(Request request, ClientContext context) throws IOException {
    URI address = request.address;
    Optional<ProxyChoice> choice = ProxyChoice.of(address, context);
    var login = choice.flatMap(ProxyChoice::login);
    URL url = address.toURL();
    // Where the user has chosen no proxy the JVM's applies, though never to plain HTTP.
    Optional<Proxy> proxy =
        WebAddress.isSecure(address) ? choice.map(ProxyChoice::proxy) : Optional.of(Proxy.NO_PROXY);
    var connection =
        (HttpURLConnection)
            (proxy.isPresent() ? url.openConnection(proxy.get()) : url.openConnection());
    login.ifPresent(connection::setAuthenticator);
    if (connection instanceof HttpsURLConnection secure) {
      authorities.socketsFor(request, context).ifPresent(secure::setSSLSocketFactory);
    }
    return connection;
  }

  private static Map<String, String> headersOf(HttpURLConnection connection) {
    var headers = new HashMap<String, String>();
    connection
        .getHeaderFields()
        .forEach(
            (name, values) -> {
              if (name != null) {
                headers.put(name.toLowerCase(Locale.ROOT), String.join(", ", values));
              }
            });
    return headers;
  }

  private static String bodyOf(HttpURLConnection connection, TimeBudget budget) throws IOException {
    boolean failed = connection.getResponseCode() >= HttpURLConnection.HTTP_BAD_REQUEST;
    try (InputStream in = failed ? connection.getErrorStream() : connection.getInputStream()) {
      byte[] body = in == null ? new byte[0] : readBounded(in, budget);
      if (body.length > 0 && "gzip".equalsIgnoreCase(connection.getContentEncoding())) {
        try (var unpacked = new GZIPInputStream(new ByteArrayInputStream(body))) {
          body = readBounded(unpacked, budget);
        }
      }
      return new String(body, UTF_8);
    }
  }

  private static byte[] readBounded(InputStream in, TimeBudget budget) throws IOException {
    var body = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 14];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      body.write(buffer, 0, count);
      requireTime(budget);
      if (body.size() > MAX_REPLY_BYTES) {
        throw new LineLoreException(
            ErrorCode.LIMIT_EXCEEDED,
            "a reply from the forge is larger than " + (MAX_REPLY_BYTES >> 20) + " MB",
            "use --offline to answer from git alone");
      }
    }
    return body.toByteArray();
  }

  private static void requireTime(TimeBudget budget) throws SocketTimeoutException {
    if (budget.millisLeft() <= 0) {
      throw new SocketTimeoutException();
    }
  }

  /** Never 0, which to a connection means no limit. */
  private static int millisLeft(TimeBudget budget) throws SocketTimeoutException {
    requireTime(budget);
    return (int) Math.max(1, budget.millisLeft());
  }
}
