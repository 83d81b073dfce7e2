package dev.linelore.cli.internal.output.view;

import dev.linelore.api.GraphReport;
import dev.linelore.api.GraphReport.Edge;
import dev.linelore.api.GraphReport.Vertex;
import dev.linelore.cli.internal.terminal.Browser;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.util.HashMap;

/** A graph in the languages of diagram tools. Titles are escaped, so they stay labels. */
public final class Diagrams {
  private Diagrams() {}

  public static String mermaid(GraphReport graph) {
    var text = new StringBuilder("flowchart LR\n");
    var ids = new HashMap<String, String>();
    for (Vertex vertex : graph.vertices()) {
      String id = "n" + ids.size();
      ids.put(vertex.key(), id);
      String label = "\"" + entities(label(vertex)) + "\"";
      text.append("  ")
          .append(id)
          .append(isIssue(vertex) ? "([" + label + "])" : "[" + label + "]")
          .append('\n');
    }
    for (Edge edge : graph.edges()) {
      text.append("  ")
          .append(ids.get(edge.from()))
          .append(" -->|")
          .append(Labels.word(edge.relation()))
          .append("| ")
          .append(ids.get(edge.to()))
          .append('\n');
    }
    return text.toString();
  }

  public static String dot(GraphReport graph) {
    var text = new StringBuilder("digraph linelore {\n  rankdir=LR;\n");
    for (Vertex vertex : graph.vertices()) {
      text.append("  ")
          .append(quoted(vertex.key()))
          .append(" [label=")
          .append(quoted(label(vertex).replace("&", "&amp;")));
      text.append(", shape=").append(isIssue(vertex) ? "ellipse" : "box");
      Labels.url(vertex.node())
          .filter(Browser::isWebPage)
          .ifPresent(url -> text.append(", URL=").append(quoted(url.toASCIIString())));
      text.append("];\n");
    }
    for (Edge edge : graph.edges()) {
      text.append("  ")
          .append(quoted(edge.from()))
          .append(" -> ")
          .append(quoted(edge.to()))
          .append(" [label=")
          .append(quoted(Labels.word(edge.relation())))
          .append("];\n");
    }
    return text.append("}\n").toString();
  }

  private static boolean isIssue(Vertex vertex) {
    return vertex.node().issue().isPresent();
  }

  private static String label(Vertex vertex) {
    return TerminalText.line(Labels.name(vertex) + " " + Labels.title(vertex.node())).strip();
  }

  private static String entities(String label) {
    var text = new StringBuilder();
    for (int i = 0; i < label.length(); i++) {
      char c = label.charAt(i);
      text.append("\"#&<>`%$\\*_".indexOf(c) < 0 ? Character.toString(c) : "#" + (int) c + ";");
    }
    return text.toString();
  }

  private static String quoted(String text) {
    return "\"" + TerminalText.line(text).replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }
}
