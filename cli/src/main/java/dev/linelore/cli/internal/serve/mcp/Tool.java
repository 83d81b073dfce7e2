package dev.linelore.cli.internal.serve.mcp;

import dev.linelore.cli.internal.output.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A command as an agent sees it.
 *
 * @param name the command's name, which is also that of its definition in the output schema
 * @param purpose when a model should use it
 * @param listing the part of its result that is cut into pages
 */
record Tool(
    String name,
    String title,
    String purpose,
    List<Parameter> required,
    List<Parameter> optional,
    PagedList listing,
    Function<ToolCall, JsonObject> answer) {

  String description() {
    return optional.contains(Parameter.OFFSET) ? purpose + " " + ResultPaging.NOTICE : purpose;
  }

  Map<String, Object> inputSchema() {
    var properties = new JsonObject();
    Stream.concat(required.stream(), optional.stream())
        .forEach(parameter -> properties.put(parameter.key(), parameter.schema()));
    return new JsonObject()
        .put("type", "object")
        .put("properties", properties)
        .putEach("required", required, Parameter::key)
        .put("additionalProperties", false)
        .toMap();
  }

  String synopsis() {
    return "it "
        + (required.isEmpty() ? "" : "needs " + keys(required) + " and ")
        + "may have "
        + keys(optional);
  }

  private static String keys(List<Parameter> parameters) {
    return parameters.stream().map(Parameter::key).collect(Collectors.joining(", "));
  }
}
