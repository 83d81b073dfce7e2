package dev.linelore.internal.forge.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.internal.backend.Configuration;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The proxy for an address, chosen as git chooses it. */
final class ProxyChoice {
  private static final int USUAL_PORT = 1080;
  private static final String TUNNEL_SCHEMES = "jdk.http.auth.tunneling.disabledSchemes";

  private final URI address;

  private ProxyChoice(URI address) {
    this.address = address;
  }

  /** Plain HTTP, which is for loopback alone, gets none: a proxy could read the token. */
  static Optional<ProxyChoice> of(URI target, ClientContext context) {
    Configuration settings = context.settings();
    if (!WebAddress.isSecure(target) || isExempt(target, settings)) {
      return Optional.empty();
    }
    return settings
        .get("remote." + context.remote().name() + ".proxy")
        .or(() -> context.http(target, "proxy"))
        .or(() -> variable(settings, "https_proxy"))
        .or(() -> variable(settings, "all_proxy"))
        .filter(text -> !text.isBlank())
        .map(text -> new ProxyChoice(parse(text.strip())));
  }

  Proxy proxy() {
    Proxy.Type type = address.getScheme().startsWith("socks") ? Proxy.Type.SOCKS : Proxy.Type.HTTP;
    int port = address.getPort() < 0 ? USUAL_PORT : address.getPort();
    return new Proxy(type, new InetSocketAddress(address.getHost(), port));
  }

  /** Returns what answers the proxy's challenge, if its address has a user and password. */
  Optional<Authenticator> login() {
    if (address.getRawUserInfo() == null) {
      return Optional.empty();
    }
    // The JDK withholds a password from a tunnel unless told otherwise; this user has given one.
    System.getProperties().putIfAbsent(TUNNEL_SCHEMES, "");
    String[] parts = (address.getRawUserInfo().replace("+", "%2B") + ":").split(":", -1);
    var login =
        new PasswordAuthentication(
            URLDecoder.decode(parts[0], UTF_8), URLDecoder.decode(parts[1], UTF_8).toCharArray());
    return Optional.of(
        new Authenticator() {
          @Override
          protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            return getRequestorType() == RequestorType.PROXY ? login : null;
          }
        });
  }

  private static URI parse(String text) {
    try {
      URI address = new URI(text.contains("://") ? text : "http://" + text);
      if (address.getHost() != null && address.getScheme().matches("http|socks(5h?)?")) {
        return address;
      }
    } catch (URISyntaxException malformed) {
      // Reported below, without the text: it may hold a password.
    }
    throw new LineLoreException(
        ErrorCode.API_REQUEST_FAILED,
        "the proxy in http.proxy or HTTPS_PROXY cannot be used",
        "give it as http://HOST:PORT or socks5://HOST:PORT");
  }

  private static boolean isExempt(URI target, Configuration settings) {
    String host = "." + WebAddress.host(target);
    String hostAndPort = host + ":" + WebAddress.port(target);
    return Pattern.compile("[,\\s]+")
        .splitAsStream(variable(settings, "no_proxy").orElse("").toLowerCase(Locale.ROOT))
        .map(entry -> entry.equals("*") ? "" : "." + entry.replaceFirst("^\\*?\\.", ""))
        .anyMatch(suffix -> host.endsWith(suffix) || hostAndPort.endsWith(suffix));
  }

  private static Optional<String> variable(Configuration settings, String name) {
    return settings.variable(name).or(() -> settings.variable(name.toUpperCase(Locale.ROOT)));
  }
}
