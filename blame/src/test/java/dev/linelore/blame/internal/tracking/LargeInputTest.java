package dev.linelore.blame.internal.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeInputTest {
  private TestRepository repository;
  private Tracker tracker;
  private final Importer importer = new Importer();

  @BeforeEach
  void createRepository(@TempDir Path scratch) {
    repository = TestRepository.create(scratch);
    tracker = new Tracker(repository).with(options -> options.noAst(true));
  }

  @Test
  void aFilePastALimitIsRefused() throws IOException {
    repository.write("lines.txt", "\n".repeat(1_000_001));
    try (var sparse = new RandomAccessFile(repository.path().resolve("bytes.txt").toFile(), "rw")) {
      sparse.setLength(3L << 30);
    }

    assertThat(Tracker.failure(ErrorCode.LIMIT_EXCEEDED, () -> tracker.read("lines.txt")))
        .hasMessageContaining("a million lines");
    assertThat(Tracker.failure(ErrorCode.LIMIT_EXCEEDED, () -> tracker.read("bytes.txt")))
        .hasMessageContaining("50 MB");
  }

  @Test
  void anOlderVersionPastALimitFailsButACandidateIsSkipped() {
    importer.commit(Map.of("a.txt", "\n".repeat(1_000_001)));
    importer.commit(Map.of("a.txt", "short\n", "b.txt", TestRepository.code("cart")));
    List<CommitId> commits = importer.importInto(repository);

    Tracker.failure(ErrorCode.LIMIT_EXCEEDED, () -> tracker.writer("a.txt", 1));
    assertThat(tracker.writer("b.txt", 1)).isEqualTo(commits.get(1));
  }

  /** Changing every other line is the worst case of a histogram diff, and repetition of Myers's. */
  @ParameterizedTest
  @ValueSource(ints = {1_000_000, 50})
  void diffsLongFilesInWhichEveryOtherLineChanged(int distinctLines) {
    int size = 60_000;
    importer.commit(Map.of("a.txt", numbered(size, i -> "old " + i % distinctLines)));
    importer.commit(
        Map.of("a.txt", numbered(size, i -> (i % 2 == 0 ? "old " : "new ") + i % distinctLines)));
    List<CommitId> commits = importer.importInto(repository);

    List<CommitId> writers = tracker.writers("a.txt");

    assertThat(
            IntStream.range(0, size)
                .filter(i -> !writers.get(i).equals(commits.get(i % 2)))
                .count())
        .isZero();
  }

  @Test
  void followsAHugeLine() {
    String line = "x=1;".repeat(1 << 20) + "\n";
    importer.commit(Map.of("a.min.js", line));
    importer.commit(Map.of("a.min.js", "  " + line + line.replace('1', '2')));
    List<CommitId> commits = importer.importInto(repository);

    assertThat(tracker.with(options -> options).writers("a.min.js")).isEqualTo(commits);
  }

  @Test
  void followsMoreHopsThanAStackHolds() {
    int commits = 12_000;
    IntStream.range(0, commits)
        .forEach(i -> importer.commit(Map.of("a.txt", " ".repeat(i % 2) + "text\n")));
    CommitId first = importer.importInto(repository).get(0);

    LineOrigin origin = tracker.origin("a.txt", 1);

    assertThat(Tracker.commitOf(origin)).isEqualTo(first);
    assertThat(origin.hops().size()).isEqualTo(commits - 1);
  }

  private static String numbered(int lines, IntFunction<String> line) {
    return IntStream.range(0, lines).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }
}
