package dev.linelore.cli.internal.command;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.DiffRequest;
import dev.linelore.api.LineLore;
import dev.linelore.api.Options;
import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
  private TestRepository shop;
  private Shell shell;

  @BeforeEach
  void create(@TempDir Path scratch) {
    shop = TestRepository.create(scratch);
    shell = new Shell(shop);
  }

  @Test
  void takesItsSidesAsGitDoes() {
    shop.squashPr(1, "src/a.py", code("cart"), "b.py", code("tax"));
    shop.write("src/a.py", code("new", 1) + code("cart", 3));
    shop.git("add", "src");
    shop.write("src/a.py", code("new", 1) + code("cart", 2));
    assertThat(deleted(DiffRequest.of(List.of()))).containsExactly("src/a.py:4-4 #1");
    assertThat(deleted(DiffRequest.staged(List.of()))).containsExactly("src/a.py:4-4 #1");
    assertThat(deleted(DiffRequest.of(List.of("HEAD")))).containsExactly("src/a.py:3-4 #1");
    shop.branch("mine");
    shop.commit("Trim", "b.py", null);
    shop.checkout("main");
    shop.squashPr(2, "c.py", code("later"));
    assertThat(deleted(DiffRequest.of(List.of("main...mine"))))
        .containsExactly("b.py:1-4 #1", "src/a.py:3-4 #1");
    assertThat(deleted(DiffRequest.of(List.of("main..mine")))).contains("c.py:1-4 #2");
    assertThat(deleted(DiffRequest.of(List.of("mine^!")).withPathspecs(List.of("src"))))
        .containsExactly("src/a.py:3-4 #1");
    assertThat(shell.run("diff", "mine^!", "--", "b.py", "--json").out())
        .contains("\"path\": \"b.py\"")
        .doesNotContain("a.py");
  }

  @Test
  void leavesOutWhatIsOnlyMovedOrReformattedInTheWorkTree() {
    shop.squashPr(
        1,
        "a.py",
        code("cart") + code("tax") + "send('now', order)\nlimit = 10\n",
        "b.py",
        code("fee"));
    shop.write("a.py", code("cart") + "send(\n    \"now\",\n    order,\n)\nlimit = 20\n");
    shop.write("b.py", code("fee") + code("tax"));
    assertThat(deleted(DiffRequest.of(List.of()))).containsExactly("a.py:10-10 #1");
  }

  @Test
  void deletingOneOfTwoCopiesIsNoMove() {
    shop.squashPr(1, "a.py", code("cart") + code("tax") + code("fee") + code("tax"));
    shop.commit("Keep one", "a.py", code("cart") + code("tax") + code("fee"));
    assertThat(deleted(DiffRequest.of(List.of("HEAD^!")))).containsExactly("a.py:13-16 #1");
  }

  @Test
  void aSparseCheckoutDeletesNothing() {
    shop.squashPr(1, "src/a.py", code("cart"), "docs/b.py", code("tax"));
    shop.git("sparse-checkout", "set", "src");
    assertThat(shell.run("diff").out()).startsWith("This change deletes or rewrites no line");
  }

  @Test
  void othersTextCannotActInMarkdown() {
    shop.commit(
        "Ask @bo | ![x](https://example.com/x.png) (#1)\n\n# Closes #7\n/close\n\nAcked-by: <b>Al</b>",
        "a.py",
        code("cart"));
    shop.commit("Drop it", "a.py", null);
    assertThat(shell.run("diff", "HEAD^!", "--why", "--output", "markdown").out())
        .contains(
            "| [#1](https://github.com/acme/shop/pull/1) (unconfirmed) Ask \\@&#8203;bo \\| !\\[x\\]\\(https\\://",
            "> \\# Closes #&#8203;7\n> \\/close");
  }

  @Test
  void namesWhatIsWrongWithTheSides() {
    assertThat(shell.run("diff", "nowhere").err()).contains("unknown revision 'nowhere'");
    assertThat(shell.run("diff", "--cached", "HEAD..HEAD").err())
        .contains("--cached takes one at most");
  }

  private List<String> deleted(DiffRequest request) {
    try (LineLore lineLore = shop.lineLore()) {
      return lineLore.diff(request, Options.defaults()).files().stream()
          .flatMap(
              file ->
                  file.spans().stream()
                      .map(
                          span ->
                              file.path()
                                  + ":"
                                  + span.startLine()
                                  + "-"
                                  + span.endLine()
                                  + " "
                                  + span.pullRequest().orElseThrow().citation()))
          .toList();
    }
  }
}
