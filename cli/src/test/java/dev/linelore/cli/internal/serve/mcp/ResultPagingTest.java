package dev.linelore.cli.internal.serve.mcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultPagingTest {
  private final ObjectNode whole = new ObjectMapper().createObjectNode();

  @Test
  void aBlameIsCutWithinFilesAndEachPageHasItsOwnPullRequests() {
    ArrayNode files = whole.putArray("files");
    for (int file = 0; file < 9; file++) {
      ArrayNode spans = files.addObject().put("path", "f" + file).putArray("spans");
      for (int span = 0; span < file % 3 * 70; span++) {
        spans.addObject().put("prNumber", file).put("sha", file + "/" + span + " ".repeat(300));
      }
      whole.withArrayProperty("pullRequests").addObject().put("prNumber", file);
    }

    List<JsonNode> pages = pages(PagedList.FILES);

    assertThat(pages).hasSizeGreaterThan(3);
    assertThat(pages.stream().flatMap(page -> page.findValuesAsText("sha").stream()))
        .isEqualTo(whole.findValuesAsText("sha"));
    assertThat(pages.stream().flatMap(page -> page.findValuesAsText("path").stream()).distinct())
        .isEqualTo(whole.findValuesAsText("path"));
    assertThat(pages)
        .allSatisfy(
            page ->
                assertThat(page.get("pullRequests").findValues("prNumber"))
                    .hasSameElementsAs(page.get("files").findValues("prNumber")));
  }

  @Test
  void eachEdgeOfAGraphComesWithTheNodeThatItLeaves() {
    for (int node = 0; node < 100; node++) {
      whole
          .withArrayProperty("nodes")
          .addObject()
          .put("id", "pr:" + node)
          .put("prTitle", "x".repeat(1000));
      whole.withArrayProperty("edges").addObject().put("from", "pr:" + node);
    }

    assertThat(pages(PagedList.VERTICES))
        .hasSize(3)
        .allSatisfy(page -> assertThat(page.findValues("from")).isEqualTo(page.findValues("id")));
  }

  @Test
  void whatIsTooLongAloneIsShortenedAndSaysSo() {
    whole.putObject("reasons").put("description", "x" + "🛒".repeat(40_000)).putArray("threads");

    JsonNode page = pages(PagedList.THREADS).get(0);

    assertThat(page.at("/reasons/description").asText())
        .matches("x(?:🛒)++… \\[\\d+ more characters]");
    assertThat(page.at("/truncated/hint").asText()).contains("shortened", "--json");
  }

  @Test
  void anOffsetPastTheEndIsAMistake() {
    whole.putArray("changes").add("only");

    assertThatThrownBy(() -> new ResultPaging(whole, PagedList.CHANGES).from(1))
        .hasMessageContaining("past the 1 changes");
  }

  private List<JsonNode> pages(PagedList listing) {
    var pages = new ArrayList<JsonNode>();
    for (int offset = 0; offset >= 0; ) {
      JsonNode page = new ResultPaging(whole, listing).from(offset);
      assertThat(page.toString().length()).isLessThanOrEqualTo(40_000);
      pages.add(page);
      offset = page.at("/truncated/nextOffset").asInt(-1);
    }
    return pages;
  }
}
