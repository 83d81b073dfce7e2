package dev.linelore.api;

import java.util.List;
import java.util.Optional;

/** What is known of the pull request behind a commit or some lines. */
public interface Attribution {
  /** Returns how the search ended. */
  Outcome outcome();

  /** Returns the evidence, from the line or commit back to its pull request. */
  List<Node> nodes();

  /** Returns why there is no pull request, if there is none. */
  Optional<String> explanation();

  /** Returns the one step that could find the pull request, if there is one. */
  Optional<String> hint();

  /** Returns the node of the pull request that is the answer. */
  default Optional<Node> answer() {
    return first(Node.Type.PULL_REQUEST);
  }

  /** Returns the pull request that is the answer. */
  default Optional<PullRequest> pullRequest() {
    return answer().flatMap(Node::pullRequest);
  }

  /** Returns the commit that wrote the lines, or that was asked about. */
  default Optional<Commit> origin() {
    return first(Node.Type.ORIGINAL_COMMIT).flatMap(Node::commit);
  }

  /** Returns the first release that has that commit, with {@link Options#releases()}. */
  default Optional<Release> release() {
    return first(Node.Type.ORIGINAL_COMMIT).flatMap(Node::release);
  }

  private Optional<Node> first(Node.Type type) {
    for (Node node : nodes()) {
      if (node.type() == type) {
        return Optional.of(node);
      }
    }
    return Optional.empty();
  }
}
