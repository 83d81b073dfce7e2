package dev.linelore.it.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.linelore.it.Installation;
import dev.linelore.testkit.TestRepository;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** A server's process, and the client's end of JSON-RPC. Any stray output fails to parse. */
final class Peer implements AutoCloseable {
  static final ObjectMapper JSON = new ObjectMapper();

  private final Process process;
  private final boolean headers;
  private final List<JsonNode> unclaimed = new ArrayList<>();
  private int requests;

  private Peer(ProcessBuilder server, boolean headers) throws IOException {
    this.process = server.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    this.headers = headers;
    CompletableFuture.delayedExecutor(3, TimeUnit.MINUTES).execute(process::destroyForcibly);
  }

  /** Starts a language server, without the handshake. */
  static Peer lsp(Installation linelore, TestRepository where) throws IOException {
    return new Peer(linelore.process(where, "serve", "--lsp"), true);
  }

  static Peer mcpWithoutHandshake(Installation linelore, TestRepository where, String... options)
      throws IOException {
    ProcessBuilder server = linelore.process(where, "serve", "--mcp");
    server.command().addAll(List.of(options));
    return new Peer(server, false);
  }

  /** Starts an MCP server, and shakes hands. */
  static Peer mcp(Installation linelore, TestRepository where, String... options)
      throws IOException {
    Peer peer = mcpWithoutHandshake(linelore, where, options);
    peer.result(
        "initialize",
        Map.of(
            "protocolVersion",
            "2025-11-25",
            "capabilities",
            Map.of(),
            "clientInfo",
            Map.of("name", "test", "version", "1")));
    peer.tell("notifications/initialized", Map.of());
    return peer;
  }

  Process process() {
    return process;
  }

  void tell(String method, Object parameters) throws IOException {
    send(JSON.writeValueAsString(Map.of("jsonrpc", "2.0", "method", method, "params", parameters)));
  }

  /** Sends a request, and returns its id. */
  int begin(String method, Object parameters) throws IOException {
    send(
        JSON.writeValueAsString(
            Map.of("jsonrpc", "2.0", "id", ++requests, "method", method, "params", parameters)));
    return requests;
  }

  JsonNode reply(int id) throws IOException {
    return await(message -> !message.has("method") && message.path("id").asInt() == id);
  }

  JsonNode result(String method, Object parameters) throws IOException {
    JsonNode reply = reply(begin(method, parameters));
    assertThat(reply.has("result")).as("%s", reply).isTrue();
    return reply.get("result");
  }

  int errorCode(String method, Object parameters) throws IOException {
    return reply(begin(method, parameters)).at("/error/code").asInt();
  }

  /** Calls an MCP tool that must succeed, with pairs of a name and a value. */
  JsonNode tool(String name, Object... arguments) throws IOException {
    JsonNode result = result("tools/call", call(name, arguments));
    assertThat(result.path("isError").asBoolean()).as("%s", result).isFalse();
    assertThat(JSON.readTree(result.at("/content/0/text").asText()))
        .isEqualTo(result.get("structuredContent"));
    return result.get("structuredContent");
  }

  /** Calls an MCP tool that must fail, and returns the error. */
  JsonNode refusal(String name, Object... arguments) throws IOException {
    JsonNode result = result("tools/call", call(name, arguments));
    assertThat(result.path("isError").asBoolean()).as("%s", result).isTrue();
    assertThat(result.has("structuredContent")).isFalse();
    return JSON.readTree(result.at("/content/0/text").asText()).get("error");
  }

  static Map<String, Object> call(String tool, Object... arguments) {
    var named = new HashMap<Object, Object>();
    for (int i = 0; i < arguments.length; i += 2) {
      named.put(arguments[i], arguments[i + 1]);
    }
    return Map.of("name", tool, "arguments", named);
  }

  /** Returns the first such message that has not been returned yet. */
  JsonNode await(Predicate<JsonNode> wanted) throws IOException {
    while (unclaimed.stream().noneMatch(wanted)) {
      unclaimed.add(receive());
    }
    JsonNode found = unclaimed.stream().filter(wanted).findFirst().orElseThrow();
    unclaimed.remove(found);
    return found;
  }

  /** Returns the messages that were read, and that nobody waited for. */
  List<JsonNode> unclaimed() {
    return unclaimed;
  }

  void send(String message) throws IOException {
    String frame =
        headers
            ? "Content-Length: " + message.getBytes(UTF_8).length + "\r\n\r\n" + message
            : message + "\n";
    process.getOutputStream().write(frame.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  void hangUp() throws IOException {
    process.getOutputStream().close();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private JsonNode receive() throws IOException {
    if (!headers) {
      return JSON.readTree(readLine());
    }
    int length = Integer.parseInt(readLine().replace("Content-Length: ", ""));
    assertThat(readLine()).isEmpty();
    return JSON.readTree(process.getInputStream().readNBytes(length));
  }

  private String readLine() throws IOException {
    var line = new ByteArrayOutputStream();
    for (int next = process.getInputStream().read();
        next != '\n';
        next = process.getInputStream().read()) {
      if (next < 0) {
        throw new EOFException("the server ended");
      }
      line.write(next);
    }
    return line.toString(UTF_8).strip();
  }
}
