package dev.linelore.blame.internal.git.worktree;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.api.Confidence;
import dev.linelore.api.ErrorCode;
import dev.linelore.blame.internal.tracking.Tracker;
import dev.linelore.testkit.TestRepository;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IgnoredRevisionsTest {
  private static final String USUAL = ".git-blame-ignore-revs";

  private TestRepository repository;
  private Tracker tracker;
  private CommitId wrote;
  private CommitId bulk;

  @BeforeEach
  void createRepository(@TempDir Path scratch) {
    repository = TestRepository.create(scratch);
    tracker = new Tracker(repository);
    wrote = repository.commit("Write", "a.py", "label = 'Order %s' % number\n");
    bulk = repository.commit("Bulk edit", "a.py", "import sys\nlabel = f'Order {number}'\n");
  }

  @Test
  void anIgnoredCommitKeepsOnlyWhatItAdded() {
    String plain = tracker.lines().rulesVersion();
    tracker.with(options -> options.ignoreRevs(List.of("HEAD")));

    assertThat(tracker.writers("a.py")).containsExactly(bulk, wrote);
    assertThat(tracker.origin("a.py", 2).confidence()).isEqualTo(Confidence.HEURISTIC);
    assertThat(tracker.lines().rulesVersion()).isNotEqualTo(plain);
  }

  @Test
  void readsTheListHoweverItWasSaved() {
    String id = bulk.toString();
    for (String text :
        List.of(
            id,
            "\ufeff# bulk\r\n\r\n  "
                + id.toUpperCase(Locale.ROOT)
                + "\t# strings\r\n"
                + "1".repeat(40),
            id.substring(0, 10) + "\r")) {
      for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
        repository.write(USUAL, text.getBytes(charset));
        assertThat(tracker.writer("a.py", 2)).isEqualTo(wrote);
        assertThat(tracker.query().warnings()).isEmpty();
      }
    }
  }

  @Test
  void anyBytesCostAWarningAtMost() {
    var random = new Random(1);
    for (int i = 0; i < 100; i++) {
      byte[] noise = new byte[random.nextInt(80)];
      random.nextBytes(noise);
      repository.write(USUAL, noise);
      assertThat(tracker.writer("a.py", 2)).isEqualTo(bulk);
    }
    repository.write(USUAL, "HEAD\n" + bulk);
    assertThat(tracker.writer("a.py", 2)).isEqualTo(wrote);
    assertThat(tracker.query().warnings()).singleElement().asString().contains("skipped 1 line");
  }

  @Test
  void settingsReplaceTheUsualFileAndAnEmptyOptionClearsAll() {
    repository.commit("Ignore", USUAL, bulk.toString());
    assertThat(new Tracker(repository.cloneAs("bare.git", "--bare")).writer("a.py", 2))
        .isEqualTo(wrote);
    assertThat(
            tracker
                .with(options -> options.ignoreRevsFiles(List.of(Path.of(""))))
                .writer("a.py", 2))
        .isEqualTo(bulk);

    repository.git("config", "blame.ignoreRevsFile", "absent");
    assertThat(tracker.with(options -> options).writer("a.py", 2)).isEqualTo(bulk);
    assertThat(tracker.query().warnings()).singleElement().asString().contains("absent");
  }

  @Test
  void whatTheOptionsNameMustExist() {
    Tracker.failure(
        ErrorCode.FILE_NOT_FOUND,
        () ->
            tracker
                .with(options -> options.ignoreRevsFiles(List.of(Path.of("absent"))))
                .writer("a.py", 1));
    Tracker.failure(
        ErrorCode.UNKNOWN_REVISION,
        () -> tracker.with(options -> options.ignoreRevs(List.of("absent"))).writer("a.py", 1));
  }

  @Test
  void anOptionalFileMayBeAbsent() {
    repository.write("list", bulk.toString());
    repository.git("config", "blame.ignoreRevsFile", ":(optional)absent");
    repository.git("config", "--add", "blame.ignoreRevsFile", ":(optional)list");

    assertThat(tracker.with(options -> options).writer("a.py", 2)).isEqualTo(wrote);
    assertThat(tracker.query().warnings()).isEmpty();
  }
}
