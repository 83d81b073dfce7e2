package dev.linelore.internal.forge.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.internal.backend.text.SavedText;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A secret, and where it came from. Not a record, whose text would show it. */
final class AccessToken {
  /** A shorter one could be part of any reply by chance. */
  private static final int SHORTEST_SECRET = 8;

  private static final String AUTHORIZATION = "Authorization";
  private static final String BASIC = "Basic ";

  private final Source source;
  private final String secret;

  private AccessToken(Source source, String secret) {
    this.source = source;
    this.secret = secret;
  }

  /** Returns the token of the first source that has one. */
  static Optional<AccessToken> find(List<Source> sources) {
    for (Source source : sources) {
      String secret = SavedText.trim(source.reader().get().orElse(""));
      if (!source.scheme().equals(BASIC) && secret.chars().anyMatch(c -> c <= ' ' || c > '~')) {
        throw new LineLoreException(
            ErrorCode.CLI_NOT_AUTHENTICATED,
            "the token from " + source.name() + " has characters that no token has",
            "set it to the token alone");
      }
      if (!secret.isEmpty()) {
        return Optional.of(new AccessToken(source, secret));
      }
    }
    return Optional.empty();
  }

  String sourceName() {
    return source.name();
  }

  void addTo(Map<String, String> headers) {
    headers.put(source.header(), source.scheme() + encoded());
  }

  /** Returns a text without the secret, which a server may echo. */
  String hideIn(String text) {
    String password =
        source.scheme().equals(BASIC) ? secret.substring(secret.indexOf(':') + 1) : secret;
    return password.length() < SHORTEST_SECRET
        ? text
        : text.replace(encoded(), "***").replace(password, "***");
  }

  private String encoded() {
    return source.scheme().equals(BASIC)
        ? Base64.getEncoder().encodeToString(secret.getBytes(UTF_8))
        : secret;
  }

  /** A place that may hold a token, the header that it goes in, and what stands before it there. */
  record Source(String name, String header, String scheme, Supplier<Optional<String>> reader) {
    static Source bearer(String name, Supplier<Optional<String>> reader) {
      return new Source(name, AUTHORIZATION, "Bearer ", reader);
    }

    static Source basic(String name, Supplier<Optional<String>> reader) {
      return new Source(name, AUTHORIZATION, BASIC, reader);
    }
  }
}
