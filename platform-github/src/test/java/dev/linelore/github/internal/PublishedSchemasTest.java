package dev.linelore.github.internal;

import static com.github.tomakehurst.wiremock.common.Json.write;
import static dev.linelore.github.internal.Samples.commit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import dev.linelore.spi.Forge;
import dev.linelore.testkit.ForgeRig;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Holds our requests, and the fake's replies, to the schemas that GitHub publishes on npm. */
@Tag("external")
class PublishedSchemasTest {
  private static final Path WORKSHOP = Path.of("target", "schemas").toAbsolutePath();

  @RegisterExtension final FakeGitHub gitHub = new FakeGitHub();
  @TempDir Path home;

  @BeforeAll
  static void installSchemas() throws Exception {
    Files.createDirectories(WORKSHOP);
    for (String file : List.of("package.json", "check.mjs")) {
      Files.copy(
          Path.of("src", "test", "node", file),
          WORKSHOP.resolve(file),
          StandardCopyOption.REPLACE_EXISTING);
    }
    run("npm", "install", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline");
  }

  @Test
  void everyExchangeFitsTheSchemas() throws Exception {
    String exchanges = everyExchange();
    assertThat(exchanges)
        .contains(
            "/pulls?",
            "/reviews",
            "/comments",
            "/timeline",
            ":object(",
            ":pullRequest(",
            "closingIssues",
            "closedByPull");
    assertThat(faultsIn(exchanges)).isEmpty();
  }

  @Test
  void aMisspeltNameOrWrongValueIsNoticed() throws Exception {
    String spoilt =
        everyExchange()
            .replace("/reviews", "/revues")
            .replace("per_page", "page_size")
            .replace("diff_hunk", "hunk")
            .replace("includeClosedPrs", "closedToo")
            .replace("OPEN", "AJAR");
    assertThat(faultsIn(spoilt))
        .contains("/revues", "no parameter page_size", "\"hunk\"", "closedToo", "AJAR");
  }

  private String everyExchange() {
    gitHub.merged(7, commit(1));
    gitHub.rest("", Samples.REPOSITORY);
    gitHub.rest("/pulls/9", Samples.openPull(9, commit(1)));
    gitHub.rest("/pulls/7/reviews", Samples.REVIEWS);
    gitHub.rest("/pulls/7/comments", Samples.COMMENTS);
    gitHub.rest("/issues/3", Samples.issue("acme/shop", 3));
    gitHub.rest("/issues/3/timeline", Samples.TIMELINE);
    gitHub.graphQl("closingIssuesReferences", Samples.CLOSED_ISSUES);
    gitHub.graphQl("closedByPullRequestsReferences", Samples.CLOSERS);
    try (ForgeRig rig = gitHub.rig(home)) {
      Forge forge = rig.variable("GH_ENTERPRISE_TOKEN", FakeGitHub.TOKEN).forge();
      forge.currentProject();
      forge.pullRequestsOf(commit(1));
      forge.pullRequest(9);
      forge.approvers(7);
      forge.reviewThreads(7);
      forge.pullRequestsReferencing(forge.issue(3).orElseThrow());
      forge.issuesClosedBy(forge.pullRequests(List.of(7, 8)).get(7).orElseThrow());
      gitHub.batched(7, commit(2));
      forge.pullRequestsOfAll(List.of(commit(2), commit(3)));
      assertThat(rig.warnings()).isEmpty();
    }
    return write(gitHub.events().stream().map(PublishedSchemasTest::describe).toList());
  }

  private static Map<String, Object> describe(ServeEvent event) {
    return Map.of(
        "url",
        event.getRequest().getUrl(),
        "request",
        event.getRequest().getBodyAsString(),
        "reply",
        event.getResponse().getBodyAsString());
  }

  private String faultsIn(String exchanges) throws Exception {
    return run(
        "node",
        "check.mjs",
        Files.writeString(home.resolve("exchanges.json"), exchanges).toString());
  }

  private static String run(String... command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(WORKSHOP.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
