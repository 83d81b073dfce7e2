package dev.linelore.cli.internal.output.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.Comment;
import dev.linelore.api.GraphReport;
import dev.linelore.api.GraphReport.Edge;
import dev.linelore.api.GraphReport.Relation;
import dev.linelore.api.GraphReport.Vertex;
import dev.linelore.api.Issue;
import dev.linelore.api.Node;
import dev.linelore.api.OperatingLevel;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Reasons;
import dev.linelore.api.ReviewThread;
import dev.linelore.api.TrackingMethod;
import dev.linelore.cli.internal.output.json.ReportJson;
import dev.linelore.cli.internal.terminal.OutputDevice;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ForgeViewsTest {
  private static final GraphReport GRAPH =
      new Graph(
          List.of(
              issue("issue:7", 7, "Totals are \"off\""),
              pull(12, "Charge <b>per</b> item"),
              pull(13, "Test totals"),
              issue("issue:other/lib#3", 3, "C:\\rounding")),
          List.of(
              new Link("pr:12", "issue:7", Relation.CLOSES),
              new Link("issue:7", "pr:13", Relation.REFERENCED_BY),
              new Link("pr:12", "issue:other/lib#3", Relation.CLOSES),
              new Link("issue:7", "pr:12", Relation.REFERENCED_BY)));

  @Test
  void drawsEachVertexOnceInATree() {
    assertThat(GraphView.of(GRAPH, OutputDevice.NONE))
        .isEqualTo(
            """
        #7  Totals are "off"                                  closed issue
        ├─ closed by #12  Charge <b>per</b> item              pull request
        │  └─ closes other/lib#3  C:\\rounding                 closed issue
        └─ referenced by #13  Test totals                     pull request
        """);
  }

  @Test
  void keepsTitlesInsideTheirLabels() {
    assertThat(Diagrams.mermaid(GRAPH))
        .contains(
            "n0([\"#35;7 Totals are #34;off#34;\"])",
            "n1[\"#35;12 Charge #60;b#62;per#60;/b#62; item\"]",
            "n1 -->|closes| n0");
    assertThat(Diagrams.dot(GRAPH))
        .contains(
            "[label=\"#7 Totals are \\\"off\\\"\"",
            "C:\\\\rounding",
            "\"pr:12\" -> \"issue:7\" [label=\"closes\"];");
  }

  @Test
  void namesVerticesAndRelationsInJson() {
    assertThat(ReportJson.graph(GRAPH).compact())
        .contains(
            "\"issueNumber\":7",
            "\"issueState\":\"closed\"",
            "{\"from\":\"issue:7\",\"to\":\"pr:13\",\"relation\":\"referenced-by\"}");
  }

  @Test
  void quotesWhatWasSaidInReview() {
    Comment comment =
        Comment.saying("Why not\033[2J round?")
            .author("bo")
            .createdAt(Instant.parse("2024-03-01T10:30:00Z"))
            .build();
    ReviewThread thread =
        ReviewThread.on("cart.py", 3, 4).outdated(true).comments(List.of(comment)).build();
    var page = new TwoColumnLayout(OutputDevice.NONE);

    new ReasonsView(page, OutputDevice.NONE)
        .add(
            new Said(
                Optional.of("Per item.\r\n\r\nCloses #7"), List.of("ada", "bo"), List.of(thread)));

    assertThat(page.text())
        .isEqualTo(
            """

          Description
          │ Per item.
          │
          │ Closes #7

          Approved by    ada, bo

          Review of cart.py:3-4 (outdated)
          bo  2024-03-01
          │ Why not�[2J round?
        """);
  }

  private static Vertex pull(int number, String title) {
    return new Point(
        "pr:" + number,
        Node.builder(Node.Type.PULL_REQUEST, TrackingMethod.API)
            .pullRequest(PullRequest.numbered(number).title(title).build())
            .build());
  }

  private static Vertex issue(String key, int number, String title) {
    return new Point(
        key,
        Node.builder(Node.Type.ISSUE, TrackingMethod.ISSUE_LINK)
            .issue(Issue.numbered(number).title(title).state(Issue.State.CLOSED).build())
            .build());
  }

  private record Point(String key, Node node) implements Vertex {}

  private record Link(String from, String to, Relation relation) implements Edge {}

  private record Said(
      Optional<String> description, List<String> approvers, List<ReviewThread> threads)
      implements Reasons {}

  private record Graph(List<Vertex> vertices, List<Edge> edges) implements GraphReport {
    @Override
    public List<String> warnings() {
      return List.of();
    }

    @Override
    public OperatingLevel operatingLevel() {
      return OperatingLevel.ONLINE;
    }

    @Override
    public Set<Feature> features() {
      return Set.of();
    }
  }
}
