package dev.linelore.gitlab.internal;

import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.Json;
import dev.linelore.spi.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Optional;

/**
 * What glab's configuration holds for one host.
 *
 * @param key the host as glab knows it, perhaps with a port
 * @param defaultHost the setting that stands in for {@code GITLAB_HOST}
 */
record GlabLogin(ForgeContext context, String key, Json entry, Optional<String> defaultHost) {
  private static final String PASSWORD = "password=";

  /** Reads the entry for the remote's port if there is one, else that for the host. */
  static GlabLogin read(ForgeContext context, String host) {
    Json config = context.readLogins(file(context.settings()));
    Json hosts = config.get("hosts");
    String withPort = context.webOrigin().replaceFirst("^\\w+://", "");
    String key = hosts.get(withPort).exists() ? withPort : host;
    return new GlabLogin(
        context, key, hosts.get(key), config.get("host").text().filter(name -> !name.isEmpty()));
  }

  boolean exists() {
    return entry.exists();
  }

  /** Returns the host of the API, which an older glab follows with the sub-path. */
  Optional<String> apiHost() {
    return entry.get("api_host").text().filter(host -> !host.isEmpty());
  }

  /** Returns the sub-path, with a slash before it and none after. */
  Optional<String> subfolder() {
    return entry
        .get("subfolder")
        .text()
        .map(folder -> ("/" + folder).replaceAll("^/+(?=/)|/+$", ""));
  }

  Optional<String> fileToken() {
    return entry.get("token").text().filter(token -> !hasExpired());
  }

  /** The file lists gitlab.com before any login, so an entry alone is no reason to start glab. */
  Optional<String> keyringToken() {
    boolean loggedIn = entry.get("use_keyring").is("true") || entry.get("user").text().isPresent();
    return loggedIn && !hasExpired()
        ? context.outputOf("glab", "config", "get", "token", "--host", key)
        : Optional.empty();
  }

  /** Has glab renew a browser login, which lasts two hours. */
  Optional<String> renewedToken() {
    if (!hasExpired()) {
      return Optional.empty();
    }
    Optional<String> token =
        context
            .replyOf(
                "protocol=https\nhost=" + key + "\n\n", "glab", "auth", "git-credential", "get")
            .stream()
            .flatMap(String::lines)
            .filter(line -> line.startsWith(PASSWORD))
            .map(line -> line.substring(PASSWORD.length()))
            .findFirst();
    if (token.isEmpty()) {
      context.warn(
          "glab's login to "
              + key
              + " has expired, and glab did not renew it; run `glab auth login --hostname "
              + key
              + "`");
    }
    return token;
  }

  Optional<String> certificateAuthorities() {
    return entry.get("ca_cert").text().filter(file -> !file.isEmpty());
  }

  /** A stale token is refused even for public projects. */
  private boolean hasExpired() {
    Json expiry = entry.get("oauth2_expiry_date");
    return entry.get("is_oauth2").is("true")
        && expiry
            .time()
            .or(() -> expiry.text().flatMap(GlabLogin::olderTime))
            .filter(Instant.now()::isAfter)
            .isPresent();
  }

  /**
   * An older glab writes {@code 02 Jan 06 15:04 MST}. Such abbreviations are ambiguous, but the
   * zone is this machine's.
   */
  private static Optional<Instant> olderTime(String text) {
    ZoneId zone = text.endsWith(" UTC") ? ZoneOffset.UTC : ZoneId.systemDefault();
    try {
      var format = DateTimeFormatter.ofPattern("dd MMM yy HH:mm", Locale.ENGLISH);
      return Optional.of(
          LocalDateTime.parse(text.replaceFirst(" \\S+$", ""), format).atZone(zone).toInstant());
    } catch (DateTimeParseException notATime) {
      return Optional.empty();
    }
  }

  private static Path file(Settings settings) {
    var folders = new ArrayList<Path>();
    settings.variable("GLAB_CONFIG_DIR").ifPresent(folder -> folders.add(Path.of(folder)));
    if (folders.isEmpty()) {
      folders.add(settings.home().resolve(".config/glab-cli"));
      settings
          .variable("XDG_CONFIG_HOME")
          .ifPresent(base -> folders.add(Path.of(base, "glab-cli")));
      settings.variable("LOCALAPPDATA").ifPresent(base -> folders.add(Path.of(base, "glab-cli")));
      folders.add(settings.home().resolve("Library/Application Support/glab-cli"));
    }
    return folders.stream()
        .filter(folder -> Files.exists(folder.resolve("config.yml")))
        .findFirst()
        .orElse(folders.get(0))
        .resolve("config.yml");
  }
}
