package dev.linelore.blame.internal.git.objects.storage;

import static dev.linelore.testkit.TestRepository.code;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.ObjectStore;
import dev.linelore.blame.internal.git.objects.RepositoryStore;
import dev.linelore.blame.internal.repository.RepositoryFixture;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.spi.History;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StorageTest extends RepositoryFixture {
  /** Imports versions of one file, which pack as a chain of deltas, and a merge of four parents. */
  private void grow(int commits) {
    var stream = new StringBuilder();
    CommitId base = shop.head();
    for (int i = 1; i <= commits; i++) {
      String text = code("cart", 30 + i) + base;
      stream.append(
          "commit refs/heads/main\nmark :%d\ncommitter A <a@example.com> %d +0000\ndata 1\nx\n"
              .formatted(i, 5_000_000_000L + i));
      stream
          .append(i == 1 ? "from " + base + '\n' : "")
          .append(i == 5 ? "merge :1\nmerge :2\nmerge :3\n" : "");
      stream.append(
          "M 644 inline src/%s.py\ndata %d\n%s\n"
              .formatted(i % 3 == 0 ? "a" : "b", text.length(), text));
    }
    shop.run(Map.of(), stream.toString().getBytes(UTF_8), "fast-import", "--quiet");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count-objects",
        "gc -q",
        "-c repack.useDeltaBaseOffset=false repack -qadf",
        "-c pack.indexVersion=1 repack -qad",
        "repack -qd --write-midx"
      })
  void readsEveryObject(String command) throws IOException {
    grow(12);
    shop.git("tag", "-am", "Release", "v1");
    shop.git(command.split(" ", -1));

    assertReadsAsGit(shop);
    assertObjectsHashToTheirIds(shop);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count-objects",
        "gc -q",
        "-c repack.useDeltaBaseOffset=false repack -qadf",
        "commit-graph write --reachable --changed-paths"
      })
  void readsSha256(String command) throws IOException {
    shop = TestRepository.create(scratch.resolve("wide"), "--object-format=sha256");
    grow(12);
    shop.git("tag", "-am", "Release", "v1");
    shop.git(command.split(" ", -1));

    assertReadsAsGit(shop);
    assertObjectsHashToTheirIds(shop);
    String head = shop.head().toString();
    for (String name : List.of("v1", head, head.substring(0, 7), head.substring(0, 40))) {
      assertThat(history().resolve(name)).contains(shop.head());
    }
    assertThat(open().storage().commitGraph())
        .isEqualTo(command.startsWith("gc") || command.startsWith("commit-graph"));
  }

  @Test
  void readsOffsetsOfSixtyFourBits() throws IOException {
    grow(6);
    shop.git("repack", "-qad");
    Files.delete(packFile(".idx"));
    shop.git("index-pack", "--index-version=2,100", packFile(".pack").toString());
    assertObjectsHashToTheirIds(shop);
  }

  @Test
  void borrowsFromAlternates() throws IOException {
    grow(6);
    shop.git("clone", "-q", "--shared", ".", "../borrower");
    shop.git("clone", "-q", "--shared", "../borrower", "../second");
    save("second/.git/objects/info/alternates", "# relative\n../../../borrower/.git/objects\n.\n");
    assertObjectsHashToTheirIds(shop.at(scratch.resolve("second")));
  }

  @Test
  void aQuestionOutlivesAGarbageCollection() {
    shop.git("gc", "-q");
    CommitId loose = shop.commit("Loose", "a.py", "a\n");
    History history = history();
    CommitId root = history.resolve("HEAD~").orElseThrow();

    shop.git("gc", "-q", "--prune=now");

    assertThat(history.change(loose).orElseThrow().patch()).isPresent();
    assertThat(history.change(root).orElseThrow().paths()).contains(List.of("README"));
    assertThat(history.branches()).extracting(History.Ref::target).containsExactly(loose);
  }

  @Test
  void anInterruptedReaderHarmsNoOther() {
    shop.git("gc", "-q");
    History history = history();
    CommitId head = shop.head();
    Thread.currentThread().interrupt();
    assertThat(history.commit(head)).isPresent();
    assertThat(Thread.interrupted()).isTrue();
    assertReadsAsGit(shop);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--no-progress", "--split=no-merge"})
  void usesCommitGraphsAndTheirFilters(String option) throws IOException {
    for (int layer = 0; layer < 3; layer++) {
      grow(6);
      shop.git("commit-graph", "write", "--reachable", "--changed-paths", option);
    }
    RepositoryStore store = open().store();
    ObjectStore.Header head = store.findHeader(ObjectId.parse(shop.head().toString()));
    grow(1);

    assertThat(open().storage()).isEqualTo(new GitRepository.Storage(true, true, false, false));
    assertThat(store.graph().find(ObjectId.parse(shop.git("rev-list", "--max-parents=0", "HEAD"))))
        .isNotNull();
    assertThat(
            Stream.of("src", "src/a.py", "src/b.py", "größe")
                .map(path -> head.mayChange(path.getBytes(UTF_8))))
        .containsExactly(true, true, false, true);
    assertReadsAsGit(shop);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "core.commitGraph",
        "commitGraph.readChangedPaths",
        "commitGraph.changedPathsVersion"
      })
  void readsNoFiltersThatAreSwitchedOff(String key) {
    shop.git("commit-graph", "write", "--reachable", "--changed-paths");
    shop.git("config", key, "0");

    assertThat(open().storage().changedPathFilters()).isFalse();
  }

  @Test
  void doesWithoutADamagedCommitGraph() {
    save("shop/.git/objects/info/commit-graph", "CGPH and nothing more");
    assertThat(open().storage().commitGraph()).isFalse();
    assertThat(open().revision("HEAD").subject()).isEqualTo("Start");
  }

  @Test
  void namesADamagedPack() throws IOException {
    shop.git("gc", "-q");
    Path pack = damagePack();
    assertFails(ErrorCode.GIT_COMMAND_FAILED, pack + " is damaged", () -> open().revision("HEAD"));
  }

  @Test
  void takesAnotherCopyOfADamagedObject() throws IOException {
    shop.git("repack", "-qa");
    damagePack();
    assertThat(open().revision("HEAD").subject()).isEqualTo("Start");
  }

  private Path damagePack() throws IOException {
    Path pack = packFile(".pack");
    assertThat(pack.toFile().setWritable(true)).isTrue();
    try (var file = new RandomAccessFile(pack.toFile(), "rw")) {
      file.seek(30);
      file.write(new byte[20]);
    }
    return pack;
  }

  @Test
  void knowsOnlyTheSizeOfAHugeFile() throws IOException {
    byte[] huge = new byte[OversizedObject.LIMIT + 1];
    String id =
        shop.run(Map.of(), huge, "-c", "core.bigFileThreshold=1m", "hash-object", "-w", "--stdin")
            .strip();

    ObjectLoader object = open().store().open(ObjectId.parse(id), Constants.OBJ_BLOB);

    assertThat(object.isLarge()).isTrue();
    assertThat(object.getSize()).isEqualTo(huge.length);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sparse-checkout set --cone --sparse-index other", "update-index --split-index"})
  void theIndexDoesNotMatter(String command) {
    shop.mergePr(12, "src/a.py", "a\n");
    shop.git(command.split(" ", -1));
    assertReadsAsGit(shop);
  }

  private void assertObjectsHashToTheirIds(TestRepository repository) throws IOException {
    RepositoryStore store = open(repository).store();
    for (String line : repository.git("rev-list", "--objects", "--all").lines().toList()) {
      String id = line.split(" ", -1)[0];
      ObjectLoader object = store.stored(ObjectId.parse(id));
      MessageDigest digest = store.format().newDigest();
      digest.update(
          (Constants.typeString(object.getType()) + ' ' + object.getSize() + '\0').getBytes(UTF_8));
      assertThat(HexFormat.of().formatHex(digest.digest(object.getCachedBytes()))).isEqualTo(id);
    }
  }

  private Path packFile(String extension) throws IOException {
    try (Stream<Path> files = Files.list(shop.path().resolve(".git/objects/pack"))) {
      return files.filter(file -> file.toString().endsWith(extension)).findFirst().orElseThrow();
    }
  }
}
