package dev.linelore.cli.internal.output.view;

import dev.linelore.api.GraphReport;
import dev.linelore.api.GraphReport.Edge;
import dev.linelore.api.GraphReport.Relation;
import dev.linelore.api.GraphReport.Vertex;
import dev.linelore.api.Node;
import dev.linelore.cli.internal.terminal.OutputDevice;
import dev.linelore.cli.internal.terminal.Style;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A graph as a tree, in which each vertex hangs from the first that links to it. */
public final class GraphView {
  private final OutputDevice screen;
  private final TwoColumnLayout page;
  private final Map<String, List<Branch>> branches = new HashMap<>();

  private GraphView(OutputDevice screen) {
    this.screen = screen;
    this.page = new TwoColumnLayout(screen);
  }

  public static String of(GraphReport graph, OutputDevice screen) {
    var view = new GraphView(screen);
    view.addTrees(graph);
    view.draw(graph.vertices().get(0), "", "");
    if (graph.vertices().size() == 1) {
      view.page.line(screen.paint(Style.DIM, "└─ no links found"));
    }
    return view.page.text();
  }

  private void addTrees(GraphReport graph) {
    var unplaced = new HashMap<String, Vertex>();
    graph.vertices().stream().skip(1).forEach(vertex -> unplaced.put(vertex.key(), vertex));
    var placed = new ArrayDeque<>(List.of(graph.vertices().get(0).key()));
    while (!placed.isEmpty()) {
      String parent = placed.remove();
      var children = new ArrayList<Branch>();
      for (Edge edge : graph.edges()) {
        boolean forward = edge.from().equals(parent);
        Vertex child =
            forward || edge.to().equals(parent)
                ? unplaced.remove(forward ? edge.to() : edge.from())
                : null;
        if (child != null) {
          children.add(new Branch(verb(edge.relation(), forward), child));
          placed.add(child.key());
        }
      }
      branches.put(parent, children);
    }
  }

  private void draw(Vertex vertex, String lead, String margin) {
    Node node = vertex.node();
    String name = Labels.name(vertex);
    Style style = node.issue().isPresent() ? Style.LINK : Style.ANSWER;
    page.row(
        screen.paint(Style.DIM, lead) + screen.link(style, name, Labels.url(node)) + "  ",
        TerminalText.width(lead + name) + 2,
        Style.PLAIN,
        Labels.title(node),
        Labels.description(node));
    List<Branch> children = branches.getOrDefault(vertex.key(), List.of());
    for (int i = 0; i < children.size(); i++) {
      boolean last = i == children.size() - 1;
      Branch branch = children.get(i);
      draw(
          branch.child,
          margin + (last ? "└─ " : "├─ ") + branch.verb + " ",
          margin + (last ? "   " : "│  "));
    }
  }

  private static String verb(Relation relation, boolean forward) {
    return switch (relation) {
      case CLOSES -> forward ? "closes" : "closed by";
      case REFERENCED_BY -> forward ? "referenced by" : "references";
    };
  }

  private record Branch(String verb, Vertex child) {}
}
