package dev.linelore.internal.queries.graph;

import static dev.linelore.testkit.MemoryForge.merged;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.GraphReport;
import dev.linelore.api.GraphRequest;
import dev.linelore.api.Issue;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.PullRequest;
import dev.linelore.testkit.ForgeRig;
import dev.linelore.testkit.MemoryForge;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphWalkTest {
  private final MemoryForge forge = new MemoryForge();
  private ForgeRig rig;

  @BeforeEach
  void setUp(@TempDir Path home) {
    rig = new ForgeRig(home, forge).named().serve(0, "");
    forge.closes(merged("acme/shop", 12), issue("acme/store", 7), issue("other/lib", 7));
    forge.closes(merged("other/lib", 12), issue("other/lib", 7), issue("other/lib", 8));
  }

  @AfterEach
  void tearDown() {
    rig.close();
  }

  @Test
  void goesBreadthFirstAcrossProjectsAndThroughCyclesOnce() {
    GraphWalk.Graph graph = walk(GraphRequest.pullRequest(12).withDepth(10));
    assertThat(graph.vertices())
        .map(GraphReport.Vertex::key)
        .containsExactly(
            "pr:12", "issue:7", "issue:other/lib#7", "pr:other/lib#12", "issue:other/lib#8");
    assertThat(graph.edges())
        .map(edge -> edge.from() + " " + edge.relation() + " " + edge.to())
        .startsWith(
            "pr:12 CLOSES issue:7", "pr:12 CLOSES issue:other/lib#7", "issue:7 REFERENCED_BY pr:12")
        .hasSize(8);
    assertThat(rig.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0,1", "1,2", "2,3"})
  void stopsAtTheDepth(int depth, int vertices) {
    assertThat(walk(GraphRequest.issue(7).withDepth(depth)).vertices()).hasSize(vertices);
  }

  @Test
  void isCutAtItsBoundAndSaysSo() {
    forge.closes(
        merged("acme/shop", 1),
        IntStream.range(100, 400)
            .mapToObj(number -> issue("acme/shop", number))
            .toArray(Issue[]::new));
    GraphWalk.Graph graph = walk(GraphRequest.pullRequest(1));
    assertThat(graph.vertices()).hasSize(Traversal.MAX_VERTICES);
    assertThat(graph.edges()).hasSize(Traversal.MAX_VERTICES - 1);
    assertThat(rig.warnings()).singleElement().asString().contains("cut at 200");
  }

  @Test
  void saysWhyItCannotStart() {
    assertFails(GraphRequest.pullRequest(99), ErrorCode.PR_NOT_FOUND);
    assertFails(GraphRequest.issue(99), ErrorCode.ISSUE_NOT_FOUND);
    assertFails(GraphRequest.issue(7).withDepth(11), ErrorCode.LIMIT_EXCEEDED);
    forge.before =
        question -> {
          throw new LineLoreException(ErrorCode.API_RATE_LIMITED, "throttled", "wait");
        };
    assertFails(GraphRequest.issue(7), ErrorCode.API_RATE_LIMITED);
    rig.offline();
    assertFails(GraphRequest.issue(7), ErrorCode.API_REQUEST_FAILED);
    rig.remote("https://other.example/a/b");
    assertFails(GraphRequest.issue(7), ErrorCode.PLATFORM_UNKNOWN);
  }

  @Test
  void listsIssuesAndOfflineOnlyWarnsOfThoseNotCached() {
    assertThat(new GraphWalk(rig.session()).issuesOf(PullRequest.numbered(12).build(), 1))
        .hasSize(2);
    assertThat(new GraphWalk(rig.offline().session()).issuesOf(PullRequest.numbered(12).build(), 3))
        .hasSize(2);
    assertThat(rig.warnings()).singleElement().asString().contains("offline");
  }

  private void assertFails(GraphRequest request, ErrorCode code) {
    assertThatThrownBy(() -> walk(request))
        .isInstanceOfSatisfying(LineLoreException.class, e -> assertThat(e.code()).isEqualTo(code));
  }

  private GraphWalk.Graph walk(GraphRequest request) {
    return new GraphWalk(rig.session()).walk(request);
  }

  private static Issue issue(String project, int number) {
    return Issue.numbered(number).project(project).labels(List.of("bug")).build();
  }
}
