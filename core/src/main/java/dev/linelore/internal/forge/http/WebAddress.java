package dev.linelore.internal.forge.http;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Rules for addresses on the web. */
public final class WebAddress {
  private static final int HTTP_PORT = 80;
  private static final int HTTPS_PORT = 443;

  private WebAddress() {}

  /** Returns the address, if it is {@code http} or {@code https} and names a host. */
  public static Optional<URI> parse(String text) {
    try {
      URI address = new URI(text);
      boolean web = isSecure(address) || "http".equalsIgnoreCase(address.getScheme());
      return web && address.getRawAuthority() != null ? Optional.of(address) : Optional.empty();
    } catch (URISyntaxException malformed) {
      return Optional.empty();
    }
  }

  static boolean isSecure(URI address) {
    return "https".equalsIgnoreCase(address.getScheme());
  }

  /** Judges by the name alone: what a name resolves to is not the user's choice. */
  static boolean isLoopback(URI address) {
    String host = host(address);
    return host.equals("localhost") || host.equals("[::1]") || host.matches("127(\\.\\d{1,3}){3}");
  }

  static String origin(URI address) {
    return (isSecure(address) ? "https://" : "http://") + host(address) + ":" + port(address);
  }

  static String host(URI address) {
    return Objects.requireNonNullElse(address.getHost(), "").toLowerCase(Locale.ROOT);
  }

  static int port(URI address) {
    int usual = isSecure(address) ? HTTPS_PORT : HTTP_PORT;
    return address.getPort() < 0 ? usual : address.getPort();
  }
}
