package dev.linelore.cli.internal.serve.mcp;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;

/** Takes each tool's output schema out of the one schema of linelore's JSON. */
final class OutputSchemas {
  private static final String RESOURCE =
      "/dev/linelore/cli/internal/output/json/output.schema.json";
  private static final String DEFINITIONS = "$defs";

  private final ObjectMapper json;
  private final JsonNode definitions;

  OutputSchemas(ObjectMapper json) {
    this.json = json;
    try (InputStream schema = OutputSchemas.class.getResourceAsStream(RESOURCE)) {
      definitions = json.readTree(schema).required(DEFINITIONS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a command's definition, standing alone with just those that it refers to. */
  Map<String, Object> of(String command) {
    ObjectNode schema = definitions.required(command).deepCopy();
    ObjectNode used = json.createObjectNode();
    collect(schema, used);
    schema.set(DEFINITIONS, used);
    return json.convertValue(schema, new TypeReference<Map<String, Object>>() {});
  }

  private void collect(JsonNode schema, ObjectNode used) {
    for (String reference : schema.findValuesAsText("$ref")) {
      String name = reference.substring(reference.lastIndexOf('/') + 1);
      if (used.putIfAbsent(name, definitions.required(name)) == null) {
        collect(definitions.required(name), used);
      }
    }
  }
}
