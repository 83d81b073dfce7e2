package dev.linelore.it.workflows;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CacheScope;
import dev.linelore.api.CommitId;
import dev.linelore.api.LineLore;
import dev.linelore.api.Location;
import dev.linelore.api.Monitor;
import dev.linelore.api.Options;
import dev.linelore.api.PullRequest;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A change in the middle of a question, after any of its steps, spoils no later answer. */
class ConcurrentChangesIT {
  private static final Options OFFLINE = Options.builder().offline(true).build();

  private TestRepository repo;

  @BeforeEach
  void begin(@TempDir Path scratch) {
    repo = TestRepository.create(scratch);
    repo.commit("Begin", "b.py", code("tax"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRefThatIsGoneForAWhile(boolean packed) {
    String ref = "refs/pull/13/head";
    repo.rebasePr(13, "a.py", code("cart"));

    String target = repo.git("rev-parse", ref);
    try (LineLore lore = repo.lineLore()) {
      for (int step = 1, steps = countSteps(lore); step <= steps; step++) {
        if (packed) {
          repo.git("pack-refs", "--all");
        }
        traceWithChange(lore, step, () -> repo.git("update-ref", "-d", ref));
        repo.git("update-ref", ref, target);
        if (packed) {
          repo.git("pack-refs", "--all");
        }

        assertThat(number(lore, OFFLINE)).as("step %d", step).contains(13);
      }
    }
  }

  @Test
  void aReplyThatAnotherQuestionGetsFromTheForge() throws IOException {
    CommitId pushed = repo.commit("Charge per item", "a.py", code("cart"));
    repo.git("config", "forge." + pushed + ".number", "13");
    try (LineLore lore =
        LineLore.builder()
            .directory(repo.path())
            .environment(RecordedForge.environment(repo))
            .build()) {
      for (int step = 1, steps = countSteps(lore); step <= steps; step++) {
        traceWithChange(lore, step, () -> number(lore, Options.defaults()));

        assertThat(number(lore, OFFLINE)).as("step %d", step).contains(13);
      }
    }
  }

  private int countSteps(LineLore lore) {
    number(lore, OFFLINE);
    int steps = traceWithChange(lore, 0, () -> {});
    assertThat(steps).isGreaterThan(3);
    return steps;
  }

  /** Starts from an empty cache, and returns the number of steps. */
  private int traceWithChange(LineLore lore, int afterStep, Runnable change) {
    var steps = new AtomicInteger();
    Monitor monitor =
        new Monitor() {
          @Override
          public void step(String description, Duration time) {
            if (steps.incrementAndGet() == afterStep) {
              change.run();
            }
          }
        };
    lore.clearCache(CacheScope.REPOSITORY);
    number(lore, OFFLINE.toBuilder().monitor(monitor).build());
    return steps.get();
  }

  private Optional<Integer> number(LineLore lore, Options options) {
    return lore.trace(Location.of(repo.path().resolve("a.py"), 1), options)
        .spans()
        .get(0)
        .pullRequest()
        .map(PullRequest::number);
  }
}
