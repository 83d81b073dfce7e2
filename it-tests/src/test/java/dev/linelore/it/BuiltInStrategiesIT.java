package dev.linelore.it;

import dev.linelore.api.CommitId;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.testkit.PluginJar;
import dev.linelore.testkit.StrategyContract;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;

/** The built-in strategies keep the contract that is asked of plugins. */
class BuiltInStrategiesIT {
  @Nested
  class Ancestry extends StrategyContract {
    @Override
    protected String id() {
      return "ancestry";
    }

    @Override
    protected CommitId land(TestRepository repository, int number, String file, String text) {
      return repository.mergePr(number, file, text);
    }
  }

  @Nested
  class PlatformApi extends StrategyContract {
    /** A forge whose records are the settings {@code forge.COMMIT.number}. */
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

    @Override
    protected String id() {
      return "platform-api";
    }

    @Override
    protected CommitId land(TestRepository repository, int number, String file, String text) {
      CommitId commit = repository.commit("Add " + file, file, text);
      repository.git("config", "forge." + commit + ".number", Integer.toString(number));
      return commit;
    }

    /** Online, but the only adapter in play never uses the network. */
    @Override
    protected Map<String, String> environment(TestRepository repository) throws IOException {
      Path jar = ADAPTER.writeTo(repository.path().resolveSibling("recorded.jar"));
      repository.git("remote", "set-url", "origin", "https://forge.invalid/acme/shop.git");
      repository.git("config", "linelore.forge.invalid.platform", "recorded");
      Map<String, String> environment = repository.environment();
      environment.put("LINELORE_CLASSPATH", jar.toString());
      environment.remove("LINELORE_OFFLINE");
      return environment;
    }
  }

  @Nested
  class PullRefs extends StrategyContract {
    @Override
    protected String id() {
      return "pull-refs";
    }

    @Override
    protected CommitId land(TestRepository repository, int number, String file, String text) {
      return repository.rebasePr(number, file, text);
    }
  }

  @Nested
  class PatchId extends StrategyContract {
    @Override
    protected String id() {
      return "patch-id";
    }

    @Override
    protected List<String> chain() {
      return List.of("ancestry", id());
    }

    /** Lands the change on main, and copies it to a release branch. */
    @Override
    protected CommitId land(TestRepository repository, int number, String file, String text) {
      repository.git("checkout", "-q", "-B", "release");
      repository.checkout("main");
      CommitId original = repository.mergePr(number, file, text);
      repository.git("update-ref", "refs/remotes/origin/main", "main");
      repository.checkout("release");
      return repository.cherryPick(original);
    }
  }
}
