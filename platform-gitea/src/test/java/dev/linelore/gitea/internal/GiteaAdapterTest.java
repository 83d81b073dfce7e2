package dev.linelore.gitea.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.Issue;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.testkit.ForgeRig;
import dev.linelore.testkit.PlatformAdapterContract;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GiteaAdapterTest extends PlatformAdapterContract {
  @Override
  protected PlatformAdapter adapter() {
    return new GiteaAdapter();
  }

  @Override
  protected String tokenVariable() {
    return "GITEA_TOKEN";
  }

  @Override
  protected List<List<String>> pagedThreads() {
    return List.of(List.of("Why?", "Because"));
  }

  @Override
  protected Map<String, String> replies() {
    String pull =
        """
        {"number": 7, "title": "Add the cart", "state": "closed", "merged": true, "merge_commit_sha": "%s"}
        """
            .formatted(COMMIT);
    String reviews = "repos/acme/shop/pulls/7/reviews";
    return Map.of(
        "repos/acme/shop",
        "{\"full_name\": \"acme/shop\"}",
        "repos/acme/shop/commits/" + COMMIT + "/pull",
        pull,
        "repos/acme/shop/pulls/7",
        pull,
        "repos/acme/shop/issues/3/timeline",
        "null",
        reviews + "?limit=30&page=1",
        "[{\"id\": 1, \"state\": \"APPROVED\", \"user\": {\"login\": \"bo\"}}]",
        reviews + "?limit=30&page=2",
        "[{\"id\": 2, \"state\": \"APPROVED\", \"dismissed\": true, \"user\": {\"login\": \"al\"}}]",
        reviews + "/1/comments",
        "[{\"path\": \"a.py\", \"position\": 2, \"body\": \"Why?\"}]",
        reviews + "/2/comments",
        "[{\"path\": \"a.py\", \"position\": 2, \"body\": \"Because\"}]");
  }

  @Override
  protected Map<String, String> headers(String pathAndQuery) {
    return Map.of("X-Total-Count", "2");
  }

  @Test
  void aDismissedApprovalDoesNotStand() {
    assertThat(rig().forge().approvers(NUMBER)).containsExactly("bo");
  }

  @Test
  void anEmptyTimelineIsNoLoginPage() {
    assertThat(rig().forge().pullRequestsReferencing(Issue.numbered(3).build())).isEmpty();
    assertThat(rig().warnings()).isEmpty();
  }

  @Test
  void aPrivateProjectAsksForATokenAndIsNotRemembered(@TempDir Path home) {
    try (ForgeRig rig =
        new ForgeRig(home, adapter())
            .remote("https://forge.example/acme/secret")
            .named()
            .serve(URI.create(api()).getPort(), apiPath())) {
      for (int question = 0; question < 2; question++) {
        assertThat(rig.forge().pullRequestsOf(COMMIT)).isEmpty();
        assertThat(rig.warnings()).singleElement().asString().contains("set GITEA_TOKEN");
      }
    }
  }

  @Test
  void aTokenThatNamesNoHostGoesOnlyToANamedOne(@TempDir Path home) {
    try (ForgeRig rig =
        new ForgeRig(home, adapter())
            .remote("ssh://git@codeberg.org/acme/shop")
            .variable("GITEA_TOKEN", "for-another-host")) {
      assertThat(rig.session().pullRequestUrl(5))
          .contains(URI.create("https://codeberg.org/acme/shop/pulls/5"));
      assertThat(rig.session().status().tokenSource()).isEmpty();
      assertThat(rig.named().session().status().tokenSource()).contains("GITEA_TOKEN");
      assertThat(rig.remote("https://code.example/git/acme/shop").usualApi())
          .isEqualTo("https://code.example/git/api/v1");
    }
  }
}
