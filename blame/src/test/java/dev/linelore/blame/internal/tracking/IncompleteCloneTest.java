package dev.linelore.blame.internal.tracking;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.Attempt;
import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.Monitor;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.TrackedFiles;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncompleteCloneTest {
  private TestRepository repository;

  @BeforeEach
  void createRepository(@TempDir Path scratch) {
    repository = TestRepository.create(scratch);
  }

  @Test
  void aShallowBoundaryIsNeverTheOrigin() {
    CommitId wrote = repository.commit("Write", "a.py", code("cart", 1));
    repository.commit("Other", "b.py", code("tax"));
    repository.commit("Add", "a.py", code("cart", 2));
    TestRepository shallow = repository.cloneAs("shallow", "--depth", "2");
    var tracker = new Tracker(shallow);
    assertThat(tracker.origins(tracker.read("a.py"), 1, 2))
        .extracting(LineOrigin::cut)
        .containsExactly(true, false);

    shallow.git("fetch", "-q", "--unshallow");
    assertThat(tracker.writer("a.py", 1)).isEqualTo(wrote);
  }

  @ParameterizedTest
  @ValueSource(strings = {"blob:none", "tree:0"})
  void aPartialCloneFetchesInBatchesOrNamesWhatIsMissing(String filter) {
    var importer = new Importer();
    IntStream.rangeClosed(1, 40)
        .forEach(lines -> importer.commit(Map.of("src/a.py", code("cart", lines))));
    List<CommitId> commits = importer.importInto(repository);
    var tracker = new Tracker(repository.cloneAs("partial", "--filter=" + filter));
    Tracker.failure(ErrorCode.MISSING_OBJECT, () -> tracker.writer("src/a.py", 1));
    var fetches = new AtomicInteger();
    tracker
        .withVariable("LINELORE_OFFLINE", "0")
        .with(
            options ->
                options.monitor(
                    new Monitor() {
                      @Override
                      public void step(String description, Duration time) {
                        fetches.incrementAndGet();
                      }
                    }));

    assertThat(tracker.writers("src/a.py")).isEqualTo(commits);
    assertThat(fetches).hasValueBetween(1, 4);
  }

  @Test
  void aMissingCopyCandidateCostsOnlyThatCandidate() throws IOException {
    CommitId wrote = repository.commit("Write", "a.py", code("cart"), "lost.py", code("tax"));
    CommitId copied = repository.commit("Copy", "b.py", code("cart") + code("mail") + code("tax"));
    lose("HEAD:lost.py");
    var tracker = new Tracker(repository);

    assertThat(tracker.writers("b.py")).startsWith(wrote).endsWith(copied);
    assertThat(tracker.query().degradations()).isPositive();
    assertThat(tracker.query().warnings())
        .singleElement()
        .asString()
        .contains("lacks a version of");
  }

  @Test
  void aMissingVersionFailsOnlyTheSelectionsThatNeedIt() throws IOException {
    CommitId wrote = repository.commit("Write", "a.py", code("cart"), "b.py", code("tax"));
    repository.commit("Add", "a.py", code("cart", 5));
    lose("HEAD~:a.py");
    var tracker = new Tracker(repository);

    List<Attempt<List<LineOrigin>>> results =
        tracker
            .lines()
            .track(
                Stream.of("a.py", "b.py")
                    .map(file -> new LineTracker.Selection(tracker.read(file), 1, 1))
                    .toList(),
                TrackedFiles.NONE);

    Tracker.failure(ErrorCode.MISSING_OBJECT, () -> results.get(0).get());
    assertThat(results.get(1).get()).map(Tracker::commitOf).containsExactly(wrote);
  }

  private void lose(String object) throws IOException {
    String id = repository.git("rev-parse", object);
    Files.delete(
        repository.path().resolve(".git/objects/" + id.substring(0, 2) + "/" + id.substring(2)));
  }
}
