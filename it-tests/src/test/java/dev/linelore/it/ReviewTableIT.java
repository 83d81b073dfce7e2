package dev.linelore.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.linelore.api.CommitId;
import dev.linelore.testkit.StrategyContract;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example strategy keeps the contract, and works when dropped into an installation. */
class ReviewTableIT extends StrategyContract {
  private static ExampleProject example;

  @BeforeAll
  static void build() {
    example = ExampleProject.build("review-table");
  }

  @Override
  protected String id() {
    return "review-table";
  }

  @Override
  protected CommitId land(TestRepository repository, int number, String file, String text)
      throws IOException {
    CommitId commit = repository.commit("Add " + file, file, text);
    record(repository, commit, number);
    return commit;
  }

  @Override
  protected Map<String, String> environment(TestRepository repository) {
    Map<String, String> environment = repository.environment();
    environment.put("LINELORE_CLASSPATH", example.jar().toString());
    return environment;
  }

  @Test
  void tracesThroughTheTableAndNoticesANewRow(@TempDir Path scratch) throws IOException {
    Installation linelore = example.installIn(scratch.resolve("linelore"));
    TestRepository shop = TestRepository.create(scratch);
    land(shop, 4711, "cart.py", TestRepository.code("cart"));
    CommitId tax = shop.commit("Add tax", "tax.py", TestRepository.code("tax"));

    JsonNode trace = linelore.run(shop, "trace", "cart.py:1", "--json").json();
    assertThat(trace.get("warnings")).isEmpty();
    JsonNode review = trace.findParent("prUrl");
    assertThat(review.get("prUrl").asText()).isEqualTo("https://reviews.example.com/4711");
    assertThat(review.get("prTitle").asText()).isEqualTo("Reviewed, and approved");
    assertThat(review.get("trackingMethod").asText()).isEqualTo("review-table");

    assertThat(linelore.run(shop, "trace", "tax.py:1", "-q").out())
        .isEqualTo(tax.abbreviated() + "\n");
    record(shop, tax, 4712);
    assertThat(linelore.run(shop, "trace", "tax.py:1", "-q").out()).isEqualTo("4712\n");
  }

  private static void record(TestRepository repository, CommitId commit, int number)
      throws IOException {
    Path table = repository.path().resolveSibling("reviews.csv");
    repository.git("config", "linelore.review-table.file", table.toString());
    String row =
        "%s,%d,https://reviews.example.com/%d,Reviewed, and approved\n"
            .formatted(commit, number, number);
    Files.writeString(table, row, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }
}
