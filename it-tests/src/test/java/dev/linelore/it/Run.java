package dev.linelore.it;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;

/** How a process ended, and what it printed. */
public record Run(int status, String out, String err) {
  private static final ObjectMapper JSON = new ObjectMapper();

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
