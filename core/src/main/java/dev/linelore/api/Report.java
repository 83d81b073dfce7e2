package dev.linelore.api;

import java.util.List;
import java.util.Set;

/** What every answer about a repository says beside the answer. */
public interface Report {
  /** Returns what limited the answer, each as a sentence with the cause and the way out. */
  List<String> warnings();

  /** Returns how much of the forge was available. */
  OperatingLevel operatingLevel();

  /** Returns the optional means that were in use. */
  Set<Feature> features();

  /** An optional means of finding an answer. */
  enum Feature {
    /** Cosmetic commits were looked through. */
    AST_DIFF,
    /** {@link Options#deep()} was set. */
    DEEP_TRACE,
    /** The repository has a commit-graph. */
    COMMIT_GRAPH,
    /** The forge can answer many commits in one request. */
    GRAPHQL
  }
}
