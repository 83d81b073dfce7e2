package dev.linelore.api;

import java.util.List;

/** Issues and pull requests that link to each other. */
public interface GraphReport extends Report {
  /** Returns them breadth first, beginning with the start. */
  List<Vertex> vertices();

  /** Returns the links, in the order found. */
  List<Edge> edges();

  /** An issue or pull request in the graph. */
  interface Vertex {
    /** Returns its name in edges: {@code pr:12}, {@code issue:7}, {@code issue:other/lib#3}. */
    String key();

    /** Returns the issue or pull request. */
    Node node();
  }

  /** A link between two vertices. */
  interface Edge {
    /** Returns the key of the vertex that it leads from. */
    String from();

    /** Returns the key of the vertex that it leads to. */
    String to();

    /** Returns what the first is to the second. */
    Relation relation();
  }

  /** The meaning of a link. */
  enum Relation {
    /** The pull request closes the issue. */
    CLOSES,
    /** The issue is mentioned or closed by the pull request. */
    REFERENCED_BY
  }
}
