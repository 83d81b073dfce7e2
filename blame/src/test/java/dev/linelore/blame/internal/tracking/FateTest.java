package dev.linelore.blame.internal.tracking;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.RemovalStatus;
import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FateTest {
  private TestRepository repository;
  private Tracker tracker;
  private CommitId old;

  @BeforeEach
  void createRepository(@TempDir Path scratch) {
    repository = TestRepository.create(scratch);
    tracker = new Tracker(repository);
    old =
        repository.commit(
            "Write", "a.py", code("cart") + code("tax") + code("mail"), "b.py", code("ship"));
  }

  @Test
  void aFileIsDeletedByTheCommitAndNotByItsMerge() {
    repository.branch("stale");
    repository.commit("Other", "c.py", code("late"));
    repository.checkout("main");
    CommitId remover = repository.mergePr(1, "b.py", null);
    repository.merge("stale", "Merge a branch that still had it");

    assertThat(fateOf("b.py")).isEqualTo(deletedBy(remover));
    assertThat(fateOf("a.py").kind()).isEqualTo(RemovalStatus.Kind.PRESENT);
    assertThat(Tracker.failure(ErrorCode.FILE_NOT_FOUND, () -> fateOf("a.pi")).hint())
        .contains("a.py");
  }

  @Test
  void aRenamedFileHasItsNewName() {
    CommitId renamed = repository.commit("Rename", "b.py", null, "src/c.py", code("ship", 5));

    assertThat(fateOf("b.py"))
        .isEqualTo(
            new RemovalStatus(
                RemovalStatus.Kind.MOVED,
                Optional.of(renamed),
                Optional.of("src/c.py"),
                OptionalInt.empty()));
  }

  @Test
  void aRemovalInAMergeCounts() {
    repository.branch("topic");
    repository.commit("Other", "c.py", code("late"));
    repository.checkout("main");
    repository.git("merge", "-q", "--no-ff", "--no-commit", "topic");
    CommitId merge = repository.commit("Merge", "b.py", null, "a.py", code("cart"));

    assertThat(fateOf("b.py")).isEqualTo(deletedBy(merge));
    assertThat(fateOfLine(old, 5)).isEqualTo(deletedBy(merge));
  }

  @Test
  void eachLineHasItsOwnFate() {
    CommitId remover = repository.mergePr(1, "a.py", code("tax") + code("mail"));
    CommitId mover =
        repository.mergePr(2, "a.py", code("mail"), "b.py", code("ship") + code("tax"));
    repository.commit("Reformat", "a.py", code("mail").replace(", ", ",\n    "));

    assertThat(fateOfLine(old, 1)).isEqualTo(deletedBy(remover));
    assertThat(fateOfLine(old, 6))
        .isEqualTo(
            new RemovalStatus(
                RemovalStatus.Kind.MOVED,
                Optional.of(mover),
                Optional.of("b.py"),
                OptionalInt.of(6)));
    assertThat(fateOfLine(old, 10))
        .isEqualTo(
            new RemovalStatus(
                RemovalStatus.Kind.PRESENT,
                Optional.empty(),
                Optional.of("a.py"),
                OptionalInt.of(3)));
  }

  @Test
  void deletingOneOfTwoCopiesIsNoMove() {
    repository.commit("Copy", "b.py", code("ship") + code("cart"));
    CommitId remover =
        repository.commit(
            "Delete", "a.py", code("tax") + code("mail"), "b.py", code("ship", 5) + code("cart"));

    assertThat(fateOfLine(old, 1)).isEqualTo(deletedBy(remover));
  }

  @Test
  void aRevisionOnAnotherBranchIsFollowedFromTheFork() {
    repository.branch("release");
    CommitId release =
        repository.commit(
            "Patch", "a.py", code("fix", 1) + code("cart") + code("tax") + code("mail"));
    repository.checkout("main");
    CommitId remover = repository.commit("Delete", "a.py", code("tax") + code("mail"));

    assertThat(fateOfLine(release, 1).kind()).isEqualTo(RemovalStatus.Kind.NEVER_MERGED);
    assertThat(fateOfLine(release, 2)).isEqualTo(deletedBy(remover));
  }

  private RemovalStatus fateOf(String file) {
    return tracker.lines().fateOf(repository.path().resolve(file), Optional.empty());
  }

  private RemovalStatus fateOfLine(CommitId revision, int line) {
    return tracker
        .lines()
        .fatesOf(
            new LineTracker.Selection(tracker.read("a.py", revision), line, line),
            repository.head())
        .get(0);
  }

  private static RemovalStatus deletedBy(CommitId commit) {
    return new RemovalStatus(
        RemovalStatus.Kind.DELETED, Optional.of(commit), Optional.empty(), OptionalInt.empty());
  }
}
