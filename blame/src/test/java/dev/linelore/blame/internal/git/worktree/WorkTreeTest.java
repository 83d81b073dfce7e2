package dev.linelore.blame.internal.git.worktree;

import static dev.linelore.testkit.TestRepository.code;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.Options;
import dev.linelore.blame.internal.tracking.Tracker;
import dev.linelore.internal.backend.SourceFile;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkTreeTest {
  private Path scratch;
  private TestRepository repository;
  private Tracker tracker;
  private CommitId wrote;

  @BeforeEach
  void createRepository(@TempDir Path folder) {
    scratch = folder;
    repository = TestRepository.create(scratch);
    tracker = new Tracker(repository);
    wrote = repository.commit("Write", "src/cart.py", code("cart", 2));
  }

  @Test
  void editsAndBuffersAreUncommittedAndShiftTheRest() {
    String clean = tracker.read("src/cart.py").version();
    repository.write("src/cart.py", "draft\n" + code("cart", 2));
    SourceFile buffer =
        tracker
            .lines()
            .read(
                repository.path().resolve("src/cart.py"),
                Optional.empty(),
                Optional.of((code("cart", 2) + "unsaved\n").getBytes(UTF_8)));

    assertThat(tracker.writers("src/cart.py")).containsExactly(null, wrote, wrote);
    assertThat(tracker.writers(buffer)).containsExactly(wrote, wrote, null);
    assertThat(List.of(clean, buffer.version(), tracker.read("src/cart.py").version()))
        .doesNotHaveDuplicates();
  }

  @Test
  void untrackedAndIgnoredFilesAreUncommittedEvenIfCopied() {
    repository.write(".gitignore", "ignored.py\n");
    for (String file : List.of("loose.py", "ignored.py")) {
      repository.write(file, code("cart", 2));
      assertThat(tracker.writers(file)).containsExactly(null, null);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "update-index --index-version 2",
        "update-index --index-version 4",
        "update-index --split-index",
        "sparse-checkout set --cone --sparse-index src"
      })
  void followsAStagedRenameInEveryKindOfIndex(String command) {
    CommitId other = repository.commit("Other", "docs/a/guide.md", code("guide", 1));
    repository.git(command.split(" ", -1));
    repository.git("-c", "splitIndex.maxPercentChange=100", "mv", "src/cart.py", "src/basket.py");
    repository.write("src/basket.py", code("cart", 2) + "more\n");

    assertThat(tracker.with(options -> options.mode(Options.Mode.CHANGE)).writers("src/basket.py"))
        .containsExactly(wrote, wrote, null);
    assertThat(tracker.writers("docs/a/guide.md")).containsExactly(other);
    assertThat(tracker.lines().trackedFiles(Optional.empty()))
        .containsExactly("README", "docs/a/guide.md", "src/basket.py");
  }

  @Test
  void seesThatAFileInASplitIndexHasBecomeALink() throws IOException {
    repository.git("update-index", "--split-index");
    Files.delete(repository.path().resolve("README"));
    Files.createSymbolicLink(repository.path().resolve("README"), Path.of("src/cart.py"));
    repository.git("-c", "splitIndex.maxPercentChange=100", "add", "README");

    assertThat(tracker.lines().trackedFiles(Optional.empty())).containsExactly("src/cart.py");
  }

  @Test
  void aDamagedIndexIsNamed() {
    repository.write("new.py", "text\n");
    repository.write(".git/index", "DIRC");

    assertThat(Tracker.failure(ErrorCode.GIT_BLAME_FAILED, () -> tracker.read("new.py")))
        .hasMessageContaining("index is damaged");
  }

  @Test
  void beforeTheFirstCommitAllIsUncommitted() {
    repository.git("checkout", "-q", "--orphan", "empty");

    assertThat(tracker.writers("src/cart.py")).containsExactly(null, null);
  }

  @Test
  void aTransplantedFileIsComparedWithTheOtherCommit() {
    CommitId later = repository.commit("Add", "src/cart.py", code("cart", 3));
    SourceFile file = tracker.lines().readAt(later, "src/cart.py").orElseThrow();

    assertThat(tracker.writers(tracker.lines().onCommit(file, wrote)))
        .containsExactly(wrote, wrote, null);
    assertThat(tracker.lines().readAt(later, "src")).isEmpty();
  }

  @Test
  void findsANameInEitherUnicodeForm() {
    CommitId added =
        repository.commit("Add", "gr\u00f6\u00dfe.py", "one\n", "cafe\u0301.py", "two\n");

    for (Tracker each : List.of(tracker, new Tracker(repository.cloneAs("bare.git", "--bare")))) {
      assertThat(each.writers("gro\u0308\u00dfe.py")).containsExactly(added);
      assertThat(each.writers("caf\u00e9.py")).containsExactly(added);
    }
  }

  @Test
  void followsLinksWithinTheRepositoryAlone() throws IOException {
    Files.createSymbolicLink(repository.path().resolve("link.py"), Path.of("src/cart.py"));
    Files.createSymbolicLink(repository.path().resolve("folder"), Path.of("src"));
    Files.createSymbolicLink(
        repository.path().resolve("outside"),
        Files.writeString(scratch.resolve("notes"), "private\n"));
    Files.createSymbolicLink(repository.path().resolve("settings"), Path.of(".git/config"));
    CommitId linked = repository.commit("Link");

    assertThat(
            List.of(
                tracker.read("link.py"),
                tracker.read("folder/cart.py"),
                tracker.read("link.py", linked)))
        .extracting(SourceFile::path)
        .containsOnly("src/cart.py");
    for (String link : List.of("outside", "settings")) {
      assertThat(Tracker.failure(ErrorCode.FILE_NOT_FOUND, () -> tracker.read(link)))
          .hasMessageContaining("outside the work tree");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "src/crat.py, did you mean src/cart.py?",
    "cart.py, did you mean src/cart.py?",
    "SRC/Cart.PY2, did you mean src/cart.py?",
    "gone.py, linelore removed gone.py",
    "src, linelore blame",
    "unheard/of.txt, git ls-files"
  })
  void anAbsentFileGetsAHint(String asked, String hint) {
    repository.commit("Add", "gone.py", "text\n");
    repository.commit("Remove", "gone.py", null);

    assertThat(Tracker.failure(ErrorCode.FILE_NOT_FOUND, () -> tracker.read(asked)).hint())
        .contains(hint);
  }

  @Test
  void aSubmoduleThatIsNotCheckedOutSaysSo() {
    repository.git("update-index", "--add", "--cacheinfo", "160000," + wrote + ",src/vendor");
    repository.git("commit", "-qm", "Add a submodule");

    assertThat(
            Tracker.failure(ErrorCode.FILE_NOT_FOUND, () -> tracker.read("src/vendor/a.py")).hint())
        .contains("git submodule update --init");
  }

  @Test
  void aNameInALegacyCodePageIsFoundInARevision() {
    String entry = "100644 " + repository.git("rev-parse", "HEAD:README") + "\tcaf\u00e9\n";
    repository.run(
        Map.of(), entry.getBytes(StandardCharsets.ISO_8859_1), "update-index", "--index-info");
    repository.git("commit", "-qm", "Add");

    assertThat(tracker.read("caf\uFFFD", repository.head()).lines())
        .isEqualTo(tracker.read("README").lines());
    assertThat(Tracker.failure(ErrorCode.FILE_NOT_FOUND, () -> tracker.read("caf\uFFFD")).hint())
        .contains("--rev HEAD");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"with space", "注文", "a[1]*?", "-dash", "@at", "a:1", ":!magic", "back\\slash"})
  void anyNameIsOnlyAName(String name) {
    repository.write(name, "text\n");
    CommitId added = repository.commit("Add");

    assertThat(tracker.writers(name)).containsExactly(added);
    assertThat(tracker.lines().trackedFiles(Optional.empty())).contains(name);
  }
}
