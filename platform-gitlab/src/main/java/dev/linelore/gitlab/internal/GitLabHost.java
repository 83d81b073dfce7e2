package dev.linelore.gitlab.internal;

import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a remote's GitLab is, and which tokens are meant for it, by the rules of glab. */
final class GitLabHost {
  private static final String PUBLIC = "gitlab.com";
  private static final String API = "/api/v4";
  private static final String CI_SERVER = "CI_SERVER_URL";

  private final ForgeContext context;
  private final Settings settings;
  private final String name;
  private @Nullable GlabLogin login;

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
        .orElseGet(this::loginRoot);
  }

  /**
   * The sub-path is part of an HTTPS remote, where it looks like a group, but not of an SSH one.
   */
  String project() {
    String path = context.remote().path();
    String prefix =
        name.equals(PUBLIC) || context.remote().usesSsh() ? "/" : subPathOf(webRoot()) + "/";
    String rest = ("/" + path).startsWith(prefix) ? path.substring(prefix.length() - 1) : path;
    return rest.contains("/") ? rest : path;
  }

  ForgeClient client() {
    String logIn = "run `glab auth login --hostname " + name + "`";
    ForgeClient.Builder client =
        context
            .client(apiRoot() + API)
            .tokenAdvice(logIn)
            .certificateAuthorities(() -> login().certificateAuthorities());
    if (name.equals(PUBLIC)) {
      client.requestsPerMinute(450, 1900); // Its limits are 500 and 2,000.
    }
    if (variablesApply()) {
      client
          .tokenVariables("GITLAB_TOKEN", "GITLAB_ACCESS_TOKEN", "OAUTH_TOKEN")
          .tokenAdvice("set GITLAB_TOKEN or " + logIn);
    }
    client
        .tokenSource("glab's config.yml", () -> login().fileToken())
        .tokenSource("glab config get token", () -> login().keyringToken())
        .tokenSource("glab auth git-credential", () -> login().renewedToken());
    if (settings.variable(CI_SERVER).filter(this::isThisHost).isPresent()) {
      client.tokenVariableAs("CI_JOB_TOKEN", "JOB-TOKEN");
    }
    return client.build();
  }

  /**
   * The variables name no host: they are for one that the user has named in git's configuration,
   * and for the first that the environment names, else for glab's default host, else for
   * gitlab.com.
   */
  private boolean variablesApply() {
    return context.hostSetting("platform").isPresent()
        || isThisHost(roots().stream().findFirst().or(() -> login().defaultHost()).orElse(PUBLIC));
  }

  /** glab can be told of an API on another host or port than the repositories'. */
  private String apiRoot() {
    if (name.equals(PUBLIC)) {
      return webRoot();
    }
    return settings
        .variable("GITLAB_API_HOST")
        .filter(host -> roots().stream().limit(1).anyMatch(this::isThisHost))
        .or(() -> login().apiHost())
        .filter(this::isElsewhere)
        .map(
            host ->
                subPathOf(host).isEmpty()
                    ? addressOf(host) + subPathOf(webRoot())
                    : addressOf(host))
        .orElseGet(this::webRoot);
  }

  private String loginRoot() {
    String root =
        login().apiHost().filter(this::isElsewhere).map(this::rootAt).orElseGet(context::webOrigin);
    return root + login().subfolder().filter(folder -> subPathOf(root).isEmpty()).orElse("");
  }

  /** glab fills the API's host in with the host's own name, or with gitlab.com. */
  private boolean isElsewhere(String apiHost) {
    return !apiHost.equalsIgnoreCase(name) && !apiHost.equalsIgnoreCase(PUBLIC);
  }

  private synchronized GlabLogin login() {
    if (login == null) {
      login = GlabLogin.read(context, name);
    }
    return login;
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
    return isThisHost(address) ? addressOf(address) : context.webOrigin() + subPathOf(address);
  }

  private boolean isThisHost(String address) {
    return !address.contains("@")
        && address.replaceAll("^\\w+://|[:/].*", "").equalsIgnoreCase(name);
  }

  private static String addressOf(String root) {
    return (root.contains("://") ? "" : "https://") + root.replaceFirst("/+$", "");
  }

  private static String subPathOf(String address) {
    return address.replaceAll("^(\\w+://)?[^/]*|/+$", "");
  }
}
