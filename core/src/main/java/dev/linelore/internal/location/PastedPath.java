package dev.linelore.internal.location;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.internal.backend.text.QuotedPath;
import java.net.URLDecoder;
import java.util.List;

/** Undoes what other programs do to a path that they print. */
final class PastedPath {
  private static final String SCHEME = "file://";

  private PastedPath() {}

  /** Drops a pair of quotes around the whole of a text. */
  static String unquoted(String text) {
    int last = text.length() - 1;
    return last > 0 && "\"'`".indexOf(text.charAt(0)) >= 0 && text.charAt(last) == text.charAt(0)
        ? text.substring(1, last)
        : text;
  }

  /** Returns a name as given and, if that differs, without quotes, a scheme or backslashes. */
  static List<String> spellings(String name) {
    if (name.startsWith(SCHEME)) {
      String path =
          name.substring(SCHEME.length())
              .replaceFirst("^localhost", "")
              .replaceFirst("^/(?=\\p{Alpha}(:|%3[Aa]))", "");
      return List.of(
          URLDecoder.decode(
              path.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8));
    }
    String plain =
        name.startsWith("\"") && name.matches("(?s).*\\\\[0-3][0-7]{2}.*")
            ? QuotedPath.unquoted(name)
            : unquoted(name).replace('\\', '/');
    return plain.equals(name) ? List.of(name) : List.of(name, plain);
  }
}
