package dev.linelore.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** How a process ended, and what it printed. */
public record Run(int status, String out, String err) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Runs a tool to its end in a folder. Both of its streams are in {@code out}. */
  public static Run of(Path folder, String... command) throws IOException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(Installation.await(process), output, "");
  }

  /** Returns standard output as one JSON value. */
  public JsonNode json() {
    return parse(out);
  }

  /** Returns each line of standard output as a JSON value. */
  public List<JsonNode> rows() {
    return out.lines().map(this::parse).toList();
  }

  /** Returns the code of the error that standard error holds as JSON. */
  public String errorCode() {
    return parse(err).at("/error/code").asText();
  }

  private JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (JsonProcessingException e) {
      throw new AssertionError("Not JSON: " + this, e);
    }
  }
}
