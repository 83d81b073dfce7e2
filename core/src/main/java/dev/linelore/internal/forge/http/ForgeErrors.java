package dev.linelore.internal.forge.http;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.spi.Json;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Puts what went wrong with a forge into words: the cause, and the way out. */
public final class ForgeErrors {
  private static final int LONGEST_QUOTE = 160;
  private static final String LATER = "try again later, or use --offline";

  private final String host;
  private final Optional<AccessToken> token;
  private final String tokenAdvice;

  ForgeErrors(String host, Optional<AccessToken> token, String tokenAdvice) {
    this.host = host;
    this.token = token;
    this.tokenAdvice = tokenAdvice;
  }

  public static LineLoreException tooSlow(String host) {
    return failed(
        host + " did not answer in time",
        "try again later, raise linelore.timeout, or use --offline");
  }

  LineLoreException unreachable(IOException e) {
    if (e instanceof SocketTimeoutException) {
      return tooSlow(host);
    }
    String detail =
        quote(
            e instanceof UnknownHostException ? "unknown host " + e.getMessage() : e.getMessage());
    if (e instanceof SSLException && e.getCause() instanceof CertificateException) {
      return failed(
          "the certificate of " + host + " is not trusted" + detail,
          "name your certificate authority's PEM file in git's http.sslCAInfo or SSL_CERT_FILE");
    }
    return failed(
        host + " could not be reached" + detail,
        "check the network and HTTPS_PROXY, or use --offline");
  }

  LineLoreException throttled(Duration pause) {
    String wait = "try again in " + Math.max(1, pause.plusSeconds(59).toMinutes()) + " min";
    return new LineLoreException(
        ErrorCode.API_RATE_LIMITED,
        "the rate limit of " + host + " is used up",
        token.isPresent() ? wait : wait + ", or for a higher limit " + tokenAdvice);
  }

  LineLoreException misdirected() {
    return failed(host + " redirects in a loop, or to an address that is not safe", checkApi());
  }

  LineLoreException endless(int pages) {
    return new LineLoreException(
        ErrorCode.LIMIT_EXCEEDED,
        "a list on " + host + " has more than " + pages + " pages",
        "read it on the web");
  }

  /** Explains a reply that is not the JSON asked for. */
  LineLoreException unusable(Response response, Json body) {
    String said = quote(wordsIn(body).orElse(null));
    Optional<String> singleSignOn =
        response.header("x-github-sso").filter(value -> value.startsWith("required"));
    if (singleSignOn.isPresent()) {
      String where =
          WebAddress.parse(singleSignOn.get().replaceFirst(".*url=", ""))
              .map(url -> "at " + url)
              .orElse("in its settings");
      return denied(
          host + " needs single sign-on for this project",
          "authorise the token for the organisation " + where);
    }
    if (response.retiresApiVersion()) {
      return failed(
          host + " has retired the version of its API that linelore asks for" + said,
          "update linelore, or use --offline");
    }
    if (response.rejectsLogin()) {
      return token.isEmpty()
          ? denied(host + " needs a token", tokenAdvice)
          : denied(host + " rejected " + theToken() + said, "renew it, or " + tokenAdvice);
    }
    return switch (response.status()) {
      case 200 ->
          failed(host + " sent a reply that is not from its API, perhaps a login page", checkApi());
      case 403 -> denied(host + " refused " + theToken() + said, accessHint(response, body));
      case 404 ->
          denied(
              host + " does not show this project, or this part of it, to " + theToken(),
              "check the remote; if it is private, " + accessHint(response, body));
      case 407 -> failed("the proxy needs a login", "put USER:PASSWORD@ into HTTPS_PROXY");
      default ->
          failed(
              host + " answered with status " + response.status() + said,
              response.status() >= 500 ? LATER : checkApi());
    };
  }

  /** Finds the sentence in an error's body, wherever a forge puts it. */
  private static Optional<String> wordsIn(Json body) {
    return Stream.concat(
            Stream.of(
                body.get("error_description"),
                body.get("message"),
                body.get("error", "message"),
                body.get("error")),
            body.get("errors").items().stream().map(error -> error.get("message")))
        .flatMap(text -> text.text().stream())
        .findFirst();
  }

  private String theToken() {
    return token
        .map(found -> "the token from " + found.sourceName())
        .orElse("a caller without a token");
  }

  private String accessHint(Response response, Json body) {
    String needed =
        quote(
            response
                .header("x-accepted-github-permissions")
                .or(body.get("scope")::text)
                .orElse(null));
    return token.isEmpty()
        ? tokenAdvice
        : "use a token that may read its pull requests" + needed + ": " + tokenAdvice;
  }

  private String checkApi() {
    return "check linelore." + host + ".api, or use --offline";
  }

  /** Makes another's words short and harmless, in brackets. */
  private String quote(@Nullable String text) {
    if (text == null || text.isBlank()) {
      return "";
    }
    String line =
        token.map(found -> found.hideIn(text)).orElse(text).replaceAll("[\\p{C}\\s]+", " ").strip();
    return " ("
        + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line)
        + ")";
  }

  private static LineLoreException failed(String cause, String hint) {
    return new LineLoreException(ErrorCode.API_REQUEST_FAILED, cause, hint);
  }

  private static LineLoreException denied(String cause, String hint) {
    return new LineLoreException(ErrorCode.CLI_NOT_AUTHENTICATED, cause, hint);
  }
}
