package dev.linelore.github.internal;

import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.containing;
import static com.github.tomakehurst.wiremock.client.WireMock.forbidden;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.jsonResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.notFound;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.unauthorized;
import static dev.linelore.github.internal.Samples.commit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import dev.linelore.api.Comment;
import dev.linelore.api.CommitId;
import dev.linelore.api.Issue;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.spi.Forge;
import dev.linelore.testkit.ForgeRig;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GitHubForgeTest {
  private static final List<CommitId> TWO = List.of(commit(1), commit(2));

  @RegisterExtension final FakeGitHub gitHub = new FakeGitHub();
  private ForgeRig rig;

  @BeforeEach
  void setUp(@TempDir Path home) {
    rig = gitHub.rig(home);
    gitHub.merged(7, commit(1));
    gitHub.merged(8, commit(2));
  }

  @AfterEach
  void tearDown() {
    rig.close();
  }

  @Test
  void readsTheSamePullRequestFromEitherApi() {
    PullRequest byRest = rig.forge().pullRequestsOfAll(TWO).get(commit(1)).get(0);
    rig.cache().clear();
    PullRequest byGraphQl = withToken().pullRequestsOfAll(TWO).get(commit(1)).get(0);
    assertThat(gitHub.methods()).containsExactly("GET", "GET", "POST");
    assertThat(byGraphQl).isEqualTo(byRest.toBuilder().description(null).build());
    assertThat(byRest.mergedAt()).contains(Instant.parse("2024-03-01T10:30:00Z"));
    assertThat(byRest.createdAt()).contains(Instant.parse("2024-02-27T08:00:00Z"));
    assertThat(byRest.head()).contains(Samples.HEAD);
    assertThat(rig.session().batches()).isTrue();
    assertThat(gitHub.events().get(0).getRequest().getHeader("X-GitHub-Api-Version"))
        .isEqualTo("2022-11-28");
  }

  @Test
  void doesNotTakeATrialMergeForAMerge() {
    gitHub.rest("/pulls/9", Samples.openPull(9, commit(1)));
    PullRequest open = rig.forge().pullRequest(9).orElseThrow();
    assertThat(open.state()).contains(PullRequest.State.OPEN);
    assertThat(open.mergeCommit()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"422,0", "409,0", "404,1", "410,1"})
  void warnsOfAHiddenProjectButNotOfAnUnpushedCommit(int status, int warnings) {
    gitHub.server.stubFor(get(anyUrl()).willReturn(jsonResponse("{}", status)));
    assertThat(rig.forge().pullRequestsOf(commit(3))).isEmpty();
    assertThat(rig.warnings()).hasSize(warnings);
  }

  @Test
  void leavesOutWhatABatchDoesNotKnow() {
    assertThat(withToken().pullRequestsOfAll(List.of(commit(1), commit(3))))
        .containsOnlyKeys(commit(1));
    Map<Integer, Optional<PullRequest>> pulls = withToken().pullRequests(List.of(7, 99));
    assertThat(pulls.get(7).flatMap(PullRequest::description)).contains("Why");
    assertThat(pulls.get(99)).isEmpty();
    assertThat(gitHub.methods()).containsExactly("POST", "POST");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void takesAListThatIsLongOrHasAGapFromRest(boolean isLong) {
    String nodes = isLong ? Samples.pullNode(1, commit(5)) : "null";
    gitHub.graphQl("object", "\"c" + commit(1) + "\": " + Samples.commitNode(nodes, isLong));
    assertThat(withToken().pullRequestsOfAll(TWO).get(commit(1)))
        .map(PullRequest::number)
        .containsExactly(7);
  }

  static Stream<ResponseDefinitionBuilder> graphQlFailures() {
    return Stream.of(
        notFound(),
        ok("<html>"),
        forbidden().withHeader("x-ratelimit-remaining", "0"),
        okJson("{\"errors\": [{\"type\": \"RATE_LIMIT\"}]}"),
        okJson("{\"errors\": [{\"type\": \"RATE_LIMITED\"}]}"),
        okJson("{\"data\": {\"repository\": null}, \"errors\": [{\"type\": \"NOT_FOUND\"}]}"),
        okJson(
            "{\"data\": {\"repository\": {\"c"
                + commit(1)
                + "\": "
                + Samples.commitNode("null", false)
                + "}}, \"errors\": [{\"type\": \"FORBIDDEN\"}]}"));
  }

  @ParameterizedTest
  @MethodSource("graphQlFailures")
  void fallsBackToRest(ResponseDefinitionBuilder failure) {
    gitHub.graphQl(failure);
    assertThat(withToken().pullRequestsOfAll(TWO).values()).map(List::size).containsExactly(1, 1);
    assertThat(gitHub.methods()).containsExactly("POST", "GET", "GET");
    assertThat(rig.warnings()).isEmpty();
  }

  @Test
  void sendsARejectedTokenOnlyOnce() {
    gitHub.graphQl(unauthorized());
    assertThat(withToken().pullRequestsOfAll(TWO)).hasSize(2);
    assertThat(gitHub.events())
        .filteredOn(event -> event.getRequest().containsHeader("Authorization"))
        .hasSize(1);
    assertThat(rig.warnings()).singleElement().asString().contains("rejected the token");
  }

  static Stream<ResponseDefinitionBuilder> reasonsToStop() {
    String secondary = "You have exceeded a secondary rate limit";
    return Stream.of(
        jsonResponse("{\"message\": \"" + secondary + "\"}", 403),
        okJson("{\"errors\": [{\"message\": \"" + secondary + "\"}]}"));
  }

  @ParameterizedTest
  @MethodSource("reasonsToStop")
  void doesNotTryRestWhenThatWouldBeRefusedToo(ResponseDefinitionBuilder refusal) {
    gitHub.graphQl(refusal);
    assertThat(withToken().pullRequestsOfAll(TWO)).isEmpty();
    assertThat(gitHub.methods()).containsExactly("POST");
    assertThat(rig.warnings()).hasSize(1);
  }

  static Stream<ResponseDefinitionBuilder> overloads() {
    return Stream.of(
        status(502),
        status(504),
        okJson("{\"errors\": [{\"type\": \"RESOURCE_LIMITS_EXCEEDED\"}]}"));
  }

  @ParameterizedTest
  @MethodSource("overloads")
  void shrinksABatchThatIsTooLarge(ResponseDefinitionBuilder overload) {
    List<CommitId> commits = IntStream.rangeClosed(1, 40).mapToObj(Samples::commit).toList();
    commits.forEach(commit -> gitHub.batched(7, commit));
    gitHub.server.stubFor(
        post(FakeGitHub.GRAPHQL)
            .withRequestBody(
                containing(commit(1).toString()).and(containing(commit(40).toString())))
            .willReturn(overload));
    assertThat(withToken().pullRequestsOfAll(commits)).hasSize(40);
    assertThat(gitHub.methods()).containsExactly("POST", "POST", "POST");
  }

  @Test
  void doesNotKeepHiddenReviewsAsNone() {
    Forge forge = rig.forge();
    assertThat(forge.approvers(7)).isEmpty();
    assertThat(forge.reviewThreads(7)).isEmpty();
    assertThat(rig.warnings()).singleElement().asString().contains("does not show");
    assertThat(rig.cache()).isEmpty();
  }

  @Test
  void countsEachReviewersLastVerdict() {
    gitHub.rest("/pulls/7/reviews", Samples.REVIEWS);
    assertThat(rig.forge().approvers(7)).containsExactly("ann", "cy");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\"line\": null, "})
  void placesCurrentOutdatedAndRemovedLines(String lostLine) {
    gitHub.rest("/pulls/7/comments", Samples.COMMENTS.replace("\"start_line\": null,", lostLine));
    List<ReviewThread> threads = rig.forge().reviewThreads(7);
    assertThat(threads)
        .extracting(
            ReviewThread::startLine,
            ReviewThread::endLine,
            thread -> thread.commit().orElseThrow(),
            thread -> thread.excerpt().orElseThrow(),
            ReviewThread::outdated)
        .containsExactly(
            tuple(4, 5, Samples.HEAD, "two\nthree", false),
            tuple(9, 9, Samples.EARLIER, "nine", true),
            tuple(41, 41, Samples.EARLIER, "gone", false));
    assertThat(threads.get(0).comments())
        .map(Comment::body)
        .containsExactly("Why three?", "The limit");
  }

  @Test
  void findsClosedIssuesByGraphQl() {
    gitHub.graphQl("closingIssuesReferences", Samples.CLOSED_ISSUES);
    assertThat(withToken().issuesClosedBy(PullRequest.numbered(7).build()))
        .extracting(Issue::project, Issue::number, Issue::labels)
        .containsExactly(tuple(Optional.of("other/lib"), 4, List.of("bug")));
  }

  @Test
  void findsClosedIssuesInTheDescriptionWithoutAToken() {
    gitHub.rest("/issues/3", Samples.issue("moved/here", 30));
    assertThat(rig.forge().issuesClosedBy(PullRequest.numbered(7).build()))
        .extracting(Issue::project, Issue::number, Issue::labels)
        .containsExactly(tuple(Optional.of("moved/here"), 30, List.of("old", "bug")));
    gitHub.rest(
        "/pulls/8",
        Samples.pull(8, commit(2)).replace("\"ref\": \"main\"", "\"ref\": \"release\""));
    assertThat(rig.forge().issuesClosedBy(PullRequest.numbered(8).build())).isEmpty();
  }

  @Test
  void doesNotTakeAPullRequestForAnIssue() {
    gitHub.rest("/issues/7", "{\"number\": 7, \"pull_request\": {}}");
    assertThat(rig.forge().issue(7)).isEmpty();
  }

  @Test
  void joinsMentionsAndLinksMadeByHand() {
    gitHub.rest("/issues/3/timeline", Samples.TIMELINE);
    gitHub.graphQl("closedByPullRequestsReferences", Samples.CLOSERS);
    assertThat(withToken().pullRequestsReferencing(Issue.numbered(3).build()))
        .map(
            pull ->
                pull.project().orElseThrow()
                    + "#"
                    + pull.number()
                    + " "
                    + pull.state().orElseThrow())
        .containsExactly("acme/shop#6 MERGED", "acme/shop#7 MERGED", "other/lib#7 OPEN");
  }

  private Forge withToken() {
    return rig.variable("GH_ENTERPRISE_TOKEN", FakeGitHub.TOKEN).forge();
  }
}
