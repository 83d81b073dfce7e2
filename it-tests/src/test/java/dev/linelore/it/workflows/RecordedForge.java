package dev.linelore.it.workflows;

import dev.linelore.spi.PlatformAdapter;
import dev.linelore.testkit.PluginJar;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** A forge whose records are the settings {@code forge.COMMIT.number}. */
public final class RecordedForge {
  private static final PluginJar ADAPTER =
      PluginJar.of(
          PlatformAdapter.class,
          """
            public String id() { return "recorded"; }
            public Forge open(ForgeContext context) {
              return new Forge() {
                public String project() { return "acme/shop"; }
                public Optional<String> currentProject() { return Optional.of(project()); }
                public java.net.URI pullRequestUrl(int n) { return java.net.URI.create("/" + n); }
                public Optional<PullRequest> pullRequest(int n) { return Optional.empty(); }
                public Optional<List<PullRequest>> pullRequestsOf(CommitId commit) {
                  return Optional.of(context.settings().all("forge." + commit + ".number").stream()
                      .map(number -> PullRequest.numbered(Integer.parseInt(number)))
                      .map(pr -> pr.state(PullRequest.State.MERGED).mergeCommit(commit).build())
                      .toList());
                }
              };
            }
            """);

  private RecordedForge() {}

  /** Makes it a repository's forge. The environment is online, but this adapter uses no network. */
  public static Map<String, String> environment(TestRepository repository) throws IOException {
    Path jar = ADAPTER.writeTo(repository.path().resolveSibling("recorded.jar"));
    repository.git("remote", "set-url", "origin", "https://forge.invalid/acme/shop.git");
    repository.git("config", "linelore.forge.invalid.platform", "recorded");
    Map<String, String> environment = repository.environment();
    environment.put("LINELORE_CLASSPATH", jar.toString());
    environment.remove("LINELORE_OFFLINE");
    return environment;
  }
}
