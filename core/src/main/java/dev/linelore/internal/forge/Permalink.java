package dev.linelore.internal.forge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A link to lines of a file on GitHub, GitLab or Gitea.
 *
 * @param project the project's path, after any sub-path of the forge
 * @param revisionAndPath a revision, a slash and a file's path; as either may hold slashes, only
 *     the repository can tell where they meet
 * @param range the lines as {@code -L} takes them, if the link names any
 */
public record Permalink(
    String host, String project, String revisionAndPath, Optional<String> range) {
  /** Returns the link, if the text is one. */
  public static Optional<Permalink> parse(String text) {
    return isLink(text) ? Shapes.parse(text) : Optional.empty();
  }

  public static boolean isLink(String text) {
    return text.regionMatches(true, 0, "https://", 0, 8)
        || text.regionMatches(true, 0, "http://", 0, 7);
  }

  /** Compiled only when a link is given. */
  private static final class Shapes {
    private static final Pattern LINK =
        Pattern.compile("\\w+://(?:[^/]*@)?([^/]+?)(?::\\d+)?/([^?#]+)(?:\\?[^#]*)?(?:#(.*))?");

    /** Tried first, as a subgroup may bear the name of another forge's marker. */
    private static final Pattern GITLAB_PATH = Pattern.compile("(.+?)/-/(?:blob|blame)/([^/]+/.+)");

    private static final Pattern OTHER_PATH =
        Pattern.compile(
            "([^/]+/.+?)/(?:(?:src|blame)/(?:commit|branch|tag)|blob|blame)/([^/]+/.+)");

    private static final Pattern LINES =
        Pattern.compile("L(\\d+)(?:C\\d+)?(?:-L?(\\d+)(?:C\\d+)?)?");

    static Optional<Permalink> parse(String text) {
      Matcher link = LINK.matcher(text);
      if (!link.matches()) {
        return Optional.empty();
      }
      Matcher path = GITLAB_PATH.matcher(decode(link.group(2)));
      if (!path.matches() && !path.usePattern(OTHER_PATH).matches()) {
        return Optional.empty();
      }
      String host = link.group(1).toLowerCase(Locale.ROOT).replaceFirst("^www\\.", "");
      return Optional.of(new Permalink(host, path.group(1), path.group(2), range(link.group(3))));
    }

    private static Optional<String> range(@Nullable String fragment) {
      Matcher lines = LINES.matcher(fragment == null ? "" : fragment);
      if (!lines.matches()) {
        return Optional.empty();
      }
      return Optional.of(
          lines.group(2) == null ? lines.group(1) : lines.group(1) + "," + lines.group(2));
    }

    /** A browser's address bar shows some links already decoded, a lone % included. */
    private static String decode(String path) {
      return URLDecoder.decode(
          path.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    }
  }
}
