package dev.linelore.blame.internal.git.config;

import java.net.URI;
import java.util.stream.IntStream;

/** Matches the URL in an {@code http.URL.NAME} key, as git-config(1) describes. */
final class UrlScope {
  private UrlScope() {}

  /** Returns 0 if a scope does not cover a URL; else more for a longer host, path, then user. */
  static long rank(String scope, URI url) {
    String start = url.getScheme() + "://";
    if (url.getHost() == null || !scope.regionMatches(true, 0, start, 0, start.length())) {
      return 0;
    }
    String[] parts = scope.substring(start.length()).split("/", 2);
    int at = parts[0].lastIndexOf('@');
    String authority = parts[0].substring(at + 1);
    int colon = authority.lastIndexOf(':');
    boolean hasPort = colon > authority.lastIndexOf(']');
    String host = hasPort ? authority.substring(0, colon) : authority;
    String usualPort = url.getScheme().equalsIgnoreCase("http") ? "80" : "443";
    String port = hasPort ? authority.substring(colon + 1) : usualPort;
    String folder =
        parts.length == 1 || parts[1].isEmpty()
            ? "/"
            : '/' + parts[1] + (parts[1].endsWith("/") ? "" : "/");
    boolean covers =
        coversHost(host, url.getHost())
            && port.equals(url.getPort() < 0 ? usualPort : Integer.toString(url.getPort()))
            && (url.getRawPath() + '/').startsWith(folder)
            && (at < 0 || (url.getRawUserInfo() + ':').startsWith(parts[0].substring(0, at) + ':'));
    return covers ? ((long) host.length() << 32) + 2L * folder.length() + (at < 0 ? 0 : 1) : 0;
  }

  private static boolean coversHost(String pattern, String host) {
    String[] wanted = pattern.split("\\.", -1);
    String[] labels = host.split("\\.", -1);
    return wanted.length == labels.length
        && IntStream.range(0, labels.length)
            .allMatch(i -> wanted[i].equals("*") || wanted[i].equalsIgnoreCase(labels[i]));
  }
}
