package dev.linelore.it.serve;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.linelore.it.Installation;
import dev.linelore.it.Run;
import dev.linelore.testkit.TestRepository;
import io.modelcontextprotocol.json.schema.JsonSchemaValidator;
import io.modelcontextprotocol.json.schema.jackson2.DefaultJsonSchemaValidator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Holds what each command prints to the schema that the distribution ships. */
class OutputSchemaIT {
  private static final JsonSchemaValidator VALIDATOR = new DefaultJsonSchemaValidator(Peer.JSON);
  private static final Path SCHEMA =
      Installation.built().home().resolve("share/linelore/output.schema.json");

  /** A definition, and a command line whose output it describes. */
  private static final List<String> SAMPLES =
      List.of(
          "trace: trace a.py:1-4 --why --graph-depth 1 --json",
          "commit: commit HEAD^2 --why --json",
          "blame: blame . --offline --json",
          "history: history a.py -L 1,2 --offline --json",
          "removed: removed old.py -L 1,2 --rev HEAD~ --offline --json",
          "shortlog: shortlog --offline --json",
          "diff: diff HEAD^! --why --offline --json",
          "graph: graph pr 12 --json",
          "health: health --json",
          "fetch: fetch --remote mirror --json",
          "cache: cache clear -n --json",
          "plugins: plugins --json",
          "describe: --describe",
          "envelope: commit HEAD~2 --offline --output llm",
          "envelope: trace none.py:1 --json",
          "row: trace a.py:1 none.py:1 --offline --output jsonl");

  private static TestRepository shop;
  private static LoopbackForge forge;

  @BeforeAll
  static void start(@TempDir Path scratch) throws IOException {
    shop = TestRepository.create(scratch);
    shop.mergePr(11, "old.py", code("legacy"));
    shop.mergePr(12, "a.py", code("cart"), "old.py", null);
    shop.git("remote", "add", "mirror", shop.cloneAs("mirror").path().toString());
    forge = new LoopbackForge(shop, "a.py");
  }

  @AfterAll
  static void stop() {
    forge.close();
  }

  @TestFactory
  Stream<DynamicTest> describesEveryMemberThatIsPrinted() {
    return SAMPLES.stream()
        .map(sample -> DynamicTest.dynamicTest(sample, () -> check(sample.split(":? ", -1))));
  }

  @Test
  void hasASampleOfEveryCommandThatPrintsJson() {
    assertThat(
            Installation.built()
                .run(shop, "--describe")
                .json()
                .get("commands")
                .valueStream()
                .filter(
                    command -> command.get("options").findValuesAsText("name").contains("--json"))
                .map(command -> command.get("name").asText()))
        .isNotEmpty()
        .allMatch(name -> SAMPLES.stream().anyMatch(sample -> sample.startsWith(name + ":")));
  }

  @Test
  void isOpenToAddedMembersButNotToMissingOrWrongOnes() throws IOException {
    Map<String, Object> schema = toMap(Peer.JSON.readTree(SCHEMA.toFile()));

    assertThat(VALIDATOR.validateSchema(schema).valid()).isTrue();
    assertThat(
            VALIDATOR
                .validate(schema, Map.of("plugins", List.of(), "warnings", List.of(), "later", 1))
                .valid())
        .isTrue();
    assertThat(VALIDATOR.validate(schema, Map.of("plugins", List.of())).valid()).isFalse();
    assertThat(VALIDATOR.validate(schema, Map.of("plugins", "none", "warnings", List.of())).valid())
        .isFalse();
  }

  private static void check(String... words) throws IOException {
    Run run = LoopbackForge.online().run(shop, Arrays.copyOfRange(words, 1, words.length));
    List<JsonNode> values =
        Peer.JSON.readerFor(JsonNode.class).<JsonNode>readValues(run.out() + run.err()).readAll();

    assertThat(values).isNotEmpty();
    for (JsonNode value : values) {
      assertThat(VALIDATOR.validate(closed(words[0]), value).errorMessage())
          .as("%s", value)
          .isNull();
    }
  }

  /**
   * Returns a definition that allows no member but those it lists, so that none goes undescribed.
   */
  private static Map<String, Object> closed(String definition) throws IOException {
    ObjectNode schema = (ObjectNode) Peer.JSON.readTree(SCHEMA.toFile());
    schema.remove("anyOf");
    schema.put("$ref", "#/$defs/" + definition);
    if (!definition.equals("row")) { // A row is another definition with one more member.
      for (JsonNode object : schema.get("$defs")) {
        if (object.has("properties")) {
          ((ObjectNode) object).put("additionalProperties", false);
        }
      }
    }
    return toMap(schema);
  }

  private static Map<String, Object> toMap(JsonNode schema) {
    return Peer.JSON.convertValue(schema, new TypeReference<Map<String, Object>>() {});
  }
}
