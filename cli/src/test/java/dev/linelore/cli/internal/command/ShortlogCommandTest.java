package dev.linelore.cli.internal.command;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortlogCommandTest {
  private static TestRepository plain;

  /** No pull requests, so that git's answer is the right one. */
  @BeforeAll
  static void buildHistory(@TempDir Path scratch) {
    plain = TestRepository.create(scratch);
    plain.commit(
        "Name people",
        ".mailmap",
        """
        Ada <ada@example.com>
        <bo@example.com> <bo@old.example.com>
        Cy <cy@example.com> <c@example.com>
        Zoë <zoe@example.com> z <shared@example.com>
        """);
    plain.git("tag", "v1");
    plain.commit(
        by("ada", "ADA@example.com"),
        "[PATCH v2] Add the cart\n\nReviewed-by: c <c@example.com>\nreviewed-by: the team",
        "src/cart.py",
        code("cart"));
    plain.branch("topic");
    plain.commit(
        by("Bo", "bo@old.example.com"),
        "Explain at some length how the tax on each item of a cart is worked out and rounded",
        "docs/tax.md",
        code("tax"));
    plain.commit(
        by("c", "c@example.com"),
        "Try shipping\n\nReviewed-by: Bo\n <bo@old.example.com>",
        "src/ship.py",
        code("ship"));
    plain.commit(by("z", "shared@example.com"), "Drop shipping", "src/ship.py", null);
    plain.checkout("main");
    plain.commit(
        by("bot[1] (ci)", "shared@example.com"), "Sum the cart", "src/cart.py", code("cart", 5));
    plain.merge("topic", "Join the work");
    plain.commit(by("Ada", "ada@example.com"), "Round the tax", "docs/tax.md", code("tax", 5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "HEAD",
        "-sne HEAD",
        "-s -c HEAD",
        "-n --no-merges v1..",
        "topic..main",
        "HEAD~2...topic",
        "main ^topic",
        "HEAD~1^!",
        "HEAD~1^-",
        "HEAD~1^@",
        "HEAD -- src",
        "HEAD docs",
        "v1.. -- *.md",
        "HEAD -- :!docs",
        "HEAD -- README",
        "topic.. -- docs",
        "-w HEAD",
        "-nw HEAD",
        "-w30 HEAD",
        "-w40,2,4 HEAD",
        "-w0,2 HEAD",
        "--author=Bo --author=^z HEAD",
        "--author=(ci) HEAD",
        "--author=ada\\|Dev HEAD",
        "--author=Cy HEAD",
        "--author=t\\[[[:digit:]] HEAD",
        "--since=@1700000900 HEAD",
        "--since=2023-11-14T22:25:00Z --until=2023-11-14T23:40:00+01:00 HEAD",
        "-e --group=trailer:reviewed-by HEAD",
        "-e --group=trailer:reviewed-by topic~1^!",
        "--group=author --group=committer --group=trailer:Reviewed-by HEAD",
        "--group=format:%aE HEAD",
        "--group=%ad --date=short -s HEAD",
        "--format=%h:%s HEAD"
      })
  void printsWhatGitDoesWhereThereAreNoPullRequests(String arguments) {
    String[] words = ("shortlog " + arguments).split(" ", -1);

    Shell.Result result = new Shell(plain).run(words);

    assertThat(result.status()).as(result.err()).isEqualTo(ExitStatus.ANSWERED);
    assertThat(result.out()).isEqualTo(plain.run(Map.of(), new byte[0], words));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--group=team",
        "--group=format:%Q",
        "-w5",
        "-wide",
        "--since=whenever",
        "--author=["
      })
  void refusesAMistake(String argument) {
    assertThat(new Shell(plain).run("shortlog", argument).status()).isEqualTo(ExitStatus.USAGE);
  }

  @Test
  void countsAPullRequestOnceForEachAuthorAndNotForItsMerger(@TempDir Path scratch) {
    TestRepository repository = TestRepository.create(scratch);
    repository.git("tag", "v1");
    repository.branch("topic");
    repository.commit(by("Ada", "ada@example.com"), "Add the cart", "cart.py", code("cart"));
    repository.commit(by("Ada", "ada@example.com"), "Sum the cart", "cart.py", code("cart", 5));
    repository.commit(by("Bo", "bo@example.com"), "Test the cart", "test.py", code("test"));
    repository.checkout("main");
    repository.merge(
        "topic",
        "Merge pull request #1 from ada/topic\n\nThe cart\n\nReviewed-by: Cy <cy@example.com>");
    repository.commit(by("Ada", "ada@example.com"), "Fix a typo", "README", "The shop\n");
    var shell = new Shell(repository);

    assertThat(shell.run("shortlog", "v1..").out())
        .isEqualTo(
            """
        Ada (2):
              The cart (#1)
              Fix a typo

        Bo (1):
              The cart (#1)

        """);
    assertThat(
            shell
                .run("shortlog", "v1..", "--group=trailer:reviewed-by", "--format=%(pr:url)")
                .out())
        .isEqualTo("Cy (1):\n      https://github.com/acme/shop/pull/1\n\n");
  }

  private static Map<String, String> by(String name, String email) {
    return Map.of("GIT_AUTHOR_NAME", name, "GIT_AUTHOR_EMAIL", email);
  }
}
