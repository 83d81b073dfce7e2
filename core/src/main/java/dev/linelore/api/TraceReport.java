package dev.linelore.api;

import java.util.List;
import java.util.Optional;

/** The pull requests behind some lines of a file. */
public interface TraceReport extends Report {
  /** Returns the file's path from the root of its repository. */
  String path();

  /** Returns the lines in order, grouped by answer. There is at least one span. */
  List<Span> spans();

  /** Returns the pull request of the first line. */
  default Optional<PullRequest> pullRequest() {
    return spans().get(0).pullRequest();
  }
}
