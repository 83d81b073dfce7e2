package dev.linelore.blame.internal.git.worktree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.blame.internal.tracking.Tracker;
import dev.linelore.testkit.TestRepository;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentsTest {
  private TestRepository repository;
  private Tracker tracker;

  @BeforeEach
  void createRepository(@TempDir Path scratch) {
    repository = TestRepository.create(scratch);
    tracker = new Tracker(repository);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, \ufeff注文",
    "UTF-16, 注文",
    "UTF-16LE, \ufeff注文",
    "UTF-16LE, order",
    "Shift_JIS, 注文",
    "windows-1252, größe"
  })
  void tellsLinesApartInAnyEncoding(String charset, String word) {
    repository.write(
        "a.txt", (word + " one\r\nthe second line").getBytes(Charset.forName(charset)));
    CommitId first = repository.commit("Write");
    repository.write("a.txt", (word + " one\r\nthe third line").getBytes(Charset.forName(charset)));
    CommitId second = repository.commit("Edit");

    assertThat(tracker.writers("a.txt")).containsExactly(first, second);
    assertThat(tracker.read("a.txt").lines()).hasSize(2).endsWith("the third line");
  }

  @Test
  void lineEndsMarksAndWideEncodingsChangeNoLine() {
    CommitId wrote = repository.commit("Write", "a.txt", "größe\ntwo");
    repository.commit("Windows", "a.txt", "\ufeffgröße\r\ntwo\r\n");
    repository.write("a.txt", "größe\ntwo\n".getBytes(StandardCharsets.UTF_16));

    assertThat(tracker.read("a.txt").lines()).containsExactly("größe", "two");
    assertThat(tracker.writers("a.txt")).containsExactly(wrote, wrote);
  }

  @Test
  void anEmptyFileHasNoLines() {
    repository.commit("Write", "empty", "");
    assertThat(tracker.read("empty").lines()).isEmpty();

    CommitId filled = repository.commit("Fill", "empty", "\n");
    assertThat(tracker.writers("empty")).containsExactly(filled);
  }

  @Test
  void binaryAndLfsFilesSayWhyTheyHaveNoLines() {
    repository.write("a.png", new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 1});
    CommitId commit =
        repository.commit(
            "Write",
            "big.csv",
            "version https://git-lfs.github.com/spec/v1\noid sha256:abc\nsize 4\n");
    repository.write("big.csv", "1,2\n");

    assertThat(Tracker.failure(ErrorCode.BINARY_FILE, () -> tracker.read("a.png")))
        .hasMessageContaining("binary");
    assertThat(Tracker.failure(ErrorCode.BINARY_FILE, () -> tracker.read("big.csv")))
        .hasMessageContaining("Git LFS");
    assertThat(Tracker.failure(ErrorCode.BINARY_FILE, () -> tracker.read("big.csv", commit)))
        .hasMessageContaining("Git LFS");
    assertThat(tracker.lines().readAt(commit, "a.png")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    ".gitattributes, *.txt working-tree-encoding=SHIFT-JIS, Shift_JIS",
    "src/.gitattributes, \"/a b.txt\" eol=crlf working-tree-encoding=EUC-JP, EUC-JP",
    ".git/info/attributes, src/** working-tree-encoding=UTF-16LE, UTF-16LE",
    ".gitattributes, *.txt text eol=crlf, UTF-8"
  })
  void whatCheckingOutRecodesIsNoEdit(String file, String line, String charset) {
    CommitId wrote = repository.commit("Write", "src/a b.txt", "注文注文\n注文\n");
    repository.write(file, line + "\n");
    repository.write("src/a b.txt", "新規新規新規\r\n注文注文\r\n注文\r\n".getBytes(Charset.forName(charset)));

    assertThat(tracker.writers("src/a b.txt")).containsExactly(null, wrote, wrote);
  }

  @Test
  void anExpandedIdentIsNoEditWhereTheAttributeHolds() {
    repository.write(".gitattributes", "*.txt ident\nb.txt -ident\n");
    CommitId wrote = repository.commit("Write", "a.txt", "$Id$\n", "b.txt", "$Id$\n");
    repository.write("a.txt", "$Id: 1234 $\n");
    repository.write("b.txt", "$Id: 1234 $\n");

    assertThat(tracker.writers("a.txt")).containsExactly(wrote);
    assertThat(tracker.writers("b.txt")).containsExactly((CommitId) null);
  }
}
