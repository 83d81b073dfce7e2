package dev.linelore.it.serve;

import static dev.linelore.testkit.TestRepository.code;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One server answers all these tests, each about a repository that it has never heard of. */
class HoverIT {
  private static Peer editor;

  @TempDir Path scratch;
  private TestRepository shop;
  private Path file;

  @BeforeAll
  static void start(@TempDir Path elsewhere) throws IOException {
    editor = Peer.lsp(LoopbackForge.online(), TestRepository.create(elsewhere));
    editor.result(
        "initialize",
        Map.of("capabilities", Map.of("window", Map.of("showDocument", Map.of("support", true)))));
  }

  @AfterAll
  static void stop() {
    editor.close();
  }

  @BeforeEach
  void mergeAPullRequest() {
    shop = offlineRepository(scratch);
    shop.mergePr(12, "a.py", code("cart"));
    file = shop.path().resolve("a.py");
  }

  @Test
  void namesThePullRequestAndTheCommit() throws IOException {
    assertThat(hover(file, 0))
        .startsWith("[#12](https://github.com/acme/shop/pull/12) Title of 12 · landed 2023-11-14")
        .contains("\n\nCommit " + shop.git("rev-parse", "--short=7", "HEAD^2") + " Do the work");
  }

  @Test
  void followsTheBufferUntilItIsClosed() throws IOException {
    open(file, code("cart"));
    editor.tell(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", file.toUri(), "version", 2),
            "contentChanges",
            List.of(Map.of("text", "# 🛒\n" + code("cart")))));
    assertThat(hover(file, 0)).isEmpty();
    assertThat(hover(file, 4)).contains("#12");
    assertThat(hover(file, 5)).isEmpty();

