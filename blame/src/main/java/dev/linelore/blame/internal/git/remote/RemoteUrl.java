package dev.linelore.blame.internal.git.remote;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;

/**
 * Where a URL in any of git's forms leads. It keeps no credentials.
 *
 * @param port -1 if there is none
 */
public record RemoteUrl(String scheme, String host, int port, String path) {
  private static final String SSH = "ssh";
  private static final int HIGHEST_PORT = 65_535;
  private static final RemoteUrl NOWHERE = new RemoteUrl("", "", -1, "");

  /** Reads any text. What names no host has an empty one. */
  static RemoteUrl parse(String text) {
    String url = text.strip();
    int helper = schemeEnd(url);
    if (helper > 0 && url.startsWith("::", helper)) {
      url = url.substring(helper + 2);
    }
    int end = schemeEnd(url);
    if (end > 0 && url.startsWith("://", end)) {
      return withScheme(url.substring(0, end).toLowerCase(Locale.ROOT), url.substring(end + 3));
    }
    int colon = url.indexOf(':', url.indexOf(']') + 1);
    boolean driveLetter = colon == 1 && (url.startsWith("/", 2) || url.startsWith("\\", 2));
    return colon <= 0 || driveLetter || url.lastIndexOf('/', colon) >= 0
        ? local(url)
        : scpLike(url, colon);
  }

  /** Blanks the credentials of every URL in a text, such as one of git's messages. */
  public static String withoutCredentials(String text) {
    return text.replaceAll("://\\S*@", "://");
  }

  private static RemoteUrl withScheme(String scheme, String rest) {
    if (scheme.equals("file")) {
      return local(rest);
    }
    RemoteUrl url = afterUser(scheme, rest, rest.lastIndexOf('@', (rest + '/').indexOf('/')));
    // No host before the first slash may mean a password whose slash was not escaped.
    return url.host.isEmpty() ? afterUser(scheme, rest, rest.lastIndexOf('@')) : url;
  }

  private static RemoteUrl afterUser(String scheme, String rest, int at) {
    String[] parts = rest.substring(at + 1).split("/", 2);
    String path = parts.length == 2 ? parts[1] : "";
    return scheme.contains(SSH)
        ? remote(SSH, parts[0], path)
        : remote(scheme, parts[0], before('?', before('#', path)));
  }

  /** Reads {@code user@host:path}, and {@code [user@host:port]:path}. */
  private static RemoteUrl scpLike(String url, int colon) {
    int at = url.lastIndexOf('@', (url + '/').indexOf('/'));
    int end = at > colon && url.indexOf(':', at) > 0 ? url.indexOf(':', at) : colon;
    String authority = url.substring(0, end);
    authority = authority.substring(authority.lastIndexOf('@') + 1);
    if (authority.indexOf(':') == authority.lastIndexOf(':')) {
      authority = authority.replace("[", "").replace("]", "");
    }
    return remote(SSH, authority, url.substring(end + 1));
  }

  private static RemoteUrl local(String path) {
    return new RemoteUrl("file", "", -1, trimmed(path.replace('\\', '/')));
  }

  private static RemoteUrl remote(String scheme, String authority, String path) {
    int colon = authority.indexOf(':', authority.indexOf(']') + 1);
    String host = colon < 0 ? authority : authority.substring(0, colon);
    String digits = colon < 0 ? "" : authority.substring(colon + 1);
    try {
      int port = digits.isEmpty() ? -1 : Integer.parseUnsignedInt(digits);
      return port > HIGHEST_PORT
          ? NOWHERE
          : new RemoteUrl(scheme, "", port, trimmed(path)).at(host);
    } catch (NumberFormatException e) {
      return NOWHERE;
    }
  }

  /** Returns the same path on another host. */
  RemoteUrl at(String newHost) {
    String name = newHost.toLowerCase(Locale.ROOT);
    String punctuation = name.startsWith("[") && name.endsWith("]") ? "[]:." : "-._";
    for (int i = 0; i < name.length(); i++) {
      if (!Character.isLetterOrDigit(name.charAt(i)) && punctuation.indexOf(name.charAt(i)) < 0) {
        return NOWHERE;
      }
    }
    return name.isEmpty() ? NOWHERE : new RemoteUrl(scheme, name, port, path);
  }

  boolean isSsh() {
    return scheme.equals(SSH);
  }

  Optional<URI> webOrigin() {
    boolean web = scheme.equals("http") || scheme.equals("https");
    boolean usualPort = port < 0 || port == (scheme.equals("http") ? 80 : 443);
    String origin = web ? scheme + "://" + host + (usualPort ? "" : ":" + port) : "https://" + host;
    try {
      return host.isEmpty() ? Optional.empty() : Optional.of(new URI(origin));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  private static int schemeEnd(String url) {
    int end = 0;
    while (end < url.length()
        && (Character.isLetterOrDigit(url.charAt(end)) || "+-.".indexOf(url.charAt(end)) >= 0)) {
      end++;
    }
    return end;
  }

  private static String before(char c, String text) {
    return text.substring(0, (text + c).indexOf(c));
  }

  private static String trimmed(String path) {
    String bare = withoutOuterSlashes(path);
    return bare.endsWith(".git")
        ? withoutOuterSlashes(bare.substring(0, bare.length() - ".git".length()))
        : bare;
  }

  private static String withoutOuterSlashes(String path) {
    int start = 0;
    int end = path.length();
    while (start < end && path.charAt(start) == '/') {
      start++;
    }
    while (end > start && path.charAt(end - 1) == '/') {
      end--;
    }
    return path.substring(start, end);
  }
}
