package dev.linelore.it.serve;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.linelore.it.Installation;
import dev.linelore.it.Run;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LspSessionIT {
  private static final Map<String, Object> NO_CAPABILITIES = Map.of("capabilities", Map.of());

  @TempDir Path scratch;
  private TestRepository shop;
  private Peer editor;

  @BeforeEach
  void start() throws IOException {
    shop = TestRepository.create(scratch);
    editor = Peer.lsp(Installation.built(), shop);
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @Test
  void keepsToTheProtocolFromStartToExit() throws IOException {
    shop.mergePr(12, "a.py", code("cart"));
    Map<String, Object> line = HoverIT.position(shop.path().resolve("a.py").toUri().toString(), 0);
    assertThat(editor.errorCode("textDocument/hover", line)).isEqualTo(-32002);

    editor.result(
        "initialize",
        Map.of(
            "capabilities",
            Map.of(
                "textDocument", Map.of("hover", Map.of("contentFormat", List.of("plaintext"))))));
    assertThat(editor.errorCode("initialize", NO_CAPABILITIES)).isEqualTo(-32600);
    assertThat(editor.errorCode("textDocument/definition", line)).isEqualTo(-32601);
    assertThat(editor.errorCode("$/unheardOf", line)).isEqualTo(-32601);
    assertThat(editor.errorCode("textDocument/hover", Map.of())).isEqualTo(-32602);
    editor.send("not JSON");

    // Both threads are then busy loading the engine, so the third hover is still waiting.
    int first = editor.begin("textDocument/hover", line);
    editor.begin("textDocument/hover", line);
    int third = editor.begin("textDocument/hover", line);
    editor.tell("$/cancelRequest", Map.of("id", third));
    assertThat(editor.reply(third).at("/error/code").asInt()).isEqualTo(-32800);
    JsonNode contents = editor.reply(first).at("/result/contents");
    assertThat(contents.get("kind").asText()).isEqualTo("plaintext");
    assertThat(contents.get("value").asText())
        .startsWith("#12 <https://github.com/acme/shop/pull/12> Title of 12");

    assertThat(Installation.built().run(shop, "trace", "a.py:1", "--cache-only", "-q"))
        .as("the command line, on the idle server's cache")
        .isEqualTo(new Run(0, "12\n", ""));

    assertThat(editor.result("shutdown", Map.of()).isNull()).isTrue();
    assertThat(editor.errorCode("textDocument/hover", line)).isEqualTo(-32600);
    editor.tell("exit", Map.of());
    assertThat(Installation.await(editor.process())).isZero();
  }

  @Test
  void anExitWithoutShutdownIsAFailure() throws IOException {
    editor.tell("exit", Map.of());

    assertThat(Installation.await(editor.process())).isEqualTo(1);
  }

  @Test
  void endsWithItsInput() throws IOException {
    editor.hangUp();

    assertThat(Installation.await(editor.process())).isZero();
  }

  @Test
  void endsWithTheEditorThoughThePipeStaysOpen() throws IOException {
    Process parent = new ProcessBuilder("cat").start();
    editor.result("initialize", Map.of("processId", parent.pid(), "capabilities", Map.of()));
    parent.destroy();

    assertThat(Installation.await(editor.process())).isZero();
  }
}
