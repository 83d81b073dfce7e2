package dev.linelore.internal.lookup;

import dev.linelore.api.Attribution;
import dev.linelore.api.Node;
import dev.linelore.api.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the chain made of one commit. Its nodes begin after that commit. */
public record Resolution(
    Outcome outcome, List<Node> nodes, Optional<String> explanation, Optional<String> hint)
    implements Attribution {

  /** Returns this with the steps that led to its commit in front. */
  public Resolution after(List<Node> steps) {
    return withNodes(steps, nodes);
  }

  /** Returns whether the commit is of another project, which no remote names. */
  public boolean isInherited() {
    return hint.equals(Optional.of(LookupState.ADD_REMOTE));
  }

  /** Returns this with more nodes at the end. */
  public Resolution followedBy(List<Node> more) {
    return withNodes(nodes, more);
  }

  public Resolution withHint(Optional<String> nextStep) {
    return new Resolution(outcome, nodes, explanation, nextStep);
  }

  /** Returns this with its pull requests marked as those of another project. */
  Resolution inProject(String path) {
    var marked = new ArrayList<>(nodes);
    marked.replaceAll(
        node -> node.pullRequest().isEmpty() ? node : node.toBuilder().otherProject(path).build());
    return withNodes(marked, List.of());
  }

  private Resolution withNodes(List<Node> first, List<Node> second) {
    var all = new ArrayList<>(first);
    all.addAll(second);
    return new Resolution(outcome, List.copyOf(all), explanation, hint);
  }
}
