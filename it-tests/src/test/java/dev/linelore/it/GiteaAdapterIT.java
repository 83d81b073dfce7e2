package dev.linelore.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.linelore.api.CommitId;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.testkit.PlatformAdapterContract;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example adapter keeps the contract, and works when dropped into an installation. */
class GiteaAdapterIT extends PlatformAdapterContract {
  private static final String SHOP = "repos/acme/shop";

  private static ExampleProject example;
  private static URLClassLoader jar;

  private volatile CommitId merged = COMMIT;

  @BeforeAll
  static void build() throws IOException {
    example = ExampleProject.build("gitea-adapter");
    jar =
        new URLClassLoader(
            new URL[] {example.jar().toUri().toURL()}, PlatformAdapter.class.getClassLoader());
  }

  @AfterAll
  static void closeJar() throws IOException {
    jar.close();
  }

  @Override
  protected PlatformAdapter adapter() {
    return ServiceLoader.load(PlatformAdapter.class, jar).stream()
        .map(ServiceLoader.Provider::get)
        .filter(adapter -> adapter.id().equals("gitea"))
        .findFirst()
        .orElseThrow();
  }

  @Override
  protected String tokenVariable() {
    return "GITEA_TOKEN";
  }

  @Override
  protected Map<String, String> replies() {
    String pull =
        """
        {"number": 7, "title": "Add the cart", "body": "Shops need carts", "state": "closed", "merged": true,
         "merged_at": "2024-03-01T12:30:00+02:00", "merge_commit_sha": "%s"}
        """
            .formatted(merged);
    String reviews =
        """
        [{"id": 1, "state": "APPROVED", "dismissed": false, "user": {"login": "approving"}},
         {"id": 2, "state": "APPROVED", "dismissed": true, "user": {"login": "dismissed"}}]
        """;
    return Map.of(
        SHOP,
        "{\"full_name\": \"acme/shop\"}",
        SHOP + "/commits/" + merged + "/pull",
        pull,
        SHOP + "/pulls/7",
        pull,
        SHOP + "/pulls/7/reviews",
        reviews,
        SHOP + "/pulls/7/reviews?page=2",
        "[{\"id\": 3, \"state\": \"APPROVED\", \"user\": {\"login\": \"late\"}}]");
  }

  @Test
  void tracesALineAndGivesItsReasons(@TempDir Path scratch) {
    Installation linelore =
        example
            .installIn(scratch.resolve("linelore"))
            .with("LINELORE_OFFLINE", "")
            .with("GITEA_TOKEN", "open-sesame-123");
    TestRepository shop = TestRepository.create(scratch);
    shop.git("remote", "set-url", "origin", "git@localhost:acme/shop.git");
    shop.git("config", "linelore.localhost.platform", "gitea");
    shop.git("config", "linelore.localhost.api", api());
    merged = shop.commit("Add the cart", "cart.py", TestRepository.code("cart"));

    Run run = linelore.run(shop, "trace", "cart.py:1", "--why", "--json");
    JsonNode pull = run.json().findParent("prUrl");
    assertThat(run.json().get("warnings")).isEmpty();
    assertThat(pull.get("prUrl").asText()).isEqualTo("https://localhost/acme/shop/pulls/7");
    assertThat(pull.get("mergedAt").asText()).isEqualTo("2024-03-01T10:30:00Z");
    assertThat(run.out())
        .contains("Shops need carts", "approving", "late")
        .doesNotContain("dismissed");

    assertThat(linelore.run(shop, "health").out())
        .contains("gitea", "GITEA_TOKEN")
        .doesNotContain("sesame");
  }
}
