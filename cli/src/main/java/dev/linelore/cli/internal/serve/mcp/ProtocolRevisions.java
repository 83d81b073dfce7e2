package dev.linelore.cli.internal.serve.mcp;

import io.modelcontextprotocol.common.McpTransportContext;
import io.modelcontextprotocol.modern.JsonRpc.JSONRPCRequest;
import io.modelcontextprotocol.modern.JsonRpc.JSONRPCResponse;
import io.modelcontextprotocol.modern.JsonRpc.JSONRPCResponse.JSONRPCError;
import io.modelcontextprotocol.modern.McpSchema.ErrorCodes;
import io.modelcontextprotocol.modern.McpSchema.Implementation;
import io.modelcontextprotocol.modern.McpSchema.MetaKeys;
import io.modelcontextprotocol.modern.server.McpHeaders;
import io.modelcontextprotocol.modern.server.McpRequestManager;
import io.modelcontextprotocol.modern.server.McpTransportResponse;
import io.modelcontextprotocol.spec.ProtocolVersions;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import reactor.core.publisher.Mono;

/**
 * Lets clients of every revision share the SDK's server, which speaks only that of 2026-07-28.
 *
 * <p>In that revision each request names its version in {@code _meta}. Earlier ones begin with
 * {@code initialize} instead. Their tools are otherwise the same, so such a request is translated.
 */
record ProtocolRevisions(McpRequestManager server, Implementation serverInfo, String instructions) {
  private static final List<String> WITH_HANDSHAKE =
      List.of(
          ProtocolVersions.MCP_2025_11_25,
          ProtocolVersions.MCP_2025_06_18,
          ProtocolVersions.MCP_2025_03_26,
          ProtocolVersions.MCP_2024_11_05);

  private static final String META = "_meta";
  private static final Map<String, Object> CURRENT_META =
      Map.of(MetaKeys.PROTOCOL_VERSION, "2026-07-28", MetaKeys.CLIENT_CAPABILITIES, Map.of());

  /** The members of a result that the earlier revisions do not have. */
  private static final Set<String> NEW_MEMBERS = Set.of("resultType", "ttlMs", "cacheScope", META);

  private static final McpTransportContext STDIO =
      McpTransportContext.create(Map.of(McpHeaders.TRANSPORT_CONTEXT_KEY, McpHeaders.NOT_MIRRORED));

  Mono<JSONRPCResponse> respond(JSONRPCRequest request) {
    Map<?, ?> parameters = request.params() instanceof Map<?, ?> given ? given : Map.of();
    if (parameters.get(META) instanceof Map<?, ?> meta
        && meta.containsKey(MetaKeys.PROTOCOL_VERSION)) {
      return forward(request);
    }
    return switch (request.method()) {
      case "initialize" -> Mono.just(initialize(request.id(), parameters));
      case "ping", "logging/setLevel" -> Mono.just(JSONRPCResponse.result(request.id(), Map.of()));
      case "server/discover" -> forward(withCurrentMeta(request, parameters));
      default ->
          forward(withCurrentMeta(request, parameters)).map(ProtocolRevisions::withoutNewMembers);
    };
  }

  private JSONRPCResponse initialize(Object id, Map<?, ?> parameters) {
    if (!(parameters.get("protocolVersion") instanceof String wanted)) {
      return JSONRPCResponse.error(
          id, new JSONRPCError(ErrorCodes.INVALID_PARAMS, "initialize needs a protocolVersion"));
    }
    return JSONRPCResponse.result(
        id,
        Map.ofEntries(
            Map.entry(
                "protocolVersion",
                WITH_HANDSHAKE.contains(wanted) ? wanted : WITH_HANDSHAKE.get(0)),
            Map.entry("capabilities", Map.of("tools", Map.of("listChanged", false))),
            Map.entry("serverInfo", serverInfo),
            Map.entry("instructions", instructions)));
  }

  /** No tool streams, so the server gives either a result or an error. */
  private Mono<JSONRPCResponse> forward(JSONRPCRequest request) {
    return server
        .handle(STDIO, request)
        .map(
            reply ->
                reply instanceof McpTransportResponse.Result result
                    ? result.response()
                    : ((McpTransportResponse.Error) reply).response());
  }

  private static JSONRPCRequest withCurrentMeta(JSONRPCRequest request, Map<?, ?> parameters) {
    var translated = new HashMap<Object, Object>(parameters);
    translated.put(META, CURRENT_META);
    return new JSONRPCRequest(request.method(), request.id(), translated);
  }

  private static JSONRPCResponse withoutNewMembers(JSONRPCResponse response) {
    if (!(response.result() instanceof Map<?, ?> members)) {
      return response;
    }
    var translated = new LinkedHashMap<Object, Object>(members);
    translated.keySet().removeAll(NEW_MEMBERS);
    return JSONRPCResponse.result(response.id(), translated);
  }
}
