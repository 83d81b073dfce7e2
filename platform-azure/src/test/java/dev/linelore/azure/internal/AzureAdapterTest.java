package dev.linelore.azure.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.ProposedCommit;
import dev.linelore.spi.SourceLink;
import dev.linelore.testkit.ForgeRig;
import dev.linelore.testkit.PlatformAdapterContract;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AzureAdapterTest extends PlatformAdapterContract {
  @Override
  protected PlatformAdapter adapter() {
    return new AzureAdapter();
  }

  @Override
  protected String tokenVariable() {
    return "AZURE_DEVOPS_EXT_PAT";
  }

  @Override
  protected String remotePath() {
    return "acme/web/_git/shop";
  }

  @Override
  protected List<List<String>> pagedThreads() {
    return List.of(List.of("Why?", "Because"), List.of("Gone?"));
  }

  @Override
  protected Map<String, String> replies() {
    String shop = "acme/web/_apis/git/repositories/shop";
    return Map.of(
        shop,
        "{\"name\": \"shop\", \"project\": {\"name\": \"web\"}}",
        shop + "/pullrequestquery",
        "{\"results\": [{\"" + COMMIT + "\": [" + sample("pull-request") + "]}, {}]}",
        shop + "/pullRequests/7",
        sample("pull-request"),
        shop + "/pullRequests/7/commits",
        sample("commits"),
        shop + "/pullRequests/7/iterations",
        sample("iterations"),
        shop + "/pullRequests/7/threads",
        sample("threads"),
        shop + "/pullRequests/7/threads?api-version=7.1&continuationToken=more",
        sample("threads-2"));
  }

  @Override
  protected Map<String, String> headers(String pathAndQuery) {
    return pathAndQuery.endsWith("threads?api-version=7.1")
        ? Map.of("X-MS-ContinuationToken", "more")
        : Map.of();
  }

  @Test
  void readsTheReview() {
    assertThat(rig().forge().pullRequestsOf(COMMIT).orElseThrow().get(0).description())
        .as("a list's may be cut")
        .isEmpty();
    assertThat(rig().forge().pullRequest(NUMBER).flatMap(PullRequest::description))
        .contains("Shops need carts");
    assertThat(rig().forge().approvers(NUMBER)).containsExactly("Bo");
    assertThat(rig().forge().commitsOf(NUMBER))
        .map(ProposedCommit::firstLine)
        .containsExactly("Add the cart");
    ReviewThread thread = rig().forge().reviewThreads(NUMBER).get(0);
    assertThat(
            List.of(
                thread.path(),
                thread.startLine(),
                thread.endLine(),
                thread.commit().orElseThrow().abbreviated()))
        .containsExactly("src/a.py", 2, 3, "2222222");
  }

  @Test
  void aCommitWithoutAResultRefutesNothing() {
    assertThat(rig().forge().pullRequestsOf(CommitId.of("1".repeat(40)))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://dev.azure.com/acme/My%20Web/_git/shop",
        "ssh://git@ssh.dev.azure.com/v3/acme/My%20Web/shop",
        "https://acme.visualstudio.com/DefaultCollection/My%20Web/_git/shop",
        "ssh://acme@vs-ssh.visualstudio.com/v3/acme/My%20Web/shop"
      })
  void everyFormOfARemoteLeadsToOnePlace(String remote, @TempDir Path home) {
    try (ForgeRig rig =
        new ForgeRig(home, adapter())
            .remote(remote)
            .variable("SYSTEM_ACCESSTOKEN", "of-a-pipeline")) {
      assertThat(rig.session().pullRequestUrl(5))
          .contains(URI.create("https://dev.azure.com/acme/My%20Web/_git/shop/pullrequest/5"));
      assertThat(
              rig.forge()
                  .sourceLink(
                      URI.create(
                          "https://acme.visualstudio.com/My%20Web/_git/shop?path=%2Fa.py&version=GBfix%2Ftax&line=2&lineEnd=4&lineEndColumn=1")))
          .contains(SourceLink.of("fix/tax", "a.py").withLines(2, 3));
      assertThat(
              rig.variable("SYSTEM_COLLECTIONURI", "https://dev.azure.com/other/")
                  .session()
                  .status()
                  .tokenSource())
          .isEmpty();
      assertThat(
              rig.variable("SYSTEM_COLLECTIONURI", "https://dev.azure.com/acme/")
                  .session()
                  .status()
                  .tokenSource())
          .contains("SYSTEM_ACCESSTOKEN");
    }
  }
}
