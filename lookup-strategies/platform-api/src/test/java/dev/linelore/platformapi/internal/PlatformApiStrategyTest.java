package dev.linelore.platformapi.internal;

import static dev.linelore.api.PullRequest.State.CLOSED;
import static dev.linelore.api.PullRequest.State.MERGED;
import static dev.linelore.api.PullRequest.State.OPEN;
import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.api.CommitReport;
import dev.linelore.api.Confidence;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLore;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Node;
import dev.linelore.api.Options;
import dev.linelore.api.Outcome;
import dev.linelore.api.PullRequest;
import dev.linelore.testkit.MemoryForge;
import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformApiStrategyTest {
  private static final CommitId ELSEWHERE = CommitId.of("e".repeat(40));

  private final MemoryForge forge = new MemoryForge();
  private TestRepository repository;

  @BeforeEach
  void setUp(@TempDir Path scratch) {
    ScriptedForge.forge = forge;
    repository = TestRepository.create(scratch);
    repository.git("remote", "set-url", "origin", "https://forge.example/acme/shop.git");
    repository.git("config", "linelore.forge.example.platform", "scripted");
  }

  @Test
  void picksThePullRequestMergedAsTheCommitElseTheFirstMerged() {
    CommitId commit = commit("Add the cart");
    PullRequest early = pull(9, MERGED, ELSEWHERE).toBuilder().mergedAt(Instant.EPOCH).build();
    PullRequest late =
        pull(8, MERGED, ELSEWHERE).toBuilder().mergedAt(Instant.EPOCH.plusSeconds(1)).build();
    lists(commit, pull(1, OPEN, commit), pull(2, CLOSED, null), late, early);
    assertThat(answerFor(commit)).isEqualTo("9 api");
    lists(commit, early, pull(7, MERGED, commit));
    assertThat(answerFor(commit)).isEqualTo("7 api");
  }

  @Test
  void passesOverAPullRequestThatTookTheCommitFromTheDefaultBranch() {
    CommitId commit = commit("Add the cart");
    CommitId tip = repository.commit("Add tax", "b.py", code("tax"));
    repository.git("update-ref", "refs/remotes/origin/main", "HEAD");
    repository.git("symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/main");
    lists(commit, pull(50, MERGED, ELSEWHERE).toBuilder().baseBranch("production").build());
    assertThat(answerFor(commit)).isEqualTo("NONE");
    lists(commit, pull(7, MERGED, tip).toBuilder().baseBranch("develop").build());
    assertThat(answerFor(commit)).as("its merge is on the default branch").isEqualTo("7 api");
  }

  @Test
  void passesOverAPullRequestThatTookAwayWhatWasMergedByHand() {
    CommitId commit = repository.mergePr(7, "a.py", code("cart"));
    repository.git(
        "-c",
        "user.name=Dev",
        "-c",
        "user.email=dev@example.com",
        "commit",
        "--amend",
        "-m",
        "Merge branch 'cart'");
    repository.git("update-ref", "refs/remotes/origin/main", "HEAD");
    repository.git("symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/main");
    PullRequest.Builder release = pull(50, MERGED, ELSEWHERE).toBuilder().baseBranch("production");
    lists(commit, release.head(repository.head()).build());
    assertThat(answerFor(commit)).isEqualTo("NONE");
  }

  @Test
  void tellsNoneFromUnknown() {
    CommitId commit = commit("Add the cart");
    assertThat(answerFor(commit)).isEqualTo("NOT_FOUND");
    lists(commit, pull(9, OPEN, null));
    assertThat(answerFor(commit)).isEqualTo("NONE");
  }

  @ParameterizedTest
  @CsvSource({"ACME/Shop, 7 api", "acme/store, 7 api", "upstream/shop, NOT_FOUND"})
  void takesOnlyThisProjectsPullRequests(String project, String answer) {
    CommitId commit = commit("Add the cart");
    lists(commit, pull(7, MERGED, commit).toBuilder().project(project).build());
    assertThat(answerFor(commit)).isEqualTo(answer);
  }

  @ParameterizedTest
  @CsvSource({"7,", "7, OPEN", "7, CLOSED", "7, MERGED", "20,", "20, MERGED"})
  void refutesANumberThatAForkInherited(int upstreams, PullRequest.State stateOfOurs) {
    CommitId commit = repository.mergePr(7, "a.py", code("cart"));
    lists(commit, pull(upstreams, MERGED, ELSEWHERE).toBuilder().project("upstream/shop").build());
    if (stateOfOurs != null) {
      has(pull(7, stateOfOurs, null));
    }
    CommitReport report = ask(commit);
    assertThat(report.outcome()).isEqualTo(Outcome.NOT_FOUND);
    assertThat(report.explanation().orElseThrow()).contains(upstreams + " of upstream/shop");
  }

  @Test
  void keepsOurPullRequestThoughAnotherProjectTookItsCommit() {
    CommitId commit = repository.mergePr(7, "a.py", code("cart"));
    lists(commit, pull(2, MERGED, ELSEWHERE).toBuilder().project("fork/shop").build());
    has(pull(7, MERGED, repository.head()));
    assertThat(answerFor(commit)).isEqualTo("7 api");
    has(pull(7, CLOSED, null));
    assertThat(answerFor(commit)).isEqualTo("7 message-parse");
  }

  @Test
  void refutesNothingWhileTheProjectsNewNameIsUnknown() {
    CommitId commit = repository.mergePr(7, "a.py", code("cart"));
    lists(commit, pull(7, MERGED, repository.head()).toBuilder().project("acme/store").build());
    refuse("project");
    assertThat(answerFor(commit)).isEqualTo("7 message-parse");
  }

  @Test
  void confirmsAndEnrichesAClaimAndKeepsItsEvidence() {
    CommitId commit = repository.mergePr(7, "a.py", code("cart"));
    lists(commit, pull(6, MERGED, ELSEWHERE), pull(7, MERGED, repository.head()));
    CommitReport report = ask(commit);
    assertThat(report.pullRequest().flatMap(PullRequest::title)).contains("Forge's title 7");
    assertThat(report.answer().orElseThrow().confidence()).isEqualTo(Confidence.EXACT);
    assertThat(report.nodes()).map(Node::type).contains(Node.Type.MERGE_COMMIT);
  }

  @Test
  void keepsTheInnerPullRequestThatTheListLacks() {
    CommitId commit = repository.mergePr(7, "a.py", code("cart"));
    lists(commit, pull(20, MERGED, ELSEWHERE));
    has(pull(7, MERGED, repository.head()));
    assertThat(answerFor(commit)).isEqualTo("7 api");
    refuse("pull 7");
    assertThat(answerFor(commit)).as("an error refutes nothing").isEqualTo("7 message-parse");
  }

  @Test
  void overrulesANumberThatBelongsToAnotherMerge() {
    CommitId commit = repository.mergePr(7, "a.py", code("cart"));
    has(pull(7, MERGED, ELSEWHERE));
    lists(commit, pull(20, MERGED, ELSEWHERE));
    assertThat(answerFor(commit)).isEqualTo("20 api");
    lists(commit);
    assertThat(answerFor(commit)).isEqualTo("NONE");
  }

  @Test
  void keepsAPullRequestWhoseHistoryWasRewritten() {
    CommitId commit = commit("Merge pull request #7 from dev/topic\n\nForge's title 7");
    has(pull(7, MERGED, ELSEWHERE));
    lists(commit);
    assertThat(answerFor(commit)).isEqualTo("7 message-parse");
  }

  @Test
  void refutesATypedIssueNumberOnlyByAList() {
    CommitId commit = commit("Add the cart (#3)");
    assertThat(answerFor(commit)).isEqualTo("3 message-parse");
    lists(commit);
    assertThat(answerFor(commit)).isEqualTo("NONE");
    lists(commit, pull(7, MERGED, commit));
    assertThat(answerFor(commit)).isEqualTo("7 api");
  }

  @Test
  void keepsAToolsWordOnAPullRequestLandedByHand() {
    CommitId commit = commit("Add the cart\n\nPR-URL: https://forge.example/acme/shop/pull/7");
    lists(commit);
    assertThat(answerFor(commit)).as("a 404 refutes nothing").isEqualTo("7 message-parse");
    has(pull(7, CLOSED, null));
    assertThat(answerFor(commit)).isEqualTo("7 message-parse");
    assertThat(ask(commit).pullRequest().flatMap(PullRequest::title)).contains("Forge's title 7");
    lists(commit, pull(30, MERGED, commit));
    assertThat(answerFor(commit)).as("a backport copies the trailer").isEqualTo("30 api");
  }

  @Test
  void confirmsAClaimOnAForgeThatKnowsOnlyMergeCommits() {
    CommitId commit = repository.mergePr(7, "a.py", code("cart"));
    has(pull(7, MERGED, repository.head()));
    assertThat(answerFor(commit)).isEqualTo("7 api");
  }

  private void refuse(String refused) {
    forge.before =
        question -> {
          if (question.equals(refused)) {
            throw new LineLoreException(ErrorCode.API_REQUEST_FAILED, "down", "wait");
          }
        };
  }

  private CommitId commit(String message) {
    return repository.commit(message, "a.py", code("cart"));
  }

  private String answerFor(CommitId commit) {
    CommitReport report = ask(commit);
    return report
        .answer()
        .map(node -> node.pullRequest().orElseThrow().number() + " " + node.method().id())
        .orElse(report.outcome().name());
  }

  private CommitReport ask(CommitId commit) {
    Map<String, String> environment = repository.environment();
    environment.remove("LINELORE_OFFLINE");
    try (LineLore lineLore =
        LineLore.builder().directory(repository.path()).environment(environment).build()) {
      return lineLore.commit(commit.toString(), Options.builder().noCache(true).build());
    }
  }

  private static PullRequest pull(int number, PullRequest.State state, CommitId merge) {
    return PullRequest.numbered(number)
        .title("Forge's title " + number)
        .state(state)
        .mergeCommit(merge)
        .build();
  }

  private void lists(CommitId commit, PullRequest... pulls) {
    forge.lists.put(commit, List.of(pulls));
  }

  private void has(PullRequest pull) {
    forge.pulls.put(pull.number(), pull);
  }
}
