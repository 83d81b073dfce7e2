package dev.linelore.cli.internal.output.json;

import dev.linelore.api.LineLoreException;
import dev.linelore.cli.internal.arguments.ProgramVersion;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;

/** The wrapper of {@code --output llm} and of errors, as the npm tool writes it. */
public final class Envelope {
  private Envelope() {}

  /** Wraps a result. It is partial if something limited it, which is what a warning says. */
  public static JsonObject around(String command, JsonObject data) {
    Map<String, Object> members = data.toMap();
    Object warnings = members.getOrDefault("warnings", List.of());
    return head(command, warnings.equals(List.of()) ? "success" : "partial")
        .put("operatingLevel", members.getOrDefault("operatingLevel", 0))
        .put("data", data)
        .put("warnings", warnings);
  }

  public static JsonObject failure(String command, LineLoreException error) {
    return head(command, "error")
        .put("operatingLevel", 0)
        .put("error", error(error))
        .put("warnings", List.of());
  }

  /** Returns the value of an {@code error} member. */
  public static JsonObject error(LineLoreException error) {
    return new JsonObject()
        .put("code", error.code().name())
        .put("message", error.getMessage())
        .put("recoverable", error.code().recoverable())
        .put("suggestion", error.hint());
  }

  private static JsonObject head(String command, String status) {
    return new JsonObject()
        .put("tool", "line-lore")
        .put("command", command)
        .put("version", ProgramVersion.number())
        .put("timestamp", Instant.now().truncatedTo(ChronoUnit.MILLIS))
        .put("status", status);
  }
}
