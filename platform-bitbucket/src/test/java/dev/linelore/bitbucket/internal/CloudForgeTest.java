package dev.linelore.bitbucket.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.SourceLink;
import dev.linelore.testkit.ForgeRig;
import dev.linelore.testkit.PlatformAdapterContract;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CloudForgeTest extends PlatformAdapterContract {
  @Override
  protected PlatformAdapter adapter() {
    return new BitbucketAdapter();
  }

  @Override
  protected String tokenVariable() {
    return "BITBUCKET_ACCESS_TOKEN";
  }

  @Override
  protected String apiPath() {
    return "/2.0/";
  }

  @Override
  protected List<List<String>> pagedThreads() {
    return List.of(List.of("Why?", "Because", "I see"), List.of("Gone?"));
  }

  @Override
  protected Map<String, String> replies() {
    String shop = "repositories/acme/shop";
    return Map.of(
        shop,
        "{\"full_name\": \"acme/shop\"}",
        shop + "/commit/" + COMMIT + "/pullrequests",
        "{\"values\": [{\"id\": 7}]}",
        shop + "/commit/" + "1".repeat(40) + "/pullrequests",
        "{\"values\": []}",
        shop + "/pullrequests/7",
        sample("cloud-pull-request"),
        shop + "/pullrequests/7/comments",
        sample("cloud-comments"),
        shop + "/pullrequests/7/comments?page=2",
        sample("cloud-comments-2"));
  }

  @Test
  void readsTheReviewAndTheAbbreviatedMerge() {
    assertThat(rig().forge().pullRequestsOf(COMMIT).orElseThrow())
        .map(pull -> pull.mergeCommit().orElseThrow() + " " + pull.description().orElseThrow())
        .containsExactly(COMMIT + " Shops need carts");
    assertThat(rig().forge().approvers(NUMBER)).containsExactly("Bo");
    assertThat(rig().forge().reviewThreads(NUMBER))
        .map(thread -> thread.startLine() + "-" + thread.endLine())
        .containsExactly("2-3", "9-9");
  }

  @Test
  void anEmptyListRefutesNothing() {
    assertThat(rig().forge().pullRequestsOf(CommitId.of("1".repeat(40)))).isEmpty();
  }

  @Test
  void needsNoSetUpButTakesOnlyItsOwnToken(@TempDir Path home) {
    try (ForgeRig rig =
        new ForgeRig(home, adapter())
            .remote("ssh://git@bitbucket.org/acme/shop")
            .variable("BITBUCKET_ACCESS_TOKEN", "for-another-host")) {
      assertThat(
              rig.forge()
                  .sourceLink(
                      URI.create(
                          "https://bitbucket.org/acme/shop/src/main/src/a%20b.py?at=x#lines-2:4")))
          .contains(SourceLink.of("main", "src/a b.py").withLines(2, 4));
      assertThat(
              rig.forge()
                  .sourceLink(URI.create("https://bitbucket.org/acme/shops/src/main/a.py#lines-2")))
          .isEmpty();
      assertThat(rig.session().status().tokenSource()).isEmpty();
      assertThat(
              rig.variable("BITBUCKET_EMAIL", "dev@example.com")
                  .variable("BITBUCKET_API_TOKEN", "sesame")
                  .session()
                  .status()
                  .tokenSource())
          .contains("BITBUCKET_API_TOKEN");
    }
  }
}
