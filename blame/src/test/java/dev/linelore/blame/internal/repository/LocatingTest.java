package dev.linelore.blame.internal.repository;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.ErrorCode;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.ObjectFormat;
import dev.linelore.internal.backend.RepositoryLocation;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LocatingTest extends RepositoryFixture {
  @Test
  void findsTheRepositoryOfAFileThatNeedNotExist() {
    Path gitDir = shop.path().resolve(".git");
    RepositoryLocation expected = plainLocation(gitDir);
    assertThat(locate(shop.path().resolve("no/such/file"))).isEqualTo(expected);
    assertThat(locate(gitDir.resolve("refs"))).isEqualTo(expected);
  }

  @Test
  void followsLinksIntoARepository() throws IOException {
    Path link = Files.createSymbolicLink(scratch.resolve("link"), shop.path().resolve("README"));
    Path outward = Files.createSymbolicLink(shop.path().resolve("out"), save("elsewhere", "text"));
    assertThat(locate(link).root()).isEqualTo(shop.path());
    assertThat(locate(outward).root()).isEqualTo(shop.path());
  }

  @Test
  void stopsAtACeiling() {
    Path file = save("shop/deep/file", "text");
    variables.put("GIT_CEILING_DIRECTORIES", shop.path().toString());
    assertFails(ErrorCode.NOT_GIT_REPO, "is not in a git repository", () -> locate(file));
  }

  @Test
  void aLinkedWorktreeHasItsOwnHeadAndSharesTheRest() {
    TestRepository linked = shop.at(scratch.resolve("linked"));
    shop.git("worktree", "add", "-q", "-b", "next", linked.path().toString());
    linked.commit("Go on", "a.py", "a\n");

    assertThat(locate(linked.path()).commonDir()).isEqualTo(shop.path().resolve(".git"));
    assertThat(open(linked).history().head().orElseThrow().name()).isEqualTo("next");
    assertThat(history().head().orElseThrow().name()).isEqualTo("main");
    assertReadsAsGit(linked);
  }

  @Test
  void aBareCloneHasNoWorkTreeButItsWorktreesDo() {
    TestRepository bare = shop.cloneAs("bare.git", "--bare");
    bare.git("worktree", "add", "-q", "../linked");

    assertThat(locate(bare.path().resolve("README")).workTree()).isEmpty();
    assertThat(open(bare).history().defaultBranch().orElseThrow().name()).isEqualTo("main");
    assertThat(locate(scratch.resolve("linked")).workTree()).contains(scratch.resolve("linked"));
  }

  @Test
  void aSubmoduleHasItsOwnRemote() {
    shop.git("submodule", "add", "-q", shop.cloneAs("library").path().toString(), "vendor");
    TestRepository vendor = shop.at(shop.path().resolve("vendor"));
    vendor.git("remote", "set-url", "origin", "https://github.com/acme/library.git");
    variables.put("GIT_DIR", ".git");

    assertThat(locate(vendor.path().resolve("README")).root()).isEqualTo(vendor.path());
    assertThat(open(vendor).remote().orElseThrow().path()).isEqualTo("acme/library");
    assertThat(open().remote().orElseThrow().path()).isEqualTo("acme/shop");
  }

  @Test
  void variablesNameTheGitDirectoryAndTheWorkTree() throws IOException {
    Path moved = Files.move(shop.path().resolve(".git"), scratch.resolve("moved"));
    variables.put("GIT_DIR", "../moved");
    assertThat(locate(shop.path().resolve("README"))).isEqualTo(plainLocation(moved));

    variables.put("GIT_WORK_TREE", "../home");
    assertThat(locate(scratch.resolve("home/file")).root()).isEqualTo(scratch.resolve("home"));

    variables.put("GIT_DIR", "../home");
    assertFails(ErrorCode.NOT_GIT_REPO, "GIT_DIR", () -> locate(shop.path()));
  }

  @Test
  void aBrokenLinkToAGitDirectoryIsNamed() {
    Path dotGit = save("shop/lost/.git", "gitdir: ../gone\n");
    assertFails(
        ErrorCode.NOT_GIT_REPO, "git worktree repair", () -> locate(dotGit.resolveSibling("file")));
  }

  @Test
  void anotherUsersRepositoryMustBeListedAsSafeByTheUser() {
    shop.git("config", "safe.directory", "*");
    variables.put("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1");
    assertFails(ErrorCode.NOT_GIT_REPO, "safe.directory " + shop.path(), this::open);

    for (String entry : List.of("*", shop.path().toString(), scratch + "/*", "~/../shop")) {
      save("home/.gitconfig", "[safe]\ndirectory = " + entry);
      assertThat(locate(shop.path()).root()).isEqualTo(shop.path());
    }
    save("home/.gitconfig", "[safe]\ndirectory = *\ndirectory =\ndirectory = " + scratch);
    assertFails(ErrorCode.NOT_GIT_REPO, "another user", this::open);
  }

  @Test
  void bareRepositoriesCanBeForbidden() {
    TestRepository bare = shop.cloneAs("bare.git", "--bare");
    save("home/.gitconfig", "[safe]\nbareRepository = explicit");
    assertFails(ErrorCode.NOT_GIT_REPO, "safe.bareRepository", () -> open(bare));
  }

  @Test
  void aCommittedBareRepositoryIsOnlyFiles() {
    Path fixture = shop.cloneAs("shop/fixture.git", "--bare").path();
    assertThat(locate(fixture.resolve("README")).root()).isEqualTo(fixture);

    shop.commit("Add a fixture");
    assertThat(locate(fixture.resolve("config")).root()).isEqualTo(shop.path());
  }

  @Test
  void formatsThatCannotBeReadSaySo() {
    save(
        "shop/.git/config",
        "[core]\nrepositoryFormatVersion = 1\n[extensions]\nobjectFormat = md5");
    assertFails(ErrorCode.UNSUPPORTED_REPOSITORY, "object format md5", this::open);

    save("shop/.git/config", "[core]\nrepositoryFormatVersion = 1\n[extensions]\nfuture = yes");
    assertFails(ErrorCode.UNSUPPORTED_REPOSITORY, "extensions.future", this::open);
  }

  @Test
  void readingNeedsNoGitProgram() {
    assertThat(backend.gitVersion(new Environment(variables)))
        .contains(shop.git("--version").replace("git version ", ""));
    shop.mergePr(12, "a.py", "a\n");
    variables.remove("PATH");

    assertThat(backend.gitVersion(new Environment(variables))).isEmpty();
    assertReadsAsGit(shop);
    assertThat(open().revision("main^2").subject()).isEqualTo("Do the work");
  }

  private RepositoryLocation plainLocation(Path gitDir) {
    return new RepositoryLocation(
        gitDir,
        gitDir,
        Optional.of(shop.path()),
        gitDir.resolve("objects"),
        gitDir.resolve("index"),
        ObjectFormat.SHA1,
        new RepositoryLocation.RefLocation(false, gitDir, gitDir));
  }
}
