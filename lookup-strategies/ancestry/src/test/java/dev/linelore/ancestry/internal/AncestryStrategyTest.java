package dev.linelore.ancestry.internal;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.linelore.api.CommitId;
import dev.linelore.api.CommitReport;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLore;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Node;
import dev.linelore.api.Options;
import dev.linelore.api.Outcome;
import dev.linelore.api.PullRequest;
import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AncestryStrategyTest {
  private TestRepository repo;

  @BeforeEach
  void createRepository(@TempDir Path scratch) {
    repo = TestRepository.create(scratch);
  }

  @Test
  void theMergeThatIntroducedACommitIsItsEvidence() {
    CommitId work = repo.mergePr(12, "a.py", code("cart"));
    CommitId merge = repo.head();

    CommitReport report = lookUp(work, false);

    assertThat(report.nodes())
        .map(Node::type, node -> node.commit().orElseThrow().id())
        .containsExactly(
            tuple(Node.Type.ORIGINAL_COMMIT, work),
            tuple(Node.Type.MERGE_COMMIT, merge),
            tuple(Node.Type.PULL_REQUEST, merge));
    assertThat(report.pullRequest()).flatMap(PullRequest::title).contains("Title of 12");
    assertThat(pulls(merge)).containsExactly("12 LANDED");
  }

  @Test
  void theNextMergeIsNotTheAnswer() {
    CommitId pushed = repo.commit("Push it", "a.py", code("cart"));
    CommitId squash = repo.squashPr(34, "b.py", code("tax"));
    repo.mergePr(35, "c.py", code("ship"));

    assertThat(pulls(squash)).containsExactly("34 LANDED");
    assertThat(lookUp(pushed, false).outcome()).isEqualTo(Outcome.NOT_FOUND);
    assertThat(lookUp(pushed, false).explanation().orElseThrow())
        .contains("no merge brought it into main");
  }

  @Test
  void theInnermostWinsAndADeepSearchListsTheCarriers() {
    repo.branch("develop");
    CommitId merged = repo.mergePr(20, "a.py", code("cart"));
    CommitId squashed = repo.squashPr(21, "b.py", code("tax"));
    CommitId typed = repo.commit("Fix it (#3)", "c.py", code("ship"));
    repo.checkout("main");
    repo.merge("develop", "Merge pull request #30 from acme/develop");

    assertThat(pulls(merged)).containsExactly("20 LANDED");
    assertThat(pulls(squashed)).containsExactly("21 LANDED");
    assertThat(pulls(typed)).containsExactly("30 LANDED");
    assertThat(pulls(lookUp(merged, true))).containsExactly("20 LANDED", "30 CARRIED");
  }

  @Test
  void aForksOwnPullRequestIsPassedOver() {
    repo.branch("fork");
    CommitId work = repo.mergePr(2, "a.py", code("cart"));
    repo.checkout("main");
    repo.merge("fork", "Merge pull request #800 from dev/fork");

    assertThat(pulls(work)).containsExactly("800 LANDED");
  }

  @Test
  void importedHistoryBelongsToThePullRequestThatImportedIt() {
    repo.git("checkout", "-q", "--orphan", "library");
    repo.commit("Begin", "README", null, "lib/NOTES", "A library\n");
    CommitId merged = repo.mergePr(390, "lib/a.py", code("parse"));
    CommitId squashed = repo.squashPr(391, "lib/b.py", code("print"));
    repo.checkout("main");
    repo.branch("import");
    repo.merge("library", "Import the library", "--allow-unrelated-histories");
    repo.checkout("main");
    repo.merge("import", "Merge pull request #400 from acme/import");
    repo.checkout("library");
    CommitId later = repo.squashPr(392, "lib/c.py", code("scan"));
    repo.checkout("main");
    repo.merge("library", "Update the library");

    assertThat(pulls(merged)).containsExactly("400 LANDED");
    assertThat(pulls(squashed)).containsExactly("400 LANDED");
    assertThat(pulls(later)).isEmpty();
  }

  @Test
  void mainKeepsItsOwnLineWhenFastForwardedToATopic() {
    repo.branch("side");
    CommitId first = repo.commit("First half", "a.py", code("cart"));
    repo.checkout("main");
    repo.merge("side", "Merge pull request #8 from dev/side");
    CommitId pushed = repo.commit("Push it", "c.py", code("ship"));
    repo.checkout("side");
    CommitId second = repo.commit("Second half", "b.py", code("tax"));
    repo.merge("main", "Merge branch 'main' into side");
    repo.checkout("main");
    repo.git("merge", "-q", "--ff-only", "side");

    assertThat(pulls(first)).containsExactly("8 LANDED");
    assertThat(lookUp(second, false).nodes()).hasSize(1);
    assertThat(lookUp(pushed, false).nodes()).hasSize(1);
  }

  @Test
  void theDefaultBranchsWordIsFinal() {
    repo.git("branch", "release");
    CommitId pushed = repo.commit("Push it", "a.py", code("cart"));
    repo.git("update-ref", "refs/remotes/origin/main", "HEAD");
    repo.checkout("release");
    repo.merge("main", "Merge pull request #9 from acme/main");
    CommitId onRelease = repo.mergePr(10, "b.py", code("tax"));

    assertThat(pulls(pushed)).isEmpty();
    repo.checkout("topic-10");
    assertThat(pulls(onRelease)).containsExactly("10 LANDED");
  }

  @Test
  void aBackportNamesBothPullRequests() {
    repo.git("branch", "release");
    CommitId merged = repo.mergePr(12, "a.py", code("cart"));
    CommitId squashed = repo.squashPr(13, "b.py", code("tax"));
    repo.checkout("release");
    CommitId pushedCopy = repo.cherryPick(squashed, "-x");
    repo.branch("backport");
    CommitId mergedCopy = repo.cherryPick(merged, "-x");
    repo.checkout("release");
    repo.merge("backport", "Merge pull request #15 from dev/backport");

    assertThat(pulls(mergedCopy)).containsExactly("15 LANDED", "12 ORIGINAL");
    assertThat(pulls(pushedCopy)).containsExactly("13 ORIGINAL");
  }

  @Test
  void aTypedNumberIsAnIssueWhereOthersShareItOrNobodySquashes() {
    CommitId early = repo.commit("Begin the cart (#7)");
    CommitId repeated = repo.commit("Finish the cart (#7)");
    for (int i = 0; i < 30; i++) {
      repo.git("commit", "-q", "--allow-empty", "-m", "Step " + i);
    }
    CommitId lone = repo.commit("Fix the cart (#9)");

    assertThat(pulls(early)).containsExactly("7 LANDED");
    assertThat(pulls(repeated)).isEmpty();
    assertThat(pulls(lone)).isEmpty();
  }

  @Test
  void aMergeIsNotTrustedWhereTheTargetsHistoryIsCut() {
    CommitId pushed = repo.commit("Push it", "a.py", code("cart"));
    repo.branch("topic");
    repo.commit("Add tax", "b.py", code("tax"));
    repo.checkout("main");
    for (int i = 0; i < 5; i++) {
      repo.commit("Step " + i);
    }
    repo.merge("topic", "Merge pull request #8 from dev/topic");
    repo = repo.cloneAs("shallow", "--depth", "4");

    assertThat(pulls(pushed)).isEmpty();
  }

  @Test
  void theUsersOwnConventionsAndSeparatorsAreHeeded() {
    CommitId custom = repo.commit("Add it\n\nReview-Id: R77");
    CommitId trailer = repo.commit("Add it\n\nPR-URL= https://github.com/acme/shop/pull/78");
    assertThat(pulls(trailer)).isEmpty();

    repo.git("config", "linelore.pattern", "^Review-Id: R(\\d+)$");
    repo.git("config", "trailer.separators", ":=");

    assertThat(pulls(custom)).containsExactly("77 LANDED");
    assertThat(pulls(trailer)).containsExactly("78 LANDED");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"R(\\d+ INVALID_OPTION", "R\\d+ INVALID_OPTION", "(.*a){30}(\\d) LIMIT_EXCEEDED"})
  void anUnusablePatternIsAnErrorThatNamesIt(String pattern, ErrorCode code) {
    CommitId commit = repo.commit("a".repeat(80));
    repo.git("config", "linelore.pattern", pattern);

    assertThatThrownBy(() -> pulls(commit))
        .hasMessageContaining("linelore.pattern")
        .isInstanceOfSatisfying(
            LineLoreException.class, error -> assertThat(error.code()).isEqualTo(code));
  }

  private CommitReport lookUp(CommitId commit, boolean deep) {
    try (LineLore lore = repo.lineLore()) {
      return lore.commit(commit.toString(), Options.builder().deep(deep).build());
    }
  }

  private List<String> pulls(CommitId commit) {
    return pulls(lookUp(commit, false));
  }

  private static List<String> pulls(CommitReport report) {
    assertThat(report.warnings()).noneMatch(warning -> warning.contains("ancestry"));
    return report.nodes().stream()
        .flatMap(
            node ->
                node
                    .pullRequest()
                    .map(pull -> pull.number() + " " + node.role().orElseThrow())
                    .stream())
        .toList();
  }
}
