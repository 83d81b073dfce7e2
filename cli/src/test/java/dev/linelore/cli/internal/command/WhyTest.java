package dev.linelore.cli.internal.command;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.api.LineLore;
import dev.linelore.api.Location;
import dev.linelore.api.Node;
import dev.linelore.api.Options;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Reasons;
import dev.linelore.api.Release;
import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhyTest {
  private TestRepository shop;
  private Shell shell;

  @BeforeEach
  void create(@TempDir Path scratch) {
    shop = TestRepository.create(scratch);
    shell = new Shell(shop);
  }

  @Test
  void quotesTheMessageAndListsWhatItCites() {
    shop.git("config", "linelore.autolink", "SHOP- https://tracker.example/{id}");
    shop.commit(
        """
        Retry twice (#12)

        <!-- Say why. See #1. -->
        The bank drops calls, as in other/bank#3 and CVE-2024-12345.

        ## Checklist
        - [ ] Tests

        Fixes #7, SHOP-31. The text is UTF-8, and `#9` is code.

        Reviewed-by: Bo <bo@example.com>
        Refs: https://example.com/spec.
        """,
        "a.py",
        code("retry"));
    Reasons reasons = reasons("a.py");
    assertThat(reasons.messages())
        .map(Reasons.Message::body)
        .singleElement()
        .asString()
        .startsWith("The bank")
        .doesNotContain("Tests", "Reviewed-by", "Refs", "Say why");
    assertThat(reasons.reviewers()).containsExactly("Bo");
    assertThat(reasons.references())
        .map(
            each -> each.text() + " " + each.url().orElseThrow() + (each.closes() ? " closes" : ""))
        .containsExactly(
            "other/bank#3 https://github.com/other/bank/issues/3",
            "CVE-2024-12345 https://www.cve.org/CVERecord?id=CVE-2024-12345",
            "#7 https://github.com/acme/shop/issues/7 closes",
            "SHOP-31 https://tracker.example/31",
            "https://example.com/spec https://example.com/spec");
    Shell.Result shown = shell.run("a.py:1", "--why");
    assertThat(shown.out())
        .contains("│ The bank drops calls", "Reviewed by    Bo", "Closes         #7");
    assertThat(shown.err()).isEmpty();
    assertThat(shell.run("blame", "a.py", "--output", "html").out())
        .contains("The bank drops calls");
  }

  @Test
  void aMergeThatOnlyRepeatsTheTitleAddsNoMessage() {
    shop.mergePr(12, "a.py", code("cart"));
    assertThat(reasons("a.py").messages()).isEmpty();
  }

  @Test
  void prefersTheOldestFinalReleaseAndNoticesANewTag() {
    shop.git("tag", "v0.9");
    shop.squashPr(12, "a.py", code("cart"));
    assertThat(reasons("a.py").release()).isEmpty();
    for (String tag : List.of("nightly", "v1.0-rc1")) {
      shop.commit("Prepare");
      shop.git("tag", "-a", "-m", tag, tag);
    }
    assertThat(reasons("a.py").release()).map(Release::tag).contains("v1.0-rc1");
    for (String tag : List.of("tool/1.0.0", "v1.0", "v0.10")) {
      shop.commit("Prepare");
      shop.git("tag", tag);
    }
    assertThat(shell.run("a.py:1", "--format", "%(release)").out()).isEqualTo("tool/1.0.0\n");
    shop.git("config", "linelore.releaseTags", "v*");
    assertThat(shell.run("a.py:1", "--format", "%(release)").out()).isEqualTo("v1.0\n");
  }

  @Test
  void findsWhatCameAfterOnAnyBranch() {
    shop.git("branch", "stable");
    CommitId change = shop.squashPr(12, "a.py", code("cart"), "b.py", code("tax"));
    assertThat(reasons("a.py").followUps()).isEmpty();
    shop.commit("Document the cart (#13)\n\nSee #12.");
    shop.commit("Round the tax (#14)\n\nFixes: " + change.abbreviated());
    shop.commit("Drop the tax (#15)\n\nThis reverts commit " + change + ".", "b.py", null);
    shop.commit(
        "Bump a library (#120)\n\nIts notes: <a href=\"x\">#12</a>, other/lib#12, and step #12.");
    shop.checkout("stable");
    shop.cherryPick(change, "-x");
    shop.checkout("main");
    assertThat(reasons("a.py").followUps())
        .map(
            later ->
                later.relation()
                    + " "
                    + later
                        .answer()
                        .flatMap(Node::pullRequest)
                        .map(PullRequest::citation)
                        .orElse(""))
        .containsExactly("REVERTS #15", "FIXES #14", "BACKPORTS ", "MENTIONS #13");
  }

  @Test
  void aRangePrintsEachPullRequestOnce() {
    shop.squashPr(12, "a.py", code("cart", 2) + code("tax", 2));
    shop.squashPr(13, "a.py", code("cart", 2) + code("fee", 1) + code("tax", 2));
    assertThat(shell.run("a.py:1-5").out())
        .contains("a.py:1-2, 4-5", "a.py:3")
        .containsOnlyOnce("/pull/12");
  }

  @Test
  void releaseNotesMarkAndDropWhatWasReverted() {
    CommitId tax = shop.mergePr(12, "a.py", code("tax"));
    CommitId fee = shop.squashPr(13, "b.py", code("fee"));
    shop.commit("Revert the tax (#14)\n\nThis reverts commit " + tax + ".");
    CommitId revert = shop.commit("Revert the fee (#15)\n\nThis reverts commit " + fee + ".");
    shop.commit("Reapply the fee, says @bo (#16)\n\nThis reverts commit " + revert + ".");
    assertThat(shell.run("shortlog", "HEAD~5..", "--output", "markdown").out())
        .contains(
            "- ~~Title of 12~~ **reverted** ([#12](https://github.com/acme/shop/pull/12))",
            "- Title of 13 (",
            "\\@&#8203;bo");
    assertThat(shell.run("shortlog", "HEAD~5..", "--no-reverted").out())
        .isEqualTo("Dev (1):\n      Title of 13 (#13)\n\n");
  }

  private Reasons reasons(String file) {
    try (LineLore lineLore = shop.lineLore()) {
      return lineLore
          .trace(Location.of(Path.of(file), 1), Options.builder().why(true).build())
          .spans()
          .get(0)
          .reasons()
          .orElseThrow();
    }
  }
}
