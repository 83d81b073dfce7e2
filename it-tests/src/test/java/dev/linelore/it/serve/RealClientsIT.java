package dev.linelore.it.serve;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.linelore.it.Installation;
import dev.linelore.it.Npm;
import dev.linelore.it.Run;
import dev.linelore.testkit.TestRepository;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clients that we did not write. They need {@code nvim}, {@code node} and {@code npm}. */
@Tag("external")
class RealClientsIT {
  private static final Path SCRIPTS = Installation.project().resolve("it-tests/src/test/clients");
  private static final String LAUNCHER =
      Installation.built().home().resolve("bin/linelore").toString();

  @TempDir Path scratch;
  private TestRepository shop;

  @BeforeEach
  void mergePullRequests() {
    shop = TestRepository.create(scratch);
    shop.mergePr(11, "old.py", code("legacy"));
    shop.mergePr(12, "a.py", code("cart"), "old.py", null);
  }

  @Test
  void neovimShowsHintsAndAHoverWithTheDocumentedSetUp() throws IOException {
    String page = Files.readString(Installation.project().resolve("docs/editors.md"));
    Path setUp =
        Files.writeString(
            scratch.resolve("init.lua"), page.replaceFirst("(?s).*?```lua\n(.*?)```.*", "$1"));

    Run run =
        Installation.built()
            .with(
                "PATH", Path.of(LAUNCHER).getParent() + File.pathSeparator + System.getenv("PATH"))
            .with("SCRIPT", SCRIPTS.resolve("neovim.lua").toString())
            .through(Path.of("nvim"))
            .run(
                shop,
                "--headless",
                "--clean",
                "-n",
                "-u",
                setUp.toString(),
                "a.py",
                "-c",
                "lua dofile(vim.env.SCRIPT)");

    assertThat(run.status()).as("%s", run).isZero();
    assertThat(run.out())
        .contains(
            "hint: #12 Title of 12",
            "[#12](https://github.com/acme/shop/pull/12) Title of 12",
            "Do the work");
  }

  @Test
  void theTypeScriptClientListsAndCallsEveryTool() throws IOException {
    Path client = installClient();
    try (var forge = new LoopbackForge(shop, "a.py")) {
      Run run =
          LoopbackForge.online().through(Path.of("node")).run(shop, client.toString(), LAUNCHER);
      assertThat(run.status()).as("%s", run).isZero();
      forge.awaitRequest();

      JsonNode results = run.json();
      assertThat(results).hasSize(9).noneMatch(result -> result.path("isError").asBoolean());
      for (String tool :
          List.of("trace", "commit", "blame", "history", "removed", "shortlog", "graph")) {
        assertThat(results.get(tool).get("structuredContent").findValuesAsText("prNumber"))
            .as(tool)
            .contains("12");
      }
      assertThat(results.at("/health/structuredContent/operatingLevel").asInt()).isEqualTo(2);
    }
  }

  /** Installs the client with the user's own npm settings, and returns the script beside it. */
  private static Path installClient() throws IOException {
    Path folder =
        Files.createDirectories(Installation.project().resolve("it-tests/target/mcp-client"));
    for (String name : List.of("package.json", "call-tools.mjs")) {
      Files.copy(SCRIPTS.resolve(name), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    }
    Npm.run(folder, "install", "--ignore-scripts", "--no-audit", "--no-fund");
    return folder.resolve("call-tools.mjs");
  }
}
