package dev.linelore.github.internal;

import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.Json;
import dev.linelore.spi.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Where a remote's GitHub is, and which tokens are meant for it, by the rules of gh. */
final class GitHubHost {
  private static final String PUBLIC = "github.com";
  private static final String JOB_SERVER = "GITHUB_SERVER_URL";

  /** Later versions drop {@code merge_commit_sha}. */
  private static final String API_VERSION = "2022-11-28";

  /** Within GitHub's secondary limit of 900. */
  private static final int REQUESTS_PER_MINUTE = 800;

  private final ForgeContext context;
  private final Settings settings;
  private final String name;

  GitHubHost(ForgeContext context) {
    String host = context.remote().host();
    this.context = context;
    this.settings = context.settings();
    this.name = host.equals("ssh." + PUBLIC) || host.equals("www." + PUBLIC) ? PUBLIC : host;
  }

  boolean isKnown() {
    return isCloud() || isNamedBy("GH_HOST") || isNamedBy(JOB_SERVER) || login().exists();
  }

  String webOrigin() {
    return isCloud() ? "https://" + name : context.webOrigin();
  }

  /** Enterprise Server has GraphQL beside its REST base, not under it. */
  String graphQlPath() {
    String api = context.hostSetting("api").orElseGet(this::usualApi);
    return api.endsWith("/v3") || api.endsWith("/v3/") ? "../graphql" : "graphql";
  }

  ForgeClient client() {
    List<String> variables = tokenVariables();
    String login = "run `gh auth login --hostname " + name + "`";
    return context
        .client(usualApi())
        .header("Accept", "application/vnd.github+json")
        .header("X-GitHub-Api-Version", API_VERSION)
        .requestsPerMinute(0, isCloud() ? REQUESTS_PER_MINUTE : 0)
        .tokenVariables(variables.toArray(new String[0]))
        .tokenSource("gh's hosts.yml", () -> login().get("oauth_token").text())
        .tokenSource("gh auth token", this::keyringToken)
        .tokenAdvice(variables.isEmpty() ? login : "set " + variables.get(0) + " or " + login)
        .build();
  }

  private String usualApi() {
    return isCloud() ? "https://api." + name : webOrigin() + "/api/v3";
  }

  /**
   * The enterprise variables name no host, so they go only to one that the user has named. In a job
   * or a codespace, {@code GITHUB_TOKEN} belongs to the server that runs it. {@code GH_TOKEN} is
   * for the cloud host that {@code GH_HOST} names, if it names one.
   */
  private List<String> tokenVariables() {
    boolean ownJob = isNamedBy(JOB_SERVER);
    if (isCloud()) {
      if (hostIn("GH_HOST").filter(host -> isCloud(host) && !host.equals(name)).isPresent()) {
        return ownJob ? List.of("GITHUB_TOKEN") : List.of();
      }
      boolean anotherServersJob = settings.variable(JOB_SERVER).isPresent() && !ownJob;
      return anotherServersJob ? List.of("GH_TOKEN") : List.of("GH_TOKEN", "GITHUB_TOKEN");
    }
    var variables = new ArrayList<String>();
    if (context.hostSetting("platform").isPresent()
        || (settings.variable("GH_HOST").isPresent() ? isNamedBy("GH_HOST") : ownJob)) {
      variables.addAll(List.of("GH_ENTERPRISE_TOKEN", "GITHUB_ENTERPRISE_TOKEN"));
    }
    if (ownJob) {
      variables.add("GITHUB_TOKEN");
    }
    return variables;
  }

  /** gh lists every login in its file, so without an entry there it need not be started. */
  private Optional<String> keyringToken() {
    return login().exists()
        ? context.outputOf("gh", "auth", "token", "--hostname", name)
        : Optional.empty();
  }

  private Json login() {
    Path folder =
        settings
            .variable("GH_CONFIG_DIR")
            .map(Path::of)
            .or(() -> settings.variable("XDG_CONFIG_HOME").map(base -> Path.of(base, "gh")))
            .or(() -> settings.variable("APPDATA").map(base -> Path.of(base, "GitHub CLI")))
            .orElseGet(() -> settings.home().resolve(".config/gh"));
    return context.readLogins(folder.resolve("hosts.yml")).get(name);
  }

  private boolean isCloud() {
    return isCloud(name);
  }

  private static boolean isCloud(String host) {
    return host.equals(PUBLIC) || host.endsWith(".ghe.com");
  }

  private boolean isNamedBy(String variable) {
    return hostIn(variable).filter(name::equalsIgnoreCase).isPresent();
  }

  private Optional<String> hostIn(String variable) {
    return settings
        .variable(variable)
        .map(value -> value.replaceAll("^\\w+://|[:/].*", "").toLowerCase(Locale.ROOT));
  }
}
