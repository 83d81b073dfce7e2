package dev.linelore.cli.internal.output.view;

import dev.linelore.api.Commit;
import dev.linelore.api.GraphReport;
import dev.linelore.api.Issue;
import dev.linelore.api.Node;
import dev.linelore.api.PullRequest;
import java.net.URI;
import java.util.Locale;
import java.util.Optional;

/** The names by which people know nodes. */
public final class Labels {
  /** The one word by which every view marks an answer that deserves doubt. */
  public static final String UNCONFIRMED = "unconfirmed";

  private Labels() {}

  /** Returns the name of a pull request, an issue or a commit, such as {@code ours/shop#12}. */
  public static String name(Node node) {
    if (node.pullRequest().isPresent()) {
      return node.otherProject().orElse("") + node.pullRequest().get().citation();
    }
    return node.issue().isPresent()
        ? "#" + node.issue().get().number()
        : node.commit().map(commit -> commit.id().abbreviated()).orElse("");
  }

  /** Returns a vertex's name, with its project if that is another. */
  static String name(GraphReport.Vertex vertex) {
    String key = vertex.key();
    int sign = key.lastIndexOf('#');
    return (sign < 0 ? "" : key.substring(key.indexOf(':') + 1, sign)) + name(vertex.node());
  }

  public static String title(Node node) {
    if (node.pullRequest().isPresent()) {
      return node.pullRequest().get().title().orElse("");
    }
    return node.issue().isPresent()
        ? node.issue().get().title().orElse("")
        : node.commit().map(Commit::subject).orElse("");
  }

  static Optional<URI> url(Node node) {
    return node.pullRequest().flatMap(PullRequest::url).or(() -> node.issue().flatMap(Issue::url));
  }

  /** Returns what a pull request or an issue is and its state, such as "closed issue". */
  static String description(Node node) {
    if (node.issue().isPresent()) {
      Issue issue = node.issue().get();
      return issue.state().map(state -> word(state) + " ").orElse("")
          + "issue"
          + (issue.labels().isEmpty() ? "" : ": " + String.join(", ", issue.labels()));
    }
    return node.pullRequest().flatMap(PullRequest::state).map(state -> word(state) + " ").orElse("")
        + "pull request";
  }

  /** Returns a constant's name in lower-case words. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
