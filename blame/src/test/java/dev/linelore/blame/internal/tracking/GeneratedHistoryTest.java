package dev.linelore.blame.internal.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.Attempt;
import dev.linelore.api.CommitId;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.TrackedFiles;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.eclipse.jgit.util.FileUtils;

class GeneratedHistoryTest {
  private Path scratch;
  private TestRepository repository;

  @BeforeTry
  void createRepository() throws IOException {
    scratch = Files.createTempDirectory("linelore");
    repository = TestRepository.create(scratch);
  }

  @AfterTry
  void deleteRepository() throws IOException {
    FileUtils.delete(scratch.toFile(), FileUtils.RECURSIVE);
  }

  @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
  void aLineIsFoundAfterMovesRenamesAndRewrapsButNeverPastAnEdit(@ForAll long seed) {
    var history = new GeneratedHistory(seed, 30);
    List<CommitId> commits = history.importInto(repository);
    var tracker = new Tracker(repository);
    for (String path : history.paths()) {
      List<CommitId> found = tracker.writers(path);
      List<Integer> expected = history.writers(path);
      for (int line = 0; line < expected.size(); line++) {
        if (expected.get(line) >= 0) {
          assertThat(commits.indexOf(found.get(line)))
              .as("%s:%d", path, line + 1)
              .isEqualTo(expected.get(line));
        }
      }
    }
  }

  @Property(tries = 4, seed = "2", shrinking = ShrinkingMode.OFF)
  void aLineHasOneOriginAloneOrInABatchOfAllFiles(@ForAll long seed) {
    var history = new GeneratedHistory(seed, 40);
    history.importInto(repository);
    var tracker = new Tracker(repository);
    List<LineTracker.Selection> files =
        history.paths().stream()
            .map(tracker::read)
            .map(file -> new LineTracker.Selection(file, 1, file.lines().size()))
            .toList();

    List<Attempt<List<LineOrigin>>> together = tracker.lines().track(files, TrackedFiles.NONE);

    for (int i = 0; i < files.size(); i++) {
      var alone = new Tracker(repository);
      for (int line = 1; line <= files.get(i).last(); line += 2) {
        assertThat(alone.origins(files.get(i).file(), line, line))
            .containsExactly(together.get(i).get().get(line - 1));
      }
    }
  }
}
