package dev.linelore.internal.lookup;

import dev.linelore.api.Node;

/**
 * What tells one pull request from another.
 *
 * @param otherProject empty for the chosen remote's project, which sorts first
 */
public record PullRequestKey(String otherProject, int number)
    implements Comparable<PullRequestKey> {
  public static PullRequestKey of(Node node) {
    return new PullRequestKey(
        node.otherProject().orElse(""), node.pullRequest().orElseThrow().number());
  }

  @Override
  public int compareTo(PullRequestKey other) {
    int byProject = otherProject.compareTo(other.otherProject);
    return byProject != 0 ? byProject : Integer.compare(number, other.number);
  }

  @Override
  public String toString() {
    return otherProject + "#" + number;
  }
}
