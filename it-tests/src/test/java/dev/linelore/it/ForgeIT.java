package dev.linelore.it;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.it.serve.LoopbackForge;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that need a forge, as people run them, against a GitHub on loopback. */
class ForgeIT {
  private static final Installation LINELORE = LoopbackForge.online();

  private TestRepository shop;
  private LoopbackForge forge;

  @BeforeEach
  void startForge(@TempDir Path scratch) throws IOException {
    shop = TestRepository.create(scratch);
    shop.mergePr(12, "a.py", code("cart"));
    forge = new LoopbackForge(shop, "a.py");
  }

  @AfterEach
  void stopForge() {
    forge.close();
  }

  @Test
  void givesTheReasonsOfALineAndKeepsThemForOfflineUse() {
    Run reviewed = LINELORE.run(shop, "trace", "a.py:1", "--why");
    Run other = LINELORE.run(shop, "trace", "a.py:2", "--why", "--offline");

    assertThat(reviewed.out()).contains("Charge per item", "Fixes #7", "Why not a sum?");
    assertThat(other.out()).contains("Fixes #7").doesNotContain("Why not a sum?");
    assertThat(reviewed.err() + other.err()).isEmpty();
  }

  @Test
  void drawsAGraphOrSaysThatItsStartIsMissing() {
    Run graph = LINELORE.run(shop, "graph", "pr", "12");
    Run missing = LINELORE.run(shop, "graph", "issue", "8", "--json");

    assertThat(graph.out()).containsSubsequence("Charge per item", "closes", "Totals are wrong");
    assertThat(graph.err()).isEmpty();
    assertThat(missing.errorCode()).isEqualTo("ISSUE_NOT_FOUND");
  }

  @Test
  void healthNamesTheTokensSourceAndNeverTheToken() {
    Run run =
        LINELORE
            .with("GH_ENTERPRISE_TOKEN", "open-sesame-123")
            .run(shop, "health", "--json", "--verbose");

    assertThat(run.json().get("operatingLevel").asInt()).isEqualTo(2);
    assertThat(run.out() + run.err())
        .contains("github", "GH_ENTERPRISE_TOKEN")
        .doesNotContain("sesame");
  }

  @Test
  void aSilentForgeCostsOneWarningAndNotTheAnswer() {
    shop.git("config", "linelore.timeout", "0.2");
    forge.stall();

    Run run = LINELORE.run(shop, "trace", "a.py:1", "--why", "-q");

    assertThat(run.out()).isEqualTo("12\n");
    assertThat(run.err()).matches("warning: .*did not answer in time.*\n");
  }
}
