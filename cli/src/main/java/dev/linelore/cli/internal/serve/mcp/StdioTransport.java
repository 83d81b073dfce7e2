package dev.linelore.cli.internal.serve.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.cli.internal.terminal.Console;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.modern.JsonRpc;
import io.modelcontextprotocol.modern.JsonRpc.JSONRPCMessage;
import io.modelcontextprotocol.modern.JsonRpc.JSONRPCNotification;
import io.modelcontextprotocol.modern.JsonRpc.JSONRPCRequest;
import io.modelcontextprotocol.modern.JsonRpc.JSONRPCResponse;
import io.modelcontextprotocol.modern.JsonRpc.JSONRPCResponse.JSONRPCError;
import io.modelcontextprotocol.modern.McpSchema.ErrorCodes;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/**
 * Reads requests and writes their responses, one message or one batch on each line.
 *
 * <p>The SDK's own transport drops the responses that are still due when the input ends, and
 * refuses the batches that the revision of 2025-03-26 allows.
 */
final class StdioTransport {
  private final McpJsonMapper mapper;
  private final Console console;
  private final Function<JSONRPCRequest, Mono<JSONRPCResponse>> server;

  /** The signal that cancels each running request, by the request's id. */
  private final Map<Object, Sinks.Empty<Void>> running = new ConcurrentHashMap<>();

  StdioTransport(
      McpJsonMapper mapper,
      Console console,
      Function<JSONRPCRequest, Mono<JSONRPCResponse>> server) {
    this.mapper = mapper;
    this.console = console;
    this.server = server;
  }

  /** Reads until the input ends. Requests that are running then still get their responses. */
  void listen() {
    new BufferedReader(new InputStreamReader(console.in(), UTF_8))
        .lines()
        .filter(line -> !line.isBlank())
        .forEach(
            line ->
                respondToLine(line)
                    .flatMap(reply -> Mono.fromCallable(() -> mapper.writeValueAsString(reply)))
                    .doOnNext(this::write)
                    .onErrorComplete()
                    .subscribe());
  }

  private Mono<?> respondToLine(String line) {
    List<String> batch = batchMembers(line);
    return batch.isEmpty()
        ? respond(line)
        : Flux.fromIterable(batch)
            .flatMap(this::respond)
            .collectList()
            .filter(responses -> !responses.isEmpty());
  }

  /** Returns the members of an array; none for any other line. */
  private List<String> batchMembers(String line) {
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

  /** Returns no response to a notification, or to a request that is cancelled. */
  private Mono<JSONRPCResponse> respond(String text) {
    JSONRPCMessage message;
    try {
      message = JsonRpc.deserializeMessage(mapper, text);
    } catch (IOException notJson) {
      return reject(null, ErrorCodes.PARSE_ERROR);
    } catch (JsonRpc.InvalidMessageException invalid) {
      return reject(invalid.id(), ErrorCodes.INVALID_REQUEST);
    }
    if (message instanceof JSONRPCRequest request) {
      Sinks.Empty<Void> cancellation = Sinks.empty();
      running.put(request.id(), cancellation);
      return server
          .apply(request)
          .takeUntilOther(cancellation.asMono())
          .doFinally(signal -> running.remove(request.id(), cancellation));
    }
    if (message instanceof JSONRPCNotification notification
        && notification.method().equals("notifications/cancelled")
        && notification.params() instanceof Map<?, ?> parameters) {
      Optional.ofNullable(parameters.get("requestId"))
          .map(running::get)
          .ifPresent(Sinks.Empty::tryEmitEmpty);
    }
    return Mono.empty();
  }

  private static Mono<JSONRPCResponse> reject(@Nullable Object id, int code) {
    return Mono.just(
        JSONRPCResponse.error(
            id, new JSONRPCError(code, "send one JSON-RPC message on each line")));
  }

  private synchronized void write(String line) {
    console.out().line(line);
    console.out().flush();
  }
}
