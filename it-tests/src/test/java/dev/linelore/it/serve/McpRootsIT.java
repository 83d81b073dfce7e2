package dev.linelore.it.serve;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The roots are {@code shop/open}, a mere part of its repository, and the whole of another. */
class McpRootsIT {
  private static TestRepository shop;
  private static TestRepository library;
  private static TestRepository stranger;
  private static LoopbackForge forge;
  private static Peer agent;

  @BeforeAll
  static void start(@TempDir Path scratch) throws IOException {
    library = TestRepository.create(scratch.resolve("library"));
    library.git("config", "linelore.offline", "true");
    library.mergePr(3, "x.py", code("parse"));
    stranger = TestRepository.create(scratch.resolve("stranger"));
    stranger.git("config", "linelore.offline", "true");
    shop = TestRepository.create(scratch);
    shop.mergePr(
        10,
        "secret/keys.py",
        code("keys"),
        "secret/moved.py",
        code("moved"),
        "open-too/b.py",
        code("tax"));
    Path open =
        Files.createDirectories(shop.path().resolve("open/deep/er")).resolve("../..").normalize();
    Files.createSymbolicLink(open.resolve("was-link.py"), Path.of("../secret/keys.py"));
    Files.createSymbolicLink(open.resolve("link.py"), Path.of("../secret/keys.py"));
    Files.createSymbolicLink(open.resolve("dangling.py"), Path.of("../secret/none.py"));
    Files.createSymbolicLink(open.resolve("door"), stranger.path());
    Files.createSymbolicLink(open.resolve("down"), Path.of("deep/er"));
    Files.createSymbolicLink(open.resolve("alias.py"), Path.of("a.py"));
    shop.mergePr(11, "open/a.py", code("cart"));
    shop.mergePr(
        12, "open/was-link.py", null, "secret/moved.py", null, "open/moved.py", code("moved"));
    forge = new LoopbackForge(shop, "secret/keys.py");
    agent = Peer.mcp(LoopbackForge.online(), shop.at(open), "--root", library.path().toString());
  }

  @AfterAll
  static void stop() {
    agent.close();
    forge.close();
  }

  @Test
  void readsWhatIsInside() throws IOException {
    assertThat(agent.tool("trace", "file", "../open/alias.py", "line", 1).get("path").asText())
        .isEqualTo("open/a.py");
    assertThat(
            agent
                .tool("trace", "file", library.path() + "/x.py", "line", 1)
                .at("/spans/0/prNumber")
                .asInt())
        .isEqualTo(3);
    assertThat(
            agent
                .tool("blame", "file", ":/", "cwd", library.path().toString())
                .findValuesAsText("path"))
        .containsExactly("README", "x.py");
    assertThat(
            agent
                .tool("blame", "file", "*.py", "pathspecs", List.of(":!moved.py"))
                .findValuesAsText("path"))
        .containsExactly("open/a.py");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../secret/keys.py",
        "../secret/none.py",
        "../open-too/b.py",
        "link.py",
        "dangling.py",
        "none/../link.py",
        "door/README",
        "door/../shop/README",
        "STRANGER/README",
        "https://x/../../../secret/keys.py"
      })
  void noFileLeadsOutside(String name) throws IOException {
    String file = name.replace("STRANGER", stranger.path().toString());

    assertOutside(agent.refusal("trace", "file", file, "line", 1));
    assertOutside(agent.refusal("history", "file", file, "line", 1, "rev", "HEAD"));
    assertOutside(agent.refusal("removed", "file", file));
    assertOutside(agent.refusal("blame", "file", file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":/",
        ":/secret",
        ":(top)secret",
        ":(glob,top)**",
        "..",
        "../*",
        ":(icase)../SECRET",
        "down/../../secret"
      })
  void noPathspecLeadsOutside(String pathspec) throws IOException {
    assertOutside(agent.refusal("blame", "file", pathspec));
    assertOutside(agent.refusal("blame", "file", ".", "pathspecs", List.of(pathspec)));
    assertOutside(agent.refusal("shortlog", "pathspecs", List.of(pathspec)));
  }

  @Test
  void noFolderRevisionOrPermalinkLeadsOutside() throws IOException {
    assertOutside(agent.refusal("health", "cwd", ".."));
    assertOutside(agent.refusal("commit", "rev", "HEAD", "cwd", "door"));
    assertOutside(agent.refusal("history", "file", "was-link.py", "line", 1, "rev", "HEAD~"));
    assertOutside(agent.refusal("trace", "file", "was-link.py", "line", 99, "rev", "HEAD~"));
    assertOutside(
        agent.refusal("trace", "file", "https://localhost/acme/shop/blob/main/secret/keys.py#L1"));
    assertThat(agent.refusal("commit", "rev", "HEAD:secret/keys.py").get("code").asText())
        .isEqualTo("UNKNOWN_REVISION");
    agent.refusal(
        "trace",
        "file",
        "https://github.com/acme/shop/blob/main/..%2F..%2Fshop/README#L1",
        "cwd",
        library.path().toString());
  }

  @Test
  void noResultHoldsLinesOfAFileOutside() throws IOException {
    JsonNode changes = agent.tool("history", "file", "moved.py", "line", 1).get("changes");
    JsonNode thread = agent.tool("commit", "rev", "HEAD^2", "why", true).at("/reasons/threads/0");

    assertThat(
            changes
                .valueStream()
                .map(change -> tuple(change.get("path").asText(), change.has("text"))))
        .containsExactly(tuple("open/moved.py", true), tuple("secret/moved.py", false));
    assertThat(thread.toString()).contains("Why not a sum?").doesNotContain("reviewed line");
    assertThat(agent.tool("shortlog").findValuesAsText("prNumber")).containsExactly("11", "12");
    assertThat(agent.refusal("trace", "file", "keys.py", "line", 1).toString())
        .doesNotContain("secret");
  }

  private static void assertOutside(JsonNode error) {
    assertThat(error.get("message").asText())
        .contains("outside the folders that this server may read");
  }
}
