package dev.linelore.cli.internal.serve.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.cli.internal.output.json.JsonObject;
import dev.linelore.cli.internal.terminal.Console;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpSchema.ErrorCodes;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCMessage;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCNotification;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCRequest;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCResponse;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCResponse.JSONRPCError;
import io.modelcontextprotocol.spec.McpServerSession;
import io.modelcontextprotocol.spec.McpServerTransport;
import io.modelcontextprotocol.spec.McpServerTransportProvider;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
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
  private static final Map<String, Class<?>> PARAMETERS =
      Map.of(
          McpSchema.METHOD_INITIALIZE,
          McpSchema.InitializeRequest.class,
          McpSchema.METHOD_TOOLS_CALL,
          McpSchema.CallToolRequest.class);

  private final McpJsonMapper mapper;
  private final Console console;
  private final Map<Object, Running> running = new ConcurrentHashMap<>();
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
    List<String> batch = batchIn(line);
    var replies = new BatchReplies(!batch.isEmpty(), this::write);
    replies.expect();
    (batch.isEmpty() ? List.of(line) : batch).forEach(message -> receive(message, replies));
    replies.settle();
  }

  /** Returns the members of an array; none for any other line. */
  private List<String> batchIn(String line) {
    var members = new ArrayList<String>();
    try {
      if (line.stripLeading().startsWith("[")) {
        for (Object member : mapper.readValue(line, Object[].class)) {
          members.add(mapper.writeValueAsString(member));
        }
      }
      return members;
    } catch (IOException malformed) {
      return List.of();
    }
  }

  private void receive(String text, BatchReplies replies) {
    JSONRPCMessage message;
    try {
      message = McpSchema.deserializeJsonRpcMessage(mapper, text);
    } catch (IOException | RuntimeException malformed) {
      replies.add(
          rejection(
              malformed instanceof IOException
                  ? ErrorCodes.PARSE_ERROR
                  : ErrorCodes.INVALID_REQUEST));
      return;
    }
    if (message instanceof JSONRPCRequest request) {
      start(request, replies);
    } else if (message instanceof JSONRPCNotification note
        && note.method().equals("notifications/cancelled")
        && note.params() instanceof Map<?, ?> parameters) {
      Optional.ofNullable(parameters.get("requestId"))
          .map(running::get)
          .ifPresent(call -> call.work.dispose());
    } else {
      session().handle(message).onErrorComplete().subscribe();
    }
  }

  private void start(JSONRPCRequest request, BatchReplies replies) {
    var call = new Running(Disposables.swap(), replies);
    running.put(request.id(), call);
    replies.expect();
    call.work.update(
        Mono.defer(() -> answer(request))
            .doFinally(
                signal -> {
                  running.remove(request.id(), call);
                  replies.settle();
                })
            .onErrorComplete()
            .subscribe());
  }

  private Mono<Void> answer(JSONRPCRequest request) {
    // The protocol allows a ping before the handshake, where the SDK would hold it back.
    if (request.method().equals(McpSchema.METHOD_PING)) {
      return send(JSONRPCResponse.result(request.id(), Map.of()));
    }
    if (!hasItsParameters(request)) {
      String text = "the params of " + request.method() + " are not as the protocol describes them";
      return send(
          JSONRPCResponse.error(
              request.id(), new JSONRPCError(ErrorCodes.INVALID_PARAMS, text, null)));
    }
    return session().handle(request);
  }

  /** The SDK would report bad ones as an error of its own. */
  private boolean hasItsParameters(JSONRPCRequest request) {
    Class<?> shape = PARAMETERS.get(request.method());
    try {
      return shape == null || mapper.convertValue(request.params(), shape) != null;
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }

  private static String rejection(int code) {
    var error =
        new JsonObject().put("code", code).put("message", "send one JSON-RPC message on each line");
    return new JsonObject().put("jsonrpc", McpSchema.JSONRPC_VERSION).put("error", error).compact();
  }

  private Mono<Void> send(JSONRPCMessage message) {
    Running call = message instanceof JSONRPCResponse reply ? running.get(reply.id()) : null;
    return Mono.fromCallable(() -> mapper.writeValueAsString(message))
        .doOnNext(call == null ? this::write : call.replies::add)
        .then();
  }

  private synchronized void write(String line) {
    console.out().line(line);
    console.out().flush();
  }

  private record Running(Disposable.Swap work, BatchReplies replies) {}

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
