package dev.linelore.it.serve;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.linelore.it.Installation;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class McpIT {
  private static TestRepository shop;
  private static Peer agent;

  @BeforeAll
  static void start(@TempDir Path scratch) throws IOException {
    shop = TestRepository.create(scratch);
    shop.mergePr(11, "old.py", code("legacy"), "wide.txt", code("even", 400));
    var interleaved = new StringBuilder();
    code("even", 400).lines().forEach(line -> interleaved.append(line).append("\nadded\n"));
    shop.mergePr(12, "a.py", code("cart"), "old.py", null, "wide.txt", interleaved.toString());
    agent = Peer.mcp(Installation.built(), shop);
  }

  @AfterAll
  static void stop() {
    agent.close();
  }

  @Test
  void offersEachCommandAsAReadOnlyTool() throws IOException {
    JsonNode tools = agent.result("tools/list", Map.of()).get("tools");

    assertThat(tools.valueStream().map(tool -> tool.get("name").asText()))
        .containsExactly(
            "trace",
            "commit",
            "blame",
            "diff",
            "history",
            "removed",
            "shortlog",
            "graph",
            "health");
    assertThat(tools)
        .allSatisfy(
            tool -> {
              assertThat(tool.at("/annotations/readOnlyHint").asBoolean()).isTrue();
              assertThat(tool.at("/inputSchema/type").asText()).isEqualTo("object");
              assertThat(tool.at("/outputSchema/type").asText()).isEqualTo("object");
            });
  }

  @Test
  void servesTheRevisionThatHasNoHandshake() throws IOException {
    try (Peer modern = Peer.mcpWithoutHandshake(Installation.built(), shop)) {
      var call = new HashMap<>(Peer.call("trace", "file", "a.py", "line", 1));
      call.putAll(revision("2026-07-28"));

      JsonNode result = modern.result("tools/call", call);

      assertThat(result.get("resultType").asText()).isEqualTo("complete");
      assertThat(result.at("/structuredContent/spans/0/prNumber").asInt()).isEqualTo(12);
      assertThat(modern.result("server/discover", revision("2026-07-28")).get("supportedVersions"))
          .map(JsonNode::asText)
          .contains("2026-07-28");
      assertThat(modern.errorCode("tools/list", revision("2099-01-01"))).isEqualTo(-32022);
      assertThat(modern.result("tools/list", Map.of()).fieldNames())
          .as("a request of an earlier revision, whose client skipped the handshake")
          .toIterable()
          .containsExactly("tools");
    }
  }

  private static Map<String, Object> revision(String version) {
    return Map.of(
        "_meta",
        Map.of(
            "io.modelcontextprotocol/protocolVersion",
            version,
            "io.modelcontextprotocol/clientCapabilities",
            Map.of()));
  }

  @ParameterizedTest
  @CsvSource({"2024-11-05, 2024-11-05", "2025-06-18, 2025-06-18", "2099-01-01, 2025-11-25"})
  void aHandshakeAgreesOnARevision(String wanted, String agreed) throws IOException {
    JsonNode result = agent.result("initialize", Map.of("protocolVersion", wanted));

    assertThat(result.get("protocolVersion").asText()).isEqualTo(agreed);
    assertThat(result.at("/serverInfo/name").asText()).isEqualTo("linelore");
  }

  @Test
  void aToolsTextEscapesWhatATerminalWouldActOn(@TempDir Path scratch) throws IOException {
    TestRepository odd = TestRepository.create(scratch);
    odd.commit("Fix \u009b2J " + (char) 0x202e + "evil (#12)", "a.py", code("cart"));

    try (Peer other = Peer.mcp(Installation.built(), odd)) {
      JsonNode result = other.result("tools/call", Peer.call("trace", "file", "a.py", "line", 1));

      assertThat(result.at("/content/0/text").asText())
          .contains("Fix \\u009b2J \\u202eevil")
          .matches("[ -~]*");
    }
  }

  @Test
  void answersABatchWithOneArray() throws IOException {
    agent.send(
        """
        [{"jsonrpc": "2.0", "id": "a", "method": "ping"}, \
        {"jsonrpc": "2.0", "method": "notifications/cancelled", "params": {"requestId": "z"}}, \
        {"jsonrpc": "2.0", "id": "b", "method": "tools/call", "params": {"name": "health"}}]""");

    assertThat(agent.await(JsonNode::isArray))
        .allMatch(reply -> reply.has("result"))
        .map(reply -> reply.get("id").asText())
        .containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void blamesTheCallerForMalformedParameters() throws IOException {
    assertThat(agent.errorCode("tools/call", Map.of("name", "trace", "arguments", "x")))
        .isEqualTo(-32602);
    assertThat(agent.errorCode("tools/call", Map.of())).isEqualTo(-32602);
  }

  @Test
  void aResultIsTheCommandsJson() throws IOException {
    assertThat(
            agent.tool(
                "trace", "file", "a.py", "line", 1, "endLine", 3, "deep", true, "noAst", true))
        .isEqualTo(
            Installation.built()
                .run(shop, "trace", "a.py:1-3", "--deep", "--no-ast", "--json")
                .json());
  }

  @Test
  void eachToolPutsItsOwnQuestion() throws IOException {
    assertThat(agent.tool("commit", "rev", "HEAD~").get("prNumber").asInt()).isEqualTo(11);
    assertThat(agent.tool("blame", "file", "*.py", "rev", "HEAD~").findValuesAsText("path"))
        .containsExactly("old.py");
    assertThat(agent.tool("history", "file", "a.py", "line", 2).at("/changes/0/kind").asText())
        .isEqualTo("added");
    assertThat(agent.tool("removed", "file", "old.py").get("prNumber").asInt()).isEqualTo(12);
    assertThat(
            agent
                .tool("removed", "file", "old.py", "line", 2, "rev", "HEAD~")
                .get("startLine")
                .asInt())
        .isEqualTo(2);
    assertThat(agent.tool("shortlog", "range", "HEAD~..HEAD").findValuesAsText("prNumber"))
        .containsExactly("12");
    assertThat(agent.tool("diff", "range", "HEAD^!").findValuesAsText("prNumber")).contains("11");
    assertThat(agent.tool("health").get("project").asText()).isEqualTo("github.com/acme/shop");
    assertThat(
            agent
                .tool("trace", "file", "https://github.com/acme/shop/blob/main/a.py#L2")
                .at("/spans/0/startLine")
                .asInt())
        .isEqualTo(2);
  }

  @Test
  void anErrorSaysWhatToTryNext() throws IOException {
    assertThat(agent.refusal("trace", "file", "a.py", "line", 99).get("code").asText())
        .isEqualTo("INVALID_LINE");
    assertThat(agent.refusal("trace", "file", "a.py").get("suggestion").asText())
        .contains("add line");
    assertThat(agent.refusal("trace", "path", "a.py", "line", "one").get("suggestion").asText())
        .contains("needs file", "endLine");
    assertThat(agent.refusal("shortlog", "since", "Tuesday").get("suggestion").asText())
        .contains("2024-03-01");
    assertThat(agent.refusal("trace", "file", "a\0.py", "line", 1).get("code").asText())
        .isEqualTo("FILE_NOT_FOUND");
    assertThat(agent.errorCode("tools/call", Peer.call("push"))).isEqualTo(-32602);
  }

  @Test
  void pagesAddUpToTheWholeResult() throws IOException {
    var lines = new ArrayList<Integer>();
    JsonNode next = Peer.JSON.valueToTree(0);
    while (!next.isMissingNode()) {
      JsonNode page =
          agent.tool("trace", "file", "wide.txt", "line", 1, "endLine", 800, "offset", next);
      assertThat(page.toString().length()).isLessThanOrEqualTo(40_000);
      for (JsonNode span : page.get("spans")) {
        lines.add(span.get("startLine").asInt());
        assertThat(
                span.get("nodeIndexes")
                    .valueStream()
                    .map(index -> page.get("nodes").get(index.asInt()).get("prNumber")))
            .contains(span.get("prNumber"));
      }
      next = page.at("/truncated/nextOffset");
    }
    assertThat(lines).isEqualTo(IntStream.rangeClosed(1, 800).boxed().toList());
  }

  @Test
  void answersEveryOneOfManyCallsAtOnce() throws IOException {
    var ids = new ArrayList<Integer>();
    for (int line = 1; line <= 40; line++) {
      ids.add(agent.begin("tools/call", Peer.call("trace", "file", "wide.txt", "line", line)));
    }

    for (int line = 1; line <= 40; line++) {
      assertThat(
              agent
                  .reply(ids.get(line - 1))
                  .at("/result/structuredContent/spans/0/prNumber")
                  .asInt())
          .isEqualTo(12 - line % 2);
    }
  }

  @Test
  void goesOnAfterAMalformedLine() throws IOException {
    agent.send("{not JSON");

    assertThat(
            agent
                .await(message -> message.has("error") && !message.has("id"))
                .at("/error/code")
                .asInt())
        .isEqualTo(-32700);
    assertThat(agent.result("ping", Map.of())).isInstanceOf(ObjectNode.class);
  }

  @Test
  void dropsACancelledCallAndFinishesTheOthersBeforeItEnds(@TempDir Path scratch)
      throws IOException {
    TestRepository online = TestRepository.create(scratch);
    online.mergePr(12, "a.py", code("cart"));
    try (var forge = new LoopbackForge(online, "a.py");
        Peer leaving = Peer.mcp(LoopbackForge.online(), online)) {
      forge.stall();
      int cancelled = leaving.begin("tools/call", Peer.call("graph", "type", "pr", "number", 12));
      forge.awaitRequest();
      leaving.tell("notifications/cancelled", Map.of("requestId", cancelled));
      leaving.result("ping", Map.of());
      forge.release();
      JsonNode reasons =
          leaving.tool("trace", "file", "a.py", "line", 1, "why", true).at("/spans/0/reasons");
      int last = leaving.begin("tools/call", Peer.call("graph", "type", "pr", "number", 12));
      leaving.hangUp();

      assertThat(reasons.get("description").asText()).isEqualTo("Fixes #7");
      assertThat(reasons.get("threads").findValuesAsText("body")).containsExactly("Why not a sum?");
      assertThat(leaving.reply(last).at("/result/structuredContent/edges/0/to").asText())
          .isEqualTo("issue:7");
      assertThat(leaving.unclaimed()).isEmpty();
      assertThat(leaving.process().getInputStream()).isEmpty();
      assertThat(Installation.await(leaving.process())).isZero();
    }
  }
}
