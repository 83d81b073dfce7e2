package dev.linelore.cli.internal.serve.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.cli.internal.json.JsonObject;
import dev.linelore.cli.internal.terminal.Console;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpSchema.ErrorCodes;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCMessage;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCNotification;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCRequest;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCResponse;
import io.modelcontextprotocol.spec.McpServerSession;
import io.modelcontextprotocol.spec.McpServerTransport;
import io.modelcontextprotocol.spec.McpServerTransportProvider;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Mono;

/**
 * Carries one session's messages, one on each line.
 *
 * <p>The SDK's own transport does not tell its owner that the input has ended, falls silent at the
 * first malformed line, and lets a cancelled call run on.
 */
final class StdioTransport implements McpServerTransportProvider {
  private final McpJsonMapper mapper;
  private final Console console;
  private final Map<Object, Disposable> running = new ConcurrentHashMap<>();
  private @Nullable McpServerSession session;

  StdioTransport(McpJsonMapper mapper, Console console) {
    this.mapper = mapper;
    this.console = console;
  }

  /** Reads until the input ends. */
  void listen() {
    var lines = new BufferedReader(new InputStreamReader(console.in(), UTF_8));
    lines.lines().filter(line -> !line.isBlank()).forEach(this::receive);
  }

  @Override
  public void setSessionFactory(McpServerSession.Factory factory) {
    session = factory.create(new Outbound());
  }

  @Override
  public Mono<Void> notifyClients(String method, Object parameters) {
    return session().sendNotification(method, parameters);
  }

  @Override
  public Mono<Void> closeGracefully() {
    return session().closeGracefully();
  }

  private McpServerSession session() {
    return Objects.requireNonNull(session);
  }

  private void receive(String line) {
    JSONRPCMessage message;
    try {
      message = McpSchema.deserializeJsonRpcMessage(mapper, line);
    } catch (IOException | RuntimeException malformed) {
      reject(
          malformed instanceof IOException ? ErrorCodes.PARSE_ERROR : ErrorCodes.INVALID_REQUEST);
      return;
    }
    if (message instanceof JSONRPCRequest request) {
      start(request);
    } else if (message instanceof JSONRPCNotification note
        && note.method().equals("notifications/cancelled")
        && note.params() instanceof Map<?, ?> parameters) {
      Optional.ofNullable(parameters.get("requestId"))
          .map(running::remove)
          .ifPresent(Disposable::dispose);
    } else {
      session().handle(message).onErrorComplete().subscribe();
    }
  }

  private void start(JSONRPCRequest request) {
    // The protocol allows a ping before the handshake, where the SDK would hold it back.
    Mono<Void> reply =
        request.method().equals(McpSchema.METHOD_PING)
            ? send(JSONRPCResponse.result(request.id(), Map.of()))
            : session().handle(request);
    Disposable.Swap call = Disposables.swap();
    running.put(request.id(), call);
    call.update(
        reply
            .doFinally(signal -> running.remove(request.id(), call))
            .onErrorComplete()
            .subscribe());
  }

  private void reject(int code) {
    var error =
        new JsonObject().put("code", code).put("message", "send one JSON-RPC message on each line");
    write(new JsonObject().put("jsonrpc", McpSchema.JSONRPC_VERSION).put("error", error).compact());
  }

  private Mono<Void> send(JSONRPCMessage message) {
    return Mono.fromCallable(() -> mapper.writeValueAsString(message)).doOnNext(this::write).then();
  }

  private synchronized void write(String line) {
    console.out().line(line);
    console.out().flush();
  }

  private final class Outbound implements McpServerTransport {
    @Override
    public Mono<Void> sendMessage(JSONRPCMessage message) {
      return send(message);
    }

    @Override
    public <T> T unmarshalFrom(Object data, TypeRef<T> type) {
      return mapper.convertValue(data, type);
    }

    @Override
    public Mono<Void> closeGracefully() {
      return Mono.empty();
    }
  }
}
