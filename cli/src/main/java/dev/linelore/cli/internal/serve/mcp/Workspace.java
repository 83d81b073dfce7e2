package dev.linelore.cli.internal.serve.mcp;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.linelore.api.LineLore;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Monitor;
import dev.linelore.cli.internal.serve.ServerContext;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The roots, and a facade for each folder that calls are made in. Thread-safe. */
final class Workspace implements AutoCloseable {
  /** Each facade keeps its repositories in memory. Further folders get one for the call alone. */
  private static final int MOST_KEPT = 8;

  private final ServerContext context;
  private final Roots roots;
  private final Map<Path, LineLore> kept = new HashMap<>();

  Workspace(ServerContext context, Roots roots) {
    this.context = context;
    this.roots = roots;
  }

  Roots roots() {
    return roots;
  }

  /** Returns the page of a tool's result that was asked for. */
  ObjectNode answer(Tool tool, ToolArguments inputs, Monitor monitor, ObjectMapper json) {
    Path folder = roots.folder(inputs.text(Parameter.CWD).orElse("."));
    Optional<LineLore> resident = resident(folder);
    LineLore lineLore = resident.orElseGet(() -> context.opener().apply(folder));
    var guard = new RootGuard(roots, folder, lineLore);
    try {
      var call = new ToolCall(inputs, guard, lineLore, inputs.options(context.options(), monitor));
      ObjectNode whole = json.valueToTree(ask(tool, call));
      guard.screen(whole);
      return new ResultPaging(whole, tool.listing())
          .from(inputs.number(Parameter.OFFSET).orElse(0));
    } finally {
      if (resident.isEmpty()) {
        lineLore.close();
      }
    }
  }

  @Override
  public synchronized void close() {
    kept.values().forEach(LineLore::close);
  }

  private static Map<String, Object> ask(Tool tool, ToolCall call) {
    try {
      return tool.answer().apply(call).toMap();
    } catch (LineLoreException error) {
      throw call.guard().screen(error);
    }
  }

  private synchronized Optional<LineLore> resident(Path folder) {
    return Optional.ofNullable(
        kept.size() < MOST_KEPT
            ? kept.computeIfAbsent(folder, context.opener())
            : kept.get(folder));
  }
}