    editor.tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", file.toUri())));
    assertThat(hover(file, 0)).contains("#12");
  }

  @Test
  void everyLineOfALongFileGetsItsOwnAnswer() throws IOException {
    String text = code("cart") + code("tax", 29);
    shop.mergePr(13, "a.py", text);
    shop.mergePr(14, "a.py", text + code("ship", 37));
    open(file, text + code("ship", 37));

    for (int line = 69; line >= 0; line--) {
      assertThat(hover(file, line))
          .as("line %d", line)
          .startsWith(line < 4 ? "[#12]" : line < 33 ? "[#13]" : "[#14]");
    }
  }

  @Test
  void noticesACommitACheckoutAndAFetch() throws IOException {
    String longer = code("cart") + code("tax");
    open(file, longer);
    assertThat(hover(file, 5)).isEmpty();

    shop.rebasePr(13, "a.py", longer);
    shop.git("update-ref", "refs/kept/13", "refs/pull/13/head");
    shop.git("update-ref", "-d", "refs/pull/13/head");
    assertThat(hover(file, 5)).startsWith("No pull request found").contains("Commit ");

    shop.git("fetch", "-q", ".", "refs/kept/13:refs/pull/13/head");
    assertThat(hover(file, 5)).startsWith("[#13]");

    shop.checkout("HEAD~");
    assertThat(hover(file, 5)).isEmpty();
  }

  @Test
  void answersBeforeTheForgeAndHasItsDetailsLater() throws IOException, InterruptedException {
    try (var forge = new LoopbackForge(shop, "a.py")) {
      shop.git("config", "linelore.offline", "false");
      forge.stall();
      open(file, code("cart"));
      assertThat(hover(file, 0)).contains("Title of 12");

      forge.awaitRequest();
      forge.release();
      for (int tries = 0; tries < 600 && !hover(file, 1).contains("merged"); tries++) {
        Thread.sleep(50);
      }
      assertThat(hover(file, 1))
          .startsWith(
              "[#12](https://localhost/acme/shop/pull/12) Charge per item · by ada · merged 2024-03-01\n");
    }
  }

  @Test
  void aSubmoduleHasItsOwnPullRequests() throws IOException {
    TestRepository library = offlineRepository(scratch.resolve("other"));
    library.mergePr(3, "x.py", code("parse"));
    shop.git("submodule", "add", "-q", library.path().toString(), "lib");
    TestRepository inner = shop.at(shop.path().resolve("lib"));
    inner.git("config", "linelore.offline", "true");
    inner.git("remote", "set-url", "origin", "https://github.com/acme/library");

    assertThat(hover(inner.path().resolve("x.py"), 0)).contains("acme/library/pull/3");
  }

  @Test
  void saysNothingOfWhatHasNoHistory() throws IOException {
    Path loose = Files.writeString(scratch.resolve("notes.txt"), "a note\n");
    shop.commit("Add a picture", "logo.png", "\0\0\0\1");
    editor.unclaimed().clear();

    assertThat(
            List.of(
                hover(loose, 0),
                hover(shop.path().resolve("logo.png"), 0),
                hover(file, 99),
                hover(file, -1)))
        .containsOnly("");
    assertThat(editor.result("textDocument/hover", position("untitled:Untitled-1", 0)).isNull())
        .isTrue();
    assertThat(editor.unclaimed()).isEmpty();
  }

  @Test
  void readsNamesAndTextsAsEditorsSendThem() throws IOException {
    String text = "price = 'café crème for the whole shop'\r\nlone = 1\rreturn = 2\r\nlast = 3\r\n";
    Path odd = shop.path().resolve("ü [1].py");
    shop.write("ü [1].py", text.getBytes(ISO_8859_1));
    shop.mergePr(13);
    open(odd, text);

    assertThat(editor.result("textDocument/hover", position("file://" + odd, 0)).toString())
        .contains("#13");
    assertThat(hover(odd, 2)).as("a line that editors number differently").isEmpty();
  }

  @Test
  void aTitleStaysText() throws IOException {
    shop.commit("![x](https://evil.example) <b> (#13)", "b.py", code("tax"));

    assertThat(hover(shop.path().resolve("b.py"), 0))
        .contains("!\\[x\\]\\(https\\://evil.example) \\<b\\>")
        .doesNotContain("![", "<b>");
  }

  @Test
  void theCodeActionOpensThePullRequest() throws IOException {
    Map<String, Object> start = Map.of("line", 1, "character", 0);
    JsonNode action =
        editor
            .result(
                "textDocument/codeAction",
                Map.of(
                    "textDocument",
                    Map.of("uri", file.toUri()),
                    "range",
                    Map.of("start", start, "end", start),
                    "context",
                    Map.of("diagnostics", List.of())))
            .get(0);
    assertThat(action.get("title").asText()).isEqualTo("Open pull request #12");

    editor.result("workspace/executeCommand", action);
    JsonNode shown =
        editor
            .await(message -> message.path("method").asText().equals("window/showDocument"))
            .get("params");
    assertThat(shown.get("uri").asText()).isEqualTo("https://github.com/acme/shop/pull/12");
    assertThat(shown.get("external").asBoolean()).isTrue();

    assertThat(
            editor.errorCode(
                "workspace/executeCommand",
                Map.of("command", action.get("command"), "arguments", List.of(file.toUri()))))
        .isEqualTo(-32602);
  }

  private static TestRepository offlineRepository(Path folder) {
    TestRepository repository = TestRepository.create(folder);
    repository.git("config", "linelore.offline", "true");
    return repository;
  }

  private static void open(Path file, String text) throws IOException {
    editor.tell(
        "textDocument/didOpen",
        Map.of(
            "textDocument",
            Map.of("uri", file.toUri(), "languageId", "python", "version", 1, "text", text)));
  }

  /** Returns the hover's text; empty for none. */
  private static String hover(Path file, int line) throws IOException {
    return editor
        .result("textDocument/hover", position(file.toUri().toString(), line))
        .at("/contents/value")
        .asText();
  }

  static Map<String, Object> position(String uri, int line) {
    return Map.of(
        "textDocument", Map.of("uri", uri), "position", Map.of("line", line, "character", 0));
  }
}
