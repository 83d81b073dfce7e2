package dev.linelore.gitlab.internal;

import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.Json;
import dev.linelore.spi.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where a remote's GitLab is, and which tokens are meant for it, by the rules of glab. */
final class GitLabHost {
  private static final String PUBLIC = "gitlab.com";
  private static final String API = "/api/v4";
  private static final String CI_SERVER = "CI_SERVER_URL";

  private final ForgeContext context;
  private final Settings settings;
  private final String name;

  GitLabHost(ForgeContext context) {
    String host = context.remote().host();
    this.context = context;
    this.settings = context.settings();
    this.name = host.equals("altssh." + PUBLIC) || host.equals("www." + PUBLIC) ? PUBLIC : host;
  }

  boolean isKnown() {
    return name.equals(PUBLIC) || namedRoot().isPresent() || login().exists();
  }

  /** Returns the address of the instance, with the sub-path that it may be installed under. */
  String webRoot() {
    if (name.equals(PUBLIC)) {
      return "https://" + PUBLIC;
    }
    return context
        .hostSetting("api")
        .map(api -> rootAt(api.replaceFirst(API + "/*$", "")))
        .or(() -> namedRoot().map(this::rootAt))
        .orElseGet(context::webOrigin);
  }

  /**
   * The sub-path is part of an HTTPS remote, where it looks like a group, but not of an SSH one.
   */
  String project() {
    String path = context.remote().path();
    String prefix = name.equals(PUBLIC) ? "/" : subPathOf(webRoot()) + "/";
    String rest = ("/" + path).startsWith(prefix) ? path.substring(prefix.length() - 1) : path;
    return rest.contains("/") ? rest : path;
  }

  ForgeClient client() {
    String login = "run `glab auth login --hostname " + name + "`";
    ForgeClient.Builder client = context.client(webRoot() + API).tokenAdvice(login);
    if (variablesApply()) {
      client
          .tokenVariables("GITLAB_TOKEN", "GITLAB_ACCESS_TOKEN", "OAUTH_TOKEN")
          .tokenAdvice("set GITLAB_TOKEN or " + login);
    }
    client
        .tokenSource("glab's config.yml", this::fileToken)
        .tokenSource("glab config get token", this::keyringToken);
    if (settings.variable(CI_SERVER).filter(this::isThisHost).isPresent()) {
      client.tokenVariableAs("CI_JOB_TOKEN", "JOB-TOKEN");
    }
    return client.build();
  }

  /**
   * The variables name no host: they are for one that the user has named, or else for gitlab.com.
   */
  private boolean variablesApply() {
    return context.hostSetting("platform").isPresent()
        || namedRoot().isPresent()
        || (name.equals(PUBLIC) && roots().isEmpty());
  }

  private Optional<String> fileToken() {
    Json login = login();
    return login.get("token").text().filter(token -> !hasExpired(login));
  }

  /**
   * glab's file lists gitlab.com before any login, so its entry alone is no reason to start glab.
   */
  private Optional<String> keyringToken() {
    Json login = login();
    boolean loggedIn = login.get("use_keyring").is("true") || login.get("user").text().isPresent();
    return loggedIn && !hasExpired(login)
        ? context.outputOf("glab", "config", "get", "token", "--host", name)
        : Optional.empty();
  }

  /** Only glab can renew a browser login, and a stale token is refused even for public projects. */
  private static boolean hasExpired(Json login) {
    return login.get("is_oauth2").is("true")
        && login.get("oauth2_expiry_date").time().filter(Instant.now()::isAfter).isPresent();
  }

  private Json login() {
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
    Path folder =
        folders.stream()
            .filter(candidate -> Files.exists(candidate.resolve("config.yml")))
            .findFirst()
            .orElse(folders.get(0));
    return context.readLogins(folder.resolve("config.yml")).get("hosts", name);
  }

  private Optional<String> namedRoot() {
    return roots().stream().filter(this::isThisHost).findFirst();
  }

  /** Returns the instances that the environment names, each as a host or an address. */
  private List<String> roots() {
    var roots = new ArrayList<String>();
    for (String variable : List.of("GITLAB_HOST", "GITLAB_URI", "GL_HOST", CI_SERVER)) {
      settings.variable(variable).ifPresent(roots::add);
    }
    return roots;
  }

  /** An address on another host, such as a gateway to the API, tells only the sub-path. */
  private String rootAt(String address) {
    return isThisHost(address)
        ? (address.contains("://") ? "" : "https://") + address.replaceFirst("/+$", "")
        : context.webOrigin() + subPathOf(address);
  }

  private boolean isThisHost(String address) {
    return !address.contains("@")
        && address.replaceAll("^\\w+://|[:/].*", "").equalsIgnoreCase(name);
  }

  private static String subPathOf(String address) {
    return address.replaceAll("^(\\w+://)?[^/]*|/+$", "");
  }
}
