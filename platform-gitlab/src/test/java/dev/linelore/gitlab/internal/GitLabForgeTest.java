package dev.linelore.gitlab.internal;

import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.getRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.jsonResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.unauthorized;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import dev.linelore.api.Comment;
import dev.linelore.api.Issue;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.spi.Forge;
import dev.linelore.testkit.ForgeRig;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GitLabForgeTest {
  @RegisterExtension
  static final WireMockExtension GITLAB =
      WireMockExtension.newInstance()
          .options(options().dynamicPort().bindAddress("127.0.0.1"))
          .build();

  private static final String SHOP = "/api/v4/projects/acme%2Fshop";
  private static final String REQUEST = Samples.mergeRequest(7, Samples.BASE);

  private ForgeRig rig;

  @BeforeEach
  void setUp(@TempDir Path home) {
    rig = new ForgeRig(home, new GitLabAdapter()).named().serve(GITLAB.getPort(), "/api/v4");
    serve(SHOP + "/merge_requests/7", REQUEST);
  }

  @AfterEach
  void tearDown() {
    rig.close();
  }

  @Test
  void namesTheSquashAsTheMergeWhenAskedAboutIt() {
    serve(SHOP + "/repository/commits/" + Samples.SQUASH + "/merge_requests", "[" + REQUEST + "]");
    assertThat(rig.forge().pullRequestsOf(Samples.SQUASH).orElseThrow())
        .extracting(PullRequest::number, PullRequest::project, PullRequest::mergeCommit)
        .containsExactly(tuple(7, Optional.of("acme/shop"), Optional.of(Samples.SQUASH)));
  }

  @ParameterizedTest
  @CsvSource({"404 Commit Not Found,0", "404 Project Not Found,1"})
  void warnsOfAHiddenProjectButNotOfAnUnpushedCommit(String message, int warnings) {
    GITLAB.stubFor(
        get(anyUrl()).willReturn(jsonResponse("{\"message\": \"" + message + "\"}", 404)));
    assertThat(rig.forge().pullRequestsOf(Samples.HEAD)).isEmpty();
    assertThat(rig.warnings()).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource({"1, main, 0", "1, master, 0", "1, develop, 0", "1, topic, 1", "2, main, 1"})
  void leavesOutAFastForwardThatOnlyDeploysTheMainBranch(int project, String branch, int listed) {
    serve(SHOP, "{\"default_branch\": \"develop\"}");
    serve(
        SHOP + "/repository/commits/" + Samples.HEAD + "/merge_requests",
        "[" + Samples.fastForward(project, branch) + "]");
    assertThat(rig.forge().pullRequestsOf(Samples.HEAD).orElseThrow()).hasSize(listed);
  }

  @Test
  void leavesOutADeployThatAPushCompleted() {
    String head = '"' + Samples.HEAD.toString() + '"';
    serve(
        SHOP + "/repository/commits/" + Samples.HEAD + "/merge_requests",
        "[" + Samples.fastForward(1, "main").replace("null", head + ", \"sha\": " + head) + "]");
    assertThat(rig.forge().pullRequestsOf(Samples.HEAD).orElseThrow()).isEmpty();
  }

  @Test
  void doesNotKeepHiddenReviewsAsNone() {
    Forge forge = rig.forge();
    assertThat(forge.approvers(8)).isEmpty();
    assertThat(forge.reviewThreads(8)).isEmpty();
    assertThat(rig.warnings()).singleElement().asString().contains("does not show");
    assertThat(rig.cache()).isEmpty();
  }

  @Test
  void sendsAJobTokenInItsOwnHeader() {
    rig.variable("CI_SERVER_URL", "https://forge.example")
        .variable("CI_JOB_TOKEN", "of-the-job")
        .forge()
        .pullRequest(7);
    GITLAB.verify(
        getRequestedFor(anyUrl())
            .withHeader("JOB-TOKEN", equalTo("of-the-job"))
            .withoutHeader("Authorization"));
  }

  @Test
  void showsApprovalsWhereDiscussionsNeedAToken() {
    serve(SHOP + "/merge_requests/7/approvals", Samples.APPROVALS);
    GITLAB.stubFor(
        get(urlPathEqualTo(SHOP + "/merge_requests/7/discussions")).willReturn(unauthorized()));
    Forge forge = rig.forge();
    assertThat(forge.reviewThreads(7)).isEmpty();
    assertThat(forge.approvers(7)).containsExactly("ann");
    assertThat(rig.warnings()).singleElement().asString().contains("needs a token", "GITLAB_TOKEN");
  }

  @Test
  void placesCurrentOutdatedAndRemovedLines() {
    serve(SHOP + "/merge_requests/7/discussions", Samples.DISCUSSIONS);
    List<ReviewThread> threads = rig.forge().reviewThreads(7);
    assertThat(threads)
        .extracting(
            ReviewThread::path,
            ReviewThread::startLine,
            ReviewThread::endLine,
            thread -> thread.commit().orElseThrow(),
            ReviewThread::outdated)
        .containsExactly(
            tuple("a.py", 3, 5, Samples.HEAD, false),
            tuple("a.py", 9, 9, Samples.EARLIER, true),
            tuple("old.py", 31, 31, Samples.BASE, false));
    assertThat(threads.get(0).comments())
        .map(Comment::body)
        .containsExactly("Why three?", "The limit");
  }

  @Test
  void followsLinksIntoOtherProjectsButNotOtherTrackers() {
    serve(
        SHOP + "/merge_requests/7/closes_issues",
        "[" + Samples.EXTERNAL_ISSUE + ", " + Samples.ISSUE + "]");
    serve(
        "/api/v4/projects/other%2Fsub%2Flib/issues/3/related_merge_requests", "[" + REQUEST + "]");
    List<Issue> issues = rig.forge().issuesClosedBy(PullRequest.numbered(7).build());
    assertThat(issues)
        .extracting(Issue::number, Issue::state)
        .containsExactly(tuple(3, Optional.of(Issue.State.OPEN)));
    assertThat(rig.forge().pullRequestsReferencing(issues.get(0)))
        .map(PullRequest::number)
        .containsExactly(7);
  }

  private static void serve(String path, String json) {
    GITLAB.stubFor(get(urlPathEqualTo(path)).willReturn(okJson(json)));
  }
}
