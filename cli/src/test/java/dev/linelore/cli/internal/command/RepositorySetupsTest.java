package dev.linelore.cli.internal.command;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.cli.internal.terminal.OutputDevice;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepositorySetupsTest {
  private TestRepository shop;
  private Shell shell;

  @BeforeEach
  void create(@TempDir Path scratch) {
    shop = TestRepository.create(scratch);
    shell = new Shell(shop);
  }

  @Test
  void aConversionFromCarriageReturnsIsLookedThrough() {
    shop.squashPr(12, "a.txt", code("cart").replace('\n', '\r'));
    shop.squashPr(13, "a.txt", code("cart"));
    assertThat(shell.run("a.txt:2", "-q").out()).isEqualTo("12\n");
  }

  @Test
  void showsTextInTheEncodingThatAnAttributeNames() {
    shop.write("a.txt", "表示する\n".getBytes(Charset.forName("Shift_JIS")));
    shop.squashPr(12, ".gitattributes", "*.txt encoding=Shift_JIS\n");
    assertThat(shell.run("a.txt:1").out()).contains("表示する");
    assertThat(shell.run("history", "a.txt:1").out()).contains("表示する");
  }

  @Test
  void namesTheFilterThatRewritesAFile() {
    shop.git("config", "filter.vault.clean", "tr a-z n-za-m");
    shop.squashPr(12, ".gitattributes", "*.env filter=vault\n", "a.env", code("cart"));
    assertThat(shell.run("a.env:1").err()).contains("a.env is stored through the filter vault");
  }

  @Test
  void readsTheIgnoreListThatASparseCheckoutLeavesOut() {
    shop.squashPr(12, "src/a.py", "limit = compute(10)\n");
    CommitId ignored = shop.squashPr(13, "src/a.py", "limit = compute(20)\n");
    shop.commit("Ignore it", ".git-blame-ignore-revs", ignored + "\n");
    shop.git("sparse-checkout", "set", "--no-cone", "/src/");
    assertThat(shell.run("src/a.py:1", "-q").out()).isEqualTo("12\n");
  }

  @Test
  void readsAPathFromTheRootWhenAskedInTheGitFolder() {
    shop.squashPr(12, "src/a.py", code("cart"));
    assertThat(shell.run("-C", ".git", "src/a.py:1", "-q").out()).isEqualTo("12\n");
    assertThat(shell.run(".git/config:1").err()).contains("leads outside the work tree");
  }

  @Test
  void namesAnAlternateThatIsGone() throws IOException {
    shop.squashPr(12, "a.py", code("cart"));
    Path borrower = shop.path().resolveSibling("borrower");
    shop.git("clone", "-q", "--shared", ".", borrower.toString());
    Files.move(shop.path(), shop.path().resolveSibling("moved"));
    var inClone = new Shell(shop.at(borrower));
    assertThat(List.of(inClone.run("a.py:1").err(), inClone.run("commit", "HEAD").err()))
        .allSatisfy(
            error ->
                assertThat(error)
                    .contains("borrows objects from " + shop.path().resolve(".git/objects")));
  }

  @ParameterizedTest
  @CsvSource({".,true", "ROOT,true", "ROOT/*,false", "ROOT/../*,true"})
  void trustsWhatSafeDirectoryCovers(String entry, boolean trusted) {
    shop.git("config", "--global", "safe.directory", entry.replace("ROOT", shop.path().toString()));
    Map<String, String> variables = shop.environment();
    variables.put("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1");
    assertThat(shell.run(OutputDevice.NONE, variables, "", "README:1").status())
        .isEqualTo(trusted ? ExitStatus.ANSWERED : ExitStatus.FAILED);
  }

  @Test
  void matchesAnIncludeAgainstThePathAsItWasEntered() throws IOException {
    shop.squashPr(12, "a.py", code("cart"));
    shop.git("remote", "set-url", "origin", "hub:acme/shop");
    Path home = shop.path().resolveSibling("home");
    Files.writeString(
        home.resolve("work.inc"), "[url \"https://github.com/\"]\ninsteadOf = hub:\n");
    shop.git("config", "--global", "includeIf.gitdir:~/work/.path", "work.inc");
    Map<String, String> variables = shop.environment();
    variables.put(
        "PWD",
        Files.createSymbolicLink(
                Files.createDirectory(home.resolve("work")).resolve("shop"), shop.path())
            .toString());
    assertThat(shell.run(OutputDevice.NONE, variables, "", "a.py:1").out())
        .contains("https://github.com/acme/shop/pull/12");
  }

  @Test
  @Tag("external")
  void readsAWorkspaceOfJujutsu() throws IOException, InterruptedException {
    shop.squashPr(12, "a.py", code("cart"));
    Path second = shop.path().resolveSibling("second");
    for (List<String> command :
        List.of(
            List.of("jj", "git", "init", "--colocate"),
            List.of("jj", "workspace", "add", second.toString()))) {
      var builder = new ProcessBuilder(command).directory(shop.path().toFile());
      builder.environment().putAll(shop.environment());
      assertThat(builder.start().waitFor()).isZero();
    }
    shop.squashPr(13, "a.py", code("later"));
    assertThat(new Shell(shop.at(second)).run("a.py:1", "-q").out()).isEqualTo("12\n");
    assertThat(new Shell(shop.at(second)).run("blame", ".").out()).contains("Title of 12");
  }
}
