package dev.linelore.it.promises;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.linelore.it.Installation;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the Java API, the commands and the JSON shapes with what has been promised. */
class PromisesIT {
  private static final Set<String> PROSE = Set.of("description", "title");

  @Test
  void theJavaApiOnlyGrows() throws IOException {
    Baseline.check(
        "java-api.txt",
        new ClassFileImporter()
            .importPackages("dev.linelore.api", "dev.linelore.spi").stream()
                .map(JavaClass::reflect)
                .flatMap(JavaSurface::of)
                .toList());
  }

  @Test
  void theCommandsOnlyGrow(@TempDir Path scratch) throws IOException {
    JsonNode description =
        Installation.built().run(TestRepository.create(scratch), "--describe").json();
    var facts = new ArrayList<>(usage("linelore", description));
    description
        .get("commands")
        .forEach(command -> facts.addAll(usage(command.get("name").asText(), command)));

    Baseline.check("commands.txt", facts);
  }

  @Test
  void theJsonShapesOnlyGrow() throws IOException {
    JsonNode schema =
        new ObjectMapper()
            .readTree(
                Installation.built().home().resolve("share/linelore/output.schema.json").toFile());
    var facts = new ArrayList<String>();
    schema
        .get("$defs")
        .properties()
        .forEach(shape -> flatten(shape.getKey(), shape.getValue(), facts));

    Baseline.check("json.txt", facts);
  }

  private static List<String> usage(String name, JsonNode command) {
    var facts =
        new ArrayList<>(
            List.of(
                name
                    + " needs "
                    + command
                        .path("arguments")
                        .valueStream()
                        .filter(argument -> argument.get("required").asBoolean())
                        .count()
                    + " arguments"));
    command
        .path("arguments")
        .forEach(argument -> addUsage(name + " " + argument.get("name").asText(), argument, facts));
    command
        .path("options")
        .forEach(
            option ->
                option
                    .get("names")
                    .forEach(
                        flag ->
                            addUsage(
                                name + " " + flag.asText() + (option.has("value") ? " VALUE" : ""),
                                option,
                                facts)));
    return facts;
  }

  private static void addUsage(String usage, JsonNode part, List<String> facts) {
    facts.add(usage);
    part.path("choices").forEach(choice -> facts.add(usage + " " + choice.asText()));
    if (part.path("repeatable").asBoolean()) {
      facts.add(usage + " ...");
    }
  }

  private static void flatten(String path, JsonNode schema, List<String> facts) {
    if (schema.isValueNode()) {
      facts.add(path + " " + schema.asText());
    } else if (schema.isArray()) {
      schema.forEach(element -> flatten(path, element, facts));
    }
    schema.properties().stream()
        .filter(keyword -> !PROSE.contains(keyword.getKey()))
        .forEach(
            keyword -> {
              if (keyword.getKey().equals("properties")) {
                keyword
                    .getValue()
                    .properties()
                    .forEach(
                        member -> flatten(path + "." + member.getKey(), member.getValue(), facts));
              } else {
                flatten(path + " " + keyword.getKey(), keyword.getValue(), facts);
              }
            });
  }
}
