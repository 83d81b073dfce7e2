package dev.linelore.bitbucket.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.PullRequest;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.SourceLink;
import dev.linelore.testkit.PlatformAdapterContract;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DataCenterForgeTest extends PlatformAdapterContract {
  @Override
  protected PlatformAdapter adapter() {
    return new BitbucketAdapter();
  }

  @Override
  protected String tokenVariable() {
    return "BITBUCKET_ACCESS_TOKEN";
  }

  @Override
  protected String remotePath() {
    return "code/scm/acme/shop";
  }

  @Override
  protected String webPath() {
    return "/code/projects/ACME/repos/shop";
  }

  @Override
  protected List<List<String>> pagedThreads() {
    return List.of(List.of("Why?", "Because"), List.of("Gone?"));
  }

  @Override
  protected Map<String, String> replies() {
    String shop = "projects/acme/repos/shop";
    return Map.of(
        shop,
        "{\"slug\": \"shop\", \"project\": {\"key\": \"acme\"}}",
        shop + "/commits/" + COMMIT + "/pull-requests",
        "{\"isLastPage\": true, \"values\": [" + sample("data-center-pull-request") + "]}",
        shop + "/pull-requests/7",
        sample("data-center-pull-request"),
        shop + "/pull-requests/7/activities",
        sample("data-center-activities"),
        shop + "/pull-requests/7/activities?limit=100&start=2",
        sample("data-center-activities-2"));
  }

  @Test
  void readsTheReview() {
    assertThat(rig().forge().pullRequest(NUMBER).flatMap(PullRequest::mergedAt))
        .contains(Instant.parse("2024-03-01T11:30:00Z"));
    assertThat(rig().forge().approvers(NUMBER)).containsExactly("bo");
    assertThat(rig().forge().reviewThreads(NUMBER))
        .map(
            thread ->
                thread.path()
                    + ":"
                    + thread.startLine()
                    + " "
                    + thread.commit().orElseThrow().abbreviated()
                    + " "
                    + thread.outdated())
        .containsExactly("src/a.py:2 1111111 true", "src/a.py:9 2222222 false");
  }

  @Test
  void readsALinkAndAPersonalProject() {
    assertThat(
            rig()
                .forge()
                .sourceLink(
                    URI.create(
                        "https://forge.example/code/projects/ACME/repos/shop/browse/a.py?at=refs%2Fheads%2Ffix%2Ftax#3")))
        .contains(SourceLink.of("fix/tax", "a.py").withLines(3, 3));
    assertThat(rig().remote("https://forge.example/scm/~dev/shop").session().pullRequestUrl(5))
        .contains(URI.create("https://forge.example/users/dev/repos/shop/pull-requests/5"));
  }
}
