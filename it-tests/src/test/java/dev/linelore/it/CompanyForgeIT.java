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
class CompanyForgeIT extends PlatformAdapterContract {
  private static final String SHOP = "acme/shop";

  private static ExampleProject example;
  private static URLClassLoader jar;

  private volatile CommitId merged = COMMIT;

  @BeforeAll
  static void build() throws IOException {
    example = ExampleProject.build("company-forge");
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
        .filter(adapter -> adapter.id().equals("company"))
        .findFirst()
        .orElseThrow();
  }

  @Override
  protected String tokenVariable() {
    return "COMPANY_TOKEN";
  }

  @Override
  protected Map<String, String> replies() {
    String review =
        """
        {"id": 7, "title": "Add the cart", "text": "Shops need carts", "landed": "%s"}
        """
            .formatted(merged);
    return Map.of(
        SHOP,
        "{\"name\": \"acme/shop\"}",
        SHOP + "/commits/" + merged + "/reviews",
        "[" + review + "]",
        SHOP + "/reviews/7",
        review);
  }

  @Test
  void tracesALineAndGivesItsReasons(@TempDir Path scratch) {
    Installation linelore =
        example
            .installIn(scratch.resolve("linelore"))
            .with("LINELORE_OFFLINE", "")
            .with("COMPANY_TOKEN", "open-sesame-123");
    TestRepository shop = TestRepository.create(scratch);
    shop.git("remote", "set-url", "origin", "git@localhost:acme/shop.git");
    shop.git("config", "linelore.localhost.platform", "company");
    shop.git("config", "linelore.localhost.api", api());
    merged = shop.commit("Add the cart", "cart.py", TestRepository.code("cart"));

    Run run = linelore.run(shop, "trace", "cart.py:1", "--why", "--json");
    JsonNode pull = run.json().findParent("prUrl");
    assertThat(run.json().get("warnings")).isEmpty();
    assertThat(pull.get("prUrl").asText()).isEqualTo("https://localhost/acme/shop/reviews/7");
    assertThat(run.out()).contains("Shops need carts");
    assertThat(linelore.run(shop, "health").out())
        .contains("company", "COMPANY_TOKEN")
        .doesNotContain("sesame");
  }
}
