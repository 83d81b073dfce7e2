package dev.linelore.blame.internal.git.history.diff;

import static dev.linelore.testkit.TestRepository.code;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.blame.internal.repository.RepositoryFixture;
import dev.linelore.spi.History;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChangeTest extends RepositoryFixture {
  private History.Change change(CommitId commit) {
    return history().change(commit).orElseThrow();
  }

  private History.Patch patch(CommitId commit) {
    return change(commit).patch().orElseThrow();
  }

  private void assertPatchIdsAreGits() {
    String log = shop.run(Map.of(), new byte[0], "log", "-p", "--full-index");
    List<String> lines =
        shop.run(Map.of(), log.getBytes(UTF_8), "patch-id", "--stable").lines().toList();
    assertThat(lines).hasSize(Integer.parseInt(shop.git("rev-list", "--count", "HEAD")));
    History history = history();
    for (String line : lines) {
      CommitId id = CommitId.of(line.substring(line.indexOf(' ') + 1));
      assertThat(history.change(id).orElseThrow().patch().orElseThrow().id() + ' ' + id)
          .as(history.commit(id).orElseThrow().subject())
          .isEqualTo(line);
    }
  }

  @Test
  void patchIdsOfEdits() {
    String text = code("cart", 40);
    shop.commit("Add", "a.py", text, "größe \"1\".py", "x\n", "with space", "y\r\n", "empty", "");
    shop.commit(
        "Hunks near and far",
        "a.py",
        text.replace("cart_0 ", "x")
            .replace("cart_7 ", "y")
            .replace("cart_15 ", "z")
            .replace("cart_39 ", "w"));
    shop.commit("No final newline", "a.py", text.strip());
    shop.commit("A final newline alone", "a.py", text);
    shop.commit("Delete", "a.py", null, "empty", null, "with space", "\tz \r\n");
    assertPatchIdsAreGits();
  }

  @Test
  void patchIdsOfRenames() {
    shop.commit("Add", "a.py", code("cart", 20), "b.py", code("tax", 20), "c.py", code("mail", 20));
    shop.commit("Rename", "a.py", null, "src/ä.py", code("cart", 20), "README", "More\n");
    shop.commit("Rename and edit", "b.py", null, "0.py", code("tax", 17) + "pass\n");
    shop.commit("Too unlike", "c.py", null, "d.py", code("mail", 5) + code("post", 15));
    shop.commit("One becomes two", "0.py", null, "x.py", code("tax", 14), "y.py", code("tax", 17));
    assertPatchIdsAreGits();
  }

  @Test
  void patchIdsOfModesLinksAndSubmodules() throws IOException {
    shop.commit("Add", "a.sh", "a\n", "b.sh", "b\n", "c.sh", "c\n");
    assertThat(shop.path().resolve("a.sh").toFile().setExecutable(true)).isTrue();
    shop.commit("A mode, then an edit", "b.sh", "bb\n");
    assertThat(shop.path().resolve("b.sh").toFile().setExecutable(true)).isTrue();
    shop.commit("A mode with an edit", "b.sh", "bbb\n");
    Files.delete(shop.path().resolve("c.sh"));
    Files.createSymbolicLink(shop.path().resolve("c.sh"), Path.of("a.sh"));
    shop.commit("A file becomes a link");
    shop.git("update-index", "--add", "--cacheinfo", "160000," + "1".repeat(40) + ",vendor");
    shop.git("commit", "-qm", "A submodule");
    assertPatchIdsAreGits();
  }

  @Test
  void patchIdsOfBinaryFiles() {
    shop.commit("Alone", "b.png", "\0one");
    shop.commit(
        "Between texts", "a.py", "a\n", "b.png", "\0two", "c.png", "\0three", "d.py", "d\n");
    shop.commit("Deleted", "b.png", null);
    assertPatchIdsAreGits();
  }

  @Test
  void theEditIdIgnoresContextButNotPaths() {
    shop.commit("Base", "a.py", code("cart"), "b.py", code("cart"));
    History.Patch first = patch(shop.commit("Edit", "a.py", code("cart") + "größe = 12\n"));
    History.Patch elsewhere = patch(shop.commit("Edit", "b.py", code("cart") + "größe = 12\n"));
    shop.commit("Another base", "a.py", code("tax"));
    History.Patch again = patch(shop.commit("Edit", "a.py", code("tax") + "größe = 12\n"));

    assertThat(again.id()).isNotEqualTo(first.id());
    assertThat(again.editId()).isEqualTo(first.editId()).isNotEqualTo(elsewhere.editId());
    assertThat(first.weight()).isEqualTo(7);
  }

  @Test
  void listsPathsWhenAFileBecomesAFolder() {
    CommitId before = shop.commit("Add", "a", "a\n", "a.b", "b\n", "kept/x", "x\n");
    CommitId after = shop.commit("Change", "a", null, "a/b", "a\n", "a.b", "c\n", "a0", "d\n");
    List<String> paths = List.of("a", "a.b", "a/b", "a0");
    History.Change change = change(after);

    assertThat(change.paths()).contains(paths);
    assertThat(history().change(after, before).orElseThrow().paths()).contains(paths);
    assertThat(change.touchesExactly(paths)).isTrue();
    assertThat(change.touchesExactly(paths.subList(0, 3))).isFalse();
    assertThat(change.touchesExactly(List.of("a", "a.b", "a/c", "a0"))).isFalse();
    assertThat(change.touchesExactly(List.of("a", "a.b", "a/b", "a0", "kept/x"))).isFalse();
  }

  @Test
  void aChangeOfBillionsOfPathsIsNotListed() {
    String entry = "100644 blob " + shop.git("rev-parse", "HEAD:README");
    String tree = "";
    for (int depth = 0; depth < 5; depth++) {
      String listing =
          IntStream.range(0, 100)
              .mapToObj((entry + "\t%d\n")::formatted)
              .collect(Collectors.joining());
      tree = shop.run(Map.of(), listing.getBytes(UTF_8), "mktree").strip();
      entry = "040000 tree " + tree;
    }
    assertThat(change(CommitId.of(shop.git("commit-tree", "-m", "Vast", tree))).paths()).isEmpty();
  }

  @Test
  void aFileThatDiffersAllOverCountsAsRewritten() {
    String middle = "x\n".repeat(20_000);
    shop.commit("Add", "a.txt", "a\n" + middle + "b\n");
    assertThat(patch(shop.commit("Edit both ends", "a.txt", "c\n" + middle + "d\n")).weight())
        .isEqualTo(40_004);
  }

  @Test
  void aMissingBlobCostsOnlyItsPatch() throws IOException {
    CommitId lost = shop.commit("Lost", "a.py", "a\n");
    CommitId sound = shop.commit("Sound", "b.py", "b\n");
    String blob = shop.git("rev-parse", "HEAD:a.py");
    Files.delete(
        shop.path().resolve(".git/objects/" + blob.substring(0, 2) + '/' + blob.substring(2)));

    assertThat(change(lost).patch()).isEmpty();
    assertThat(change(lost).paths()).contains(List.of("a.py"));
    assertThat(change(sound).patch()).isPresent();
    assertThat(history().change(CommitId.of("1".repeat(40)))).isEmpty();
  }
}
