package dev.linelore.it;

import dev.linelore.api.CommitId;
import dev.linelore.it.workflows.RecordedForge;
import dev.linelore.testkit.StrategyContract;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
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

    @Override
    protected Map<String, String> environment(TestRepository repository) throws IOException {
      return RecordedForge.environment(repository);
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
