package dev.linelore.api;

import java.util.List;

/** What remains to be said once every file of a {@link BlameRequest} has been handed over. */
public interface BlameReport extends Report {
  /** Returns one node for each pull request that is the answer for some line, by rising number. */
  List<Node> pullRequests();

  /** The pull requests behind one file. */
  interface File {
    /** Returns its path from the root of the repository. */
    String path();

    /** Returns its lines in order, grouped by answer. An empty file has none. */
    List<Span> spans();
  }
}
