package dev.linelore.cli.internal.serve.mcp;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.linelore.api.Monitor;
import dev.linelore.cli.internal.arguments.UsageErrors;
import dev.linelore.cli.internal.output.json.Envelope;
import dev.linelore.cli.internal.serve.RequestExecutor;
import dev.linelore.cli.internal.serve.ServerContext;
import io.modelcontextprotocol.json.schema.JsonSchemaValidator;
import io.modelcontextprotocol.modern.McpSchema;
import io.modelcontextprotocol.modern.McpSchema.CallToolResult;
import io.modelcontextprotocol.modern.McpSchema.TextContent;
import io.modelcontextprotocol.modern.server.McpAsyncResponse;
import io.modelcontextprotocol.modern.server.McpRequestContext;
import io.modelcontextprotocol.modern.server.feature.McpAsyncTool;
import io.modelcontextprotocol.modern.server.feature.McpAsyncToolRepository;
import io.modelcontextprotocol.modern.server.feature.ToolsPage;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Declares the {@link Tools} to the SDK, and runs their calls. Thread-safe. */
final class ToolRepository implements McpAsyncToolRepository {
  /** The SDK is given this to check, since {@link #validate} can also say what to try next. */
  private static final Map<String, Object> ANY_ARGUMENTS = Map.of("type", "object");

  private final ServerContext context;
  private final Workspace workspace;
  private final RequestExecutor workers;
  private final ObjectMapper json;
  private final JsonSchemaValidator validator;
  private final OutputSchemas schemas;

  ToolRepository(
      ServerContext context,
      Workspace workspace,
      RequestExecutor workers,
      ObjectMapper json,
      JsonSchemaValidator validator) {
    this.context = context;
    this.workspace = workspace;
    this.workers = workers;
    this.json = json;
    this.validator = validator;
    this.schemas = new OutputSchemas(json);
  }

  @Override
  public Mono<ToolsPage> list(McpRequestContext request, @Nullable String cursor) {
    return Mono.just(
        ToolsPage.of(Tools.ALL.stream().map(tool -> declare(tool, tool.inputSchema())).toList()));
  }

  @Override
  public Mono<McpAsyncTool> find(McpRequestContext request, String name) {
    return Mono.justOrEmpty(Tools.ALL.stream().filter(tool -> tool.name().equals(name)).findAny())
        .map(tool -> McpAsyncTool.of(declare(tool, ANY_ARGUMENTS), handler(tool)));
  }

  private McpSchema.Tool declare(Tool tool, Map<String, Object> inputSchema) {
    return McpSchema.Tool.builder(tool.name(), inputSchema)
        .title(tool.title())
        .description(tool.description())
        .outputSchema(schemas.of(tool.name()))
        .annotations(
            McpSchema.ToolAnnotations.builder().readOnlyHint(true).openWorldHint(true).build())
        .build();
  }

  private McpAsyncTool.Handler handler(Tool tool) {
    return (request, call) -> {
      Map<String, Object> arguments = Objects.requireNonNullElse(call.arguments(), Map.of());
      return Mono.fromFuture(() -> workers.submit(monitor -> run(tool, arguments, monitor)))
          .map(McpAsyncResponse::result);
    };
  }

  private CallToolResult run(Tool tool, Map<String, Object> arguments, Monitor monitor) {
    try {
      validate(tool, arguments);
      ObjectNode result = workspace.answer(tool, new ToolArguments(arguments), monitor, json);
      return withText(ResultPaging.text(result)).structuredContent(result).isError(false).build();
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | Error e) {
      // As text alone: clients check structured content against the output schema, even an error's.
      return withText(Envelope.failure(tool.name(), context.explainer().apply(e)).compact())
          .isError(true)
          .build();
    }
  }

  private static CallToolResult.Builder withText(String text) {
    return CallToolResult.builder().addContent(TextContent.builder(text).build());
  }

  private void validate(Tool tool, Map<String, Object> arguments) {
    JsonSchemaValidator.ValidationResponse validation =
        validator.validate(tool.inputSchema(), arguments);
    if (!validation.valid()) {
      String faults = String.valueOf(validation.errorMessage());
      throw UsageErrors.mistake(
          "the arguments do not fit "
              + tool.name()
              + ": "
              + faults.substring(Math.max(0, faults.indexOf('['))),
          "call it again; " + tool.synopsis());
    }
  }
}
