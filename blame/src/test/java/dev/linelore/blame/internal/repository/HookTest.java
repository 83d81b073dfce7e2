package dev.linelore.blame.internal.repository;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The variables by which git tells a hook or a script where a repository's parts are. */
class HookTest extends RepositoryFixture {
  @Test
  void theCommonDirectoryHoldsAllButHead() {
    CommitId first = shop.head();
    shop.commit("Go on", "a.py", "a\n");
    save("own/HEAD", first + "\n");
    variables.put("GIT_DIR", "../own");
    variables.put("GIT_COMMON_DIR", ".git");

    assertThat(open().revision("HEAD").id()).isEqualTo(first);
    assertThat(open().revision("main").id()).isEqualTo(shop.head());
    assertThat(open().revision("HEAD^{object}").id()).isEqualTo(first);
    assertThat(open().remote().orElseThrow().path()).isEqualTo("acme/shop");
  }

  @Test
  void objectsMayBeElsewhereButNotThoseOfAnotherRepository() throws IOException {
    TestRepository inner = shop.cloneAs("shop/inner");
    CommitId own = inner.commit("Go on", "a.py", "a\n");
    Files.move(shop.path().resolve(".git/objects"), scratch.resolve("objects"));
    variables.put("GIT_OBJECT_DIRECTORY", "../objects");

    assertThat(open().revision("HEAD^{object}").parents()).isEmpty();
    assertThat(open(inner).revision("HEAD^{object}").id()).isEqualTo(own);
  }

  @Test
  void objectsBeingReceivedComeWithTheOlderOnes() throws IOException {
    TestRepository bare = shop.cloneAs("host:shop.git", "--bare");
    Path incoming = Files.createDirectory(bare.path().resolve("objects/incoming"));
    Map<String, String> quarantine =
        Map.of(
            "GIT_OBJECT_DIRECTORY",
            incoming.toString(),
            "GIT_ALTERNATE_OBJECT_DIRECTORIES",
            "absent:\"" + incoming.getParent() + '"');
    String pushed =
        bare.run(quarantine, new byte[0], "commit-tree", "-mPushed", "-pHEAD", "HEAD:").strip();
    variables.putAll(quarantine);
    variables.put("GIT_DIR", bare.path().toString());

    assertThat(open(bare).revision(pushed + "^").id()).isEqualTo(shop.head());
  }

  @Test
  void anIndexMayBeAnywhereButInAnotherRepository() {
    TestRepository inner = shop.cloneAs("shop/inner");
    inner.commit("Go on", "inner.py", "a\n");
    shop.write("staged.py", "a\n");
    variables.put("GIT_INDEX_FILE", "../index");
    shop.run(variables, new byte[0], "add", "staged.py");

    assertThat(tracked(shop)).containsExactly("staged.py");
    assertThat(tracked(inner)).containsExactly("README", "inner.py");

    variables.put("GIT_INDEX_FILE", inner.path().resolve(".git/index").toString());
    assertThat(tracked(shop)).containsExactly("README");
  }

  private List<String> tracked(TestRepository repository) {
    return open(repository).lines().trackedFiles(Optional.empty());
  }
}
