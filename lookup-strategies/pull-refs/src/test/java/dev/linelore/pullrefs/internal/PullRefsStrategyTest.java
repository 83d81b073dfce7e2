package dev.linelore.pullrefs.internal;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.CommitReport;
import dev.linelore.api.Confidence;
import dev.linelore.api.LineLore;
import dev.linelore.api.Location;
import dev.linelore.api.Node;
import dev.linelore.api.Options;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Span;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PullRefsStrategyTest {
  private static final Map<String, String> OTHER_AUTHOR =
      Map.of("GIT_AUTHOR_NAME", "Lead", "GIT_AUTHOR_EMAIL", "lead@example.com");

  private TestRepository repo;

  @BeforeEach
  void createRepository(@TempDir Path scratch) {
    repo = TestRepository.create(scratch);
  }

  @Test
  void eachCommitOfARebaseMergeHasItsTwin() {
    CommitId head = proposeTwo(40);
    CommitId pushed = repo.commit("Meanwhile", "c.py", code("ship"));
    CommitId first = repo.cherryPick(parentOf(head));
    CommitId second = repo.cherryPick(head);

    assertThat(numbers(first, second, pushed)).containsExactly(40, 40, 0);
    Node twin = lookUp(second).nodes().get(1);
    assertThat(twin.commit()).map(Commit::id).contains(head);
    assertThat(twin.patchId()).isPresent();
  }

  @Test
  void theAuthorsStampSurvivesAConflict() {
    repo.commit("Begin", "a.py", code("cart"));
    CommitId head = propose(40, "Add tax", "a.py", code("cart") + code("tax"));
    repo.commit("Meanwhile", "a.py", code("cart") + code("ship"));
    CommitId landed =
        repo.commit(stampOf(head), "Add tax", "a.py", code("cart") + code("ship") + code("tax", 5));

    assertThat(numbers(landed)).containsExactly(40);
    assertThat(lookUp(landed).answer()).map(Node::confidence).contains(Confidence.STRUCTURAL);
  }

  @Test
  void aSquashMatchesTheWholeDiffAndIsOpened() {
    CommitId head =
        repo.propose(
            40,
            () -> {
              repo.commit("Add the cart", "a.py", code("cart"));
              repo.commit("Add tax", "a.py", code("cart") + code("tax"));
            });
    repo.commit(OTHER_AUTHOR, "Checkout", "a.py", code("cart") + code("tax"));

    try (LineLore lore = repo.lineLore()) {
      assertThat(
              lore.trace(Location.of(Path.of("a.py"), 1, 8), Options.builder().deep(true).build())
                  .spans())
          .map(
              Span::startLine,
              span -> span.pullRequest().orElseThrow().number(),
              span -> span.nodes().get(1).commit().orElseThrow().id())
          .containsExactly(tuple(1, 40, parentOf(head)), tuple(5, 40, head));
    }
  }

  @Test
  void aPullRequestWhoseHeadNeverLandedIsNotTheAnswer() {
    CommitId picked = repo.cherryPick(parentOf(proposeTwo(40)));

    assertThat(numbers(picked)).containsExactly(0);
    assertThat(lookUp(picked).explanation().orElseThrow()).contains("#40", "never landed");
  }

  @Test
  void aLaterBackportIsNotTheAnswer() {
    repo.git("branch", "release");
    CommitId pushed = repo.commit("Add the cart", "a.py", code("cart"));
    repo.checkout("release");
    repo.propose(41, () -> repo.cherryPick(pushed));

    assertThat(numbers(pushed)).containsExactly(0);
  }

  @Test
  void ofStackedPullRequestsTheOneThatEndsSoonestOwnsACommit() {
    CommitId top = proposeTwo(41);
    repo.git("update-ref", "refs/pull/40/head", parentOf(top).toString());

    assertThat(numbers(repo.cherryPick(parentOf(top)), repo.cherryPick(top)))
        .containsExactly(40, 41);
  }

  @Test
  void twoThatAreEquallyLikelyGiveNoneUnlessTheMessageDecides() {
    CommitId head = propose(40, "Add the cart", "a.py", code("cart"));
    repo.git("update-ref", "refs/pull/41/head", head.toString());
    CommitId landed = repo.cherryPick(head);
    assertThat(numbers(landed)).containsExactly(0);
    assertThat(lookUp(landed).explanation().orElseThrow()).contains("#40 and #41");

    repo.git("commit", "-q", "--amend", "-m", "Add the cart\n\nCloses #41");
    assertThat(numbers(repo.head())).containsExactly(41);
  }

  @Test
  void aTypedNumberYieldsToTheRefs() {
    propose(30, "Abandoned", "z.py", code("mail"));
    CommitId rebased = repo.cherryPick(propose(40, "Add the cart (#33)", "a.py", code("cart")));
    CommitId issue = repo.commit("Add tax (#34)", "b.py", code("tax"));
    CommitId unrelated = repo.commit(OTHER_AUTHOR, "Follow up (#30)", "c.py", code("ship"));
    CommitId notFetchedYet = repo.commit("Add stock (#41)", "d.py", code("stock"));

    assertThat(numbers(rebased, issue, unrelated, notFetchedYet)).containsExactly(40, 0, 0, 41);
  }

  @Test
  void closingANumberCountsOnlyForItsOwnAuthorsWork() {
    propose(40, "Try the cart", "a.py", code("cart"));
    propose(41, "Try tax", "b.py", code("tax"));
    CommitId reworked = repo.commit("Add the cart\n\nCloses #40", "a.py", code("cart", 6));
    CommitId replaced =
        repo.commit(OTHER_AUTHOR, "Tax, another way\n\nCloses #41", "b.py", code("levy"));

    assertThat(numbers(reworked, replaced)).containsExactly(40, 0);
  }

  @Test
  void aMergeByHandIsKnownByItsParent() {
    CommitId head = proposeTwo(40);
    repo.merge(head.toString(), "Merge branch 'cart' of example.com:dev/shop");

    assertThat(numbers(parentOf(head), head)).containsExactly(40, 40);
  }

  @Test
  void aForksNumberYieldsToTheMergeThatTheRefsConfirm() {
    repo.propose(7, () -> repo.commit(OTHER_AUTHOR, "Unrelated", "z.py", code("mail")));
    repo.branch("fork");
    CommitId work = repo.mergePr(7, "a.py", code("cart"));
    repo.git("update-ref", "refs/pull/9/head", "HEAD");
    repo.checkout("main");
    repo.merge("fork", "Merge pull request #9 from dev/fork");

    assertThat(numbers(work)).containsExactly(9);
  }

  @Test
  void aFastForwardIsKnownByItsHead() {
    CommitId pushed = repo.commit("Before", "c.py", code("ship"));
    CommitId head = propose(40, "Add the cart", "a.py", code("cart"));
    repo.git("merge", "-q", "--ff-only", head.toString());

    assertThat(numbers(pushed, head)).containsExactly(0, 40);
  }

  @Test
  void aCopyOnAnotherBranchHasThePullRequestAsItsOriginal() {
    repo.git("branch", "release");
    CommitId landed = repo.rebasePr(40, "a.py", code("cart"));
    repo.checkout("release");

    assertThat(lookUp(repo.cherryPick(landed)).answer())
        .map(node -> node.pullRequest().orElseThrow().number() + " " + node.role().orElseThrow())
        .contains("40 ORIGINAL");
  }

  @Test
  void anOpenPullRequestIsNotTheAnswerForItsOwnOrLocallyRebasedCommits() {
    repo.git("update-ref", "refs/remotes/origin/main", "HEAD");
    CommitId head = propose(40, "Add the cart", "a.py", code("cart"));
    repo.branch("mine");

    assertThat(numbers(head, repo.cherryPick(head))).containsExactly(0, 0);
  }

  @Test
  void aMissingBlobCostsOnlyItsCandidate() throws IOException {
    propose(39, "Another cart", "a.py", code("basket"));
    String blob = repo.git("rev-parse", "refs/pull/39/head:a.py");
    Files.delete(
        repo.path().resolve(".git/objects/" + blob.substring(0, 2) + "/" + blob.substring(2)));
    propose(40, "Add the cart", "a.py", code("cart"));

    assertThat(numbers(repo.commit("Squashed", "a.py", code("cart")))).containsExactly(40);
  }

  @ParameterizedTest
  @ValueSource(strings = {"refs/remotes/origin/pr/40", "refs/merge-requests/40/head"})
  void theIndexFollowsRefsThatComeAndGo(String name) {
    assertThat(numbers(repo.rebasePr(39, "b.py", code("tax")))).containsExactly(39);
    CommitId head = propose(40, "Add the cart", "a.py", code("cart"));
    repo.git("update-ref", "-d", "refs/pull/40/head");
    CommitId landed = repo.cherryPick(head);
    assertThat(numbers(landed)).containsExactly(0);

    repo.git("update-ref", name, head.toString());

    assertThat(numbers(landed, parentOf(landed))).containsExactly(40, 39);
  }

  private CommitId propose(int number, String message, String file, String text) {
    return repo.propose(number, () -> repo.commit(message, file, text));
  }

  private CommitId proposeTwo(int number) {
    return repo.propose(
        number,
        () -> {
          repo.commit("Add the cart", "a.py", code("cart"));
          repo.commit("Add tax", "b.py", code("tax"));
        });
  }

  private CommitId parentOf(CommitId commit) {
    return CommitId.of(repo.git("rev-parse", commit + "^"));
  }

  private Map<String, String> stampOf(CommitId commit) {
    return Map.of("GIT_AUTHOR_DATE", repo.git("log", "-1", "--format=%aI", commit.toString()));
  }

  private CommitReport lookUp(CommitId commit) {
    try (LineLore lore = repo.lineLore()) {
      CommitReport report = lore.commit(commit.toString(), Options.defaults());
      assertThat(report.warnings()).noneMatch(warning -> warning.contains("pull-refs"));
      return report;
    }
  }

  /** Returns each commit's pull request, or 0. */
  private List<Integer> numbers(CommitId... commits) {
    return Stream.of(commits)
        .map(commit -> lookUp(commit).pullRequest().map(PullRequest::number).orElse(0))
        .toList();
  }
}
