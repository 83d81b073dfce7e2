package dev.linelore.it.serve;

import static dev.linelore.testkit.TestRepository.code;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.linelore.api.CommitId;
import dev.linelore.it.Installation;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the language server shows beside the code, and the documents that it makes. */
class EditorFeaturesIT {
  private static final String TEXT = code("cart") + code("tax", 40);

  @TempDir Path scratch;
  private TestRepository shop;
  private Map<String, Object> document;
  private Peer editor;

  @BeforeEach
  void openAFileOfTwoPullRequests() throws IOException {
    shop = TestRepository.create(scratch);
    shop.mergePr(12, "a.py", code("cart"));
    shop.mergePr(15, "a.py", TEXT);
    document = Map.of("uri", shop.path().resolve("a.py").toUri());
    editor = Peer.lsp(Installation.built(), shop);
    editor.result(
        "initialize",
        Map.of(
            "capabilities",
            Map.of(
                "window", Map.of("showDocument", Map.of("support", true)),
                "workspace", Map.of("inlayHint", Map.of("refreshSupport", true)))));
    type(TEXT);
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @Test
  void eachRunHasOneHintWithALinkAtTheEndOfItsFirstLine() throws IOException {
    JsonNode first = editor.result("textDocument/inlayHint", lines(0, 1)).get(0);

    assertThat(hints(0, 99)).containsExactly("0 #12 Title of 12", "4 #15 Title of 15");
    assertThat(first.at("/position/character").asInt()).isEqualTo(TEXT.indexOf('\n'));
    assertThat(first.at("/label/0/command/arguments/0").asText())
        .isEqualTo("https://github.com/acme/shop/pull/12");
  }

  @Test
  void aRunThatBeganAboveTheRangeHasNoHintInIt() throws IOException {
    for (int line = 5; line < 44; line++) {
      assertThat(hints(line, 99)).as("from line %d", line).isEmpty();
    }
    assertThat(hints(1, 4)).isEmpty();
    assertThat(hints(4, 5)).hasSize(1);
  }

  @Test
  void hintsFollowAnEditAndAreRefreshedByItsCommit() throws IOException {
    type(code("ship") + TEXT);
    assertThat(hints(0, 99)).containsExactly("4 #12 Title of 12", "8 #15 Title of 15");

    shop.mergePr(16, "a.py", code("ship") + TEXT);

    await("workspace/inlayHint/refresh");
    assertThat(hints(0, 99)).first().isEqualTo("0 #16 Title of 16");
  }

  @Test
  void hintsAreRefreshedByPullRequestRefsAlone() throws IOException {
    CommitId proposed = shop.propose(16, () -> shop.commit("Ship it", "a.py", code("ship") + TEXT));
    shop.cherryPick(proposed);

    shop.git("update-ref", "-d", "refs/pull/16/head");
    type(code("ship") + TEXT);
    assertThat(hints(0, 4)).isEmpty();

    shop.git("update-ref", "refs/linelore/origin/pull/16", proposed.toString());

    await("workspace/inlayHint/refresh");
    assertThat(hints(0, 4)).containsExactly("0 #16 Ship it");
  }

  @Test
  void aSettingTurnsHintsOff() throws IOException {
    editor.tell(
        "workspace/didChangeConfiguration",
        Map.of("settings", Map.of("linelore", Map.of("inlayHints", false))));

    await("workspace/inlayHint/refresh");
    assertThat(hints(0, 99)).isEmpty();
  }

  @Test
  void aMergeWithoutATitleBorrowsTheWordsOfTheLinesCommit() throws IOException {
    shop.git("checkout", "-qb", "typing");
    shop.commit("Add type hints", "a.py", TEXT + code("ship"));
    shop.commit("Fix a typo", "b.py", code("other"));
    shop.checkout("main");
    shop.git("merge", "-q", "--no-ff", "-m", "Merge pull request #17 from dev/typing", "typing");
    type(TEXT + code("ship"));

    JsonNode line =
        editor.result("linelore/line", HoverIT.position(document.get("uri").toString(), 45));
    JsonNode hover =
        editor.result("textDocument/hover", HoverIT.position(document.get("uri").toString(), 45));

    assertThat(line.get("label").asText()).isEqualTo("#17");
    assertThat(line.get("title").asText()).isEqualTo("Add type hints (from dev/typing)");
    assertThat(hover.at("/contents/value").asText())
        .contains("/pull/17) Add type hints (from dev/typing)");
  }

  @Test
  void codeActionsShowDocumentsThatEndWithTheServer() throws IOException {
    var request = new HashMap<>(lines(3, 5));
    request.put("context", Map.of("diagnostics", List.of()));
    JsonNode actions = editor.result("textDocument/codeAction", request);
    assertThat(actions.findValuesAsText("title"))
        .containsExactly(
            "Open pull request #12",
            "Why are these lines here?",
            "Show the history of these lines");

    Path why = shownBy(actions.get(1));
    Path history = shownBy(actions.get(2));

    assertThat(why).content().contains("[#12](", "[#15](", "a.py");
    assertThat(history).content().startsWith("# 2 changes to these lines");
    editor.hangUp();
    Installation.await(editor.process());
    assertThat(why).doesNotExist();
  }

  @Test
  void aDocumentAboutLinesThatAreNotThereIsAnError() throws IOException {
    assertThat(
            editor.errorCode(
                "workspace/executeCommand",
                Map.of(
                    "command",
                    "linelore.showReasons",
                    "arguments",
                    List.of(document.get("uri"), 90, 91))))
        .isEqualTo(-32803);
    assertThat(
            editor.errorCode("workspace/executeCommand", Map.of("command", "linelore.showHistory")))
        .isEqualTo(-32602);
    assertThat(editor.errorCode("textDocument/inlayHint", Map.of("textDocument", document)))
        .isEqualTo(-32602);
  }

  @Test
  void theBlamePageShowsTheUnsavedText() throws IOException {
    type("unsaved = True\n" + TEXT);

    assertThat(editor.result("linelore/blamePage", document).asText())
        .contains("<html", "unsaved = True", "Title of 15");
  }

  @Test
  void endsWithTheProcessThatAClientNames() throws IOException {
    Process server =
        Installation.built()
            .process(
                shop, "serve", "--lsp", "--stdio", "--clientProcessId=" + editor.process().pid())
            .start();
    server
        .getOutputStream()
        .write(
            "Content-Length: 37\r\n\r\n{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"x\"}"
                .getBytes(UTF_8));
    server.getOutputStream().flush();
    assertThat(server.getInputStream().read()).as("the start of a reply").isEqualTo('C');

    editor.close();

    assertThat(Installation.await(server)).isZero();
  }

  private void type(String text) throws IOException {
    editor.tell(
        "textDocument/didOpen",
        Map.of(
            "textDocument",
            Map.of(
                "uri", document.get("uri"), "languageId", "python", "version", 1, "text", text)));
  }

  private Path shownBy(JsonNode action) throws IOException {
    editor.result("workspace/executeCommand", action);
    return Path.of(URI.create(await("window/showDocument").at("/params/uri").asText()));
  }

  private JsonNode await(String method) throws IOException {
    return editor.await(message -> message.path("method").asText().equals(method));
  }

  private List<String> hints(int from, int to) throws IOException {
    return editor
        .result("textDocument/inlayHint", lines(from, to))
        .valueStream()
        .map(hint -> hint.at("/position/line") + " " + hint.at("/label/0/value").asText())
        .toList();
  }

  private Map<String, Object> lines(int from, int to) {
    return Map.of(
        "textDocument",
        document,
        "range",
        Map.of(
            "start",
            Map.of("line", from, "character", 0),
            "end",
            Map.of("line", to, "character", 0)));
  }
}
