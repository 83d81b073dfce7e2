package dev.linelore.blame.internal.git.remote;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.Environment;
import dev.linelore.spi.Remote;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The remotes in a configuration. */
public final class Remotes {
  private static final String SECTION = "remote.";
  private static final List<String> PUBLIC_FORGES =
      List.of(
          "github.com",
          "gitlab.com",
          "codeberg.org",
          "gitea.com",
          "bitbucket.org",
          "ssh.dev.azure.com",
          "vs-ssh.visualstudio.com");

  private final Configuration configuration;
  private final Environment environment;

  public Remotes(Configuration configuration, Environment environment) {
    this.configuration = configuration;
    this.environment = environment;
  }

  /** Returns the names of those that have a URL. */
  public List<String> names() {
    return subsections(SECTION, ".url");
  }

  /** Returns what each remote fetches, by its name. */
  public Map<String, List<String>> refspecs() {
    Map<String, List<String>> refspecs = new LinkedHashMap<>();
    for (String name : names()) {
      refspecs.put(name, configuration.all(SECTION + name + ".fetch"));
    }
    return refspecs;
  }

  /** Returns the remotes from which a partial clone gets what it lacks. */
  public List<String> promisors() {
    Set<String> promisors = new LinkedHashSet<>(configuration.all("extensions.partialClone"));
    for (String name : names()) {
      if (configuration.isTrue(SECTION + name + ".promisor")) {
        promisors.add(name);
      }
    }
    return List.copyOf(promisors);
  }

  /** Returns the name that is asked for, else the configured one, else gh's, else the usual one. */
  public Optional<String> choose(Optional<String> asked) {
    List<String> names = names();
    String named = asked.orElse(configuration.get("linelore.remote").orElse(""));
    if (names.contains(named)) {
      return Optional.of(named);
    }
    if (!named.isEmpty()) {
      throw new LineLoreException(
          ErrorCode.INVALID_REMOTE_URL,
          "there is no remote named '" + RemoteUrl.withoutCredentials(named) + "'",
          names.isEmpty()
              ? "add one with `git remote add`"
              : "choose one of: " + String.join(", ", names));
    }
    for (String name : names) {
      // `gh repo set-default` writes this.
      if (configuration.get(SECTION + name + ".gh-resolved").equals(Optional.of("base"))) {
        return Optional.of(name);
      }
    }
    for (String usual : List.of("upstream", "origin")) {
      if (names.contains(usual)) {
        return Optional.of(usual);
      }
    }
    return names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty();
  }

  /** Returns one of {@link #names()}. It is fetched from its first URL. */
  public Remote get(String name) {
    List<String> urls = configuration.all(SECTION + name + ".url");
    int first = Math.min(urls.lastIndexOf("") + 1, urls.size() - 1);
    RemoteUrl url = RemoteUrl.parse(rewrite(urls.get(first)));
    return new ConfiguredRemote(name, url.isSsh() ? url.at(forgeBehind(url.host())) : url);
  }

  /** Returns those on a forge whose project is not this one's. */
  public List<Remote> ofOtherProjects(Remote chosen) {
    List<Remote> others = new ArrayList<>();
    for (String name : names()) {
      Remote other = name.equals(chosen.name()) ? chosen : get(name);
      if (!other.host().isEmpty()
          && !(other.host().equals(chosen.host())
              && other.path().equalsIgnoreCase(chosen.path()))) {
        others.add(other);
      }
    }
    return others;
  }

  /**
   * SSH's {@code HostName} either says what an alias stands for, or routes a forge's real name
   * through a relay. A name is real if it is known as a forge's, or if it has a domain and the
   * other name is an address or a tunnel's end.
   */
  private String forgeBehind(String host) {
    if (isKnownForge(host)) {
      return host;
    }
    String route = SshAliases.hostName(host, environment);
    boolean nameless = !route.contains(".") || route.chars().noneMatch(Character::isLetter);
    return host.contains(".") && nameless && !isKnownForge(route) ? host : route;
  }

  private boolean isKnownForge(String host) {
    return PUBLIC_FORGES.contains(host)
        || !configuration.startingWith("linelore." + host + ".").isEmpty();
  }

  /** Applies the longest {@code insteadOf} that fits. */
  private String rewrite(String url) {
    String rewritten = url;
    int longest = -1;
    for (String base : subsections("url.", ".insteadof")) {
      for (String start : configuration.all("url." + base + ".insteadof")) {
        if (start.length() > longest && url.startsWith(start)) {
          longest = start.length();
          rewritten = base + url.substring(longest);
        }
      }
    }
    return rewritten;
  }

  private List<String> subsections(String section, String name) {
    List<String> found = new ArrayList<>();
    for (String key : configuration.startingWith(section).keySet()) {
      if (key.endsWith(name) && key.length() > section.length() + name.length()) {
        found.add(key.substring(section.length(), key.length() - name.length()));
      }
    }
    return found;
  }

  private record ConfiguredRemote(String name, RemoteUrl url) implements Remote {
    @Override
    public String host() {
      return url.host();
    }

    @Override
    public String path() {
      return url.path();
    }

    @Override
    public Optional<URI> webOrigin() {
      return url.webOrigin();
    }

    @Override
    public boolean usesSsh() {
      return url.isSsh();
    }
  }
}
