package dev.linelore.blame.internal.repository;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Options;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.backend.RepositoryLocation;
import dev.linelore.spi.History;
import dev.linelore.testkit.TestRepository;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A real repository, and one backend that lives for the whole of a test, as a server's does. */
public abstract class RepositoryFixture {
  protected final DiskBackend backend = new DiskBackend();
  protected Path scratch;
  protected TestRepository shop;
  protected Map<String, String> variables;
  protected QueryContext query;

  @BeforeEach
  final void createRepository(@TempDir Path folder) {
    shop = TestRepository.create(folder);
    scratch = shop.path().getParent();
    variables = shop.environment();
  }

  @AfterEach
  final void closeBackend() {
    backend.close();
  }

  protected final RepositoryLocation locate(Path path) {
    return backend.locate(path, shop.path(), new Environment(variables));
  }

  protected final OpenRepository open(TestRepository repository, Options options) {
    query = new QueryContext(options);
    return backend.open(locate(repository.path()), new Environment(variables), query);
  }

  protected final OpenRepository open(TestRepository repository) {
    return open(repository, Options.defaults());
  }

  protected final OpenRepository open() {
    return open(shop);
  }

  protected final History history() {
    return open().history();
  }

  /**
   * Writes a file by its path from the scratch folder, which holds {@code shop} and {@code home}.
   */
  protected final Path save(String file, String text) {
    shop.at(scratch).write(file, text);
    return scratch.resolve(file);
  }

  /** Stores a commit on top of HEAD whose other headers and message are exactly these bytes. */
  protected final CommitId rawCommit(byte[] rest) {
    var text = new ByteArrayOutputStream();
    text.writeBytes((shop.git("log", "-1", "--format=tree %T%nparent %H") + '\n').getBytes(UTF_8));
    text.writeBytes(rest);
    return CommitId.of(
        shop.run(
                Map.of(),
                text.toByteArray(),
                "hash-object",
                "-w",
                "-t",
                "commit",
                "--literally",
                "--stdin")
            .strip());
  }

  protected static void assertFails(ErrorCode code, String text, Runnable action) {
    assertThatThrownBy(action::run)
        .isInstanceOfSatisfying(
            LineLoreException.class,
            e -> {
              assertThat(e.code()).isEqualTo(code);
              assertThat(e.getMessage() + '\n' + e.hint()).contains(text);
            });
  }

  /** Checks every commit's parents, time and changed paths against what git shows. */
  protected final void assertReadsAsGit(TestRepository repository) {
    History history = open(repository).history();
    String log =
        repository.git(
            "log",
            "--format=%x00%H%n%ct %P",
            "--name-only",
            "--no-renames",
            "--diff-merges=first-parent");
    for (String record : log.substring(1).split("\0", -1)) {
      List<String> lines =
          record.lines().filter(line -> !line.isEmpty()).map(String::strip).toList();
      CommitId id = CommitId.of(lines.get(0));
      History.Lineage lineage = history.lineage(id).orElseThrow();
      String parents =
          lineage.parents().stream().map(parent -> " " + parent).collect(Collectors.joining());
      assertThat(lineage.commitTime() + parents).isEqualTo(lines.get(1));
      assertThat(history.commit(id).orElseThrow().parents()).isEqualTo(lineage.parents());
      assertThat(history.change(id).orElseThrow().paths()).contains(lines.subList(2, lines.size()));
    }
    assertThat(history.head().orElseThrow().target()).isEqualTo(repository.head());
  }
}
