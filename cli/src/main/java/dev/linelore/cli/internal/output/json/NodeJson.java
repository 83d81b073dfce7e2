package dev.linelore.cli.internal.output.json;

import dev.linelore.api.Comment;
import dev.linelore.api.Issue;
import dev.linelore.api.Node;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Reasons;
import dev.linelore.api.Release;
import dev.linelore.api.ReviewThread;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;

/** The evidence and the reasons as JSON. */
public final class NodeJson {
  private NodeJson() {}

  public static JsonObject of(Node node) {
    var json = new JsonObject().put("type", node.type().name().toLowerCase(Locale.ROOT));
    node.commit().ifPresent(commit -> json.put("sha", commit.id()));
    json.put("trackingMethod", node.method().id()).put("confidence", node.confidence());
    if (node.unconfirmed()) {
      json.put("unconfirmed", true);
    }
    if (node.pullRequest().isPresent()) {
      json.putAll(pullRequest(node.pullRequest().get()))
          .put("prProject", node.otherProject())
          .put("role", node.role());
    } else if (node.issue().isPresent()) {
      json.putAll(issue(node.issue().get()));
    } else if (node.commit().isPresent()) {
      json.put("subject", node.commit().get().subject());
    }
    return json.put("patchId", node.patchId()).put("note", node.note());
  }

  static JsonObject reasons(Reasons reasons) {
    return new JsonObject()
        .put("description", reasons.description())
        .put("approvers", reasons.approvers())
        .putEach("threads", reasons.threads(), NodeJson::thread)
        .putEach(
            "messages",
            reasons.messages(),
            message ->
                new JsonObject().put("sha", message.commit().id()).put("body", message.body()))
        .put("reviewers", reasons.reviewers())
        .putEach(
            "references",
            reasons.references(),
            reference ->
                new JsonObject()
                    .put("text", reference.text())
                    .put("url", reference.url())
                    .put("closes", reference.closes()))
        .put("release", reasons.release().map(NodeJson::release))
        .putEach("followUps", reasons.followUps(), NodeJson::followUp);
  }

  private static JsonObject release(Release release) {
    return new JsonObject().put("tag", release.tag()).put("date", time(release.date()));
  }

  private static JsonObject followUp(Reasons.FollowUp later) {
    Optional<PullRequest> pull = later.answer().flatMap(Node::pullRequest);
    return new JsonObject()
        .put("sha", later.commit().id())
        .put("subject", later.commit().subject())
        .put("relation", later.relation())
        .put("prNumber", pull.map(PullRequest::number))
        .put("prUrl", pull.flatMap(PullRequest::url))
        .put("release", later.release().map(NodeJson::release));
  }

  private static JsonObject pullRequest(PullRequest pull) {
    return new JsonObject()
        .put("prNumber", pull.number())
        .put("prTitle", pull.title())
        .put("prUrl", pull.url())
        .put("prAuthor", pull.author())
        .put("prState", pull.state())
        .put("mergedAt", pull.mergedAt().map(NodeJson::time));
  }

  private static JsonObject issue(Issue issue) {
    return new JsonObject()
        .put("issueNumber", issue.number())
        .put("issueUrl", issue.url())
        .put("issueTitle", issue.title())
        .put("issueState", issue.state())
        .put("issueLabels", issue.labels());
  }

  private static JsonObject thread(ReviewThread thread) {
    return new JsonObject()
        .put("path", thread.path())
        .put("startLine", thread.startLine())
        .put("endLine", thread.endLine())
        .put("sha", thread.commit())
        .put("excerpt", thread.excerpt())
        .put("outdated", thread.outdated())
        .putEach("comments", thread.comments(), NodeJson::comment);
  }

  private static JsonObject comment(Comment comment) {
    return new JsonObject()
        .put("author", comment.author())
        .put("createdAt", comment.createdAt().map(NodeJson::time))
        .put("url", comment.url())
        .put("body", comment.body());
  }

  private static String time(Instant instant) {
    return instant.truncatedTo(ChronoUnit.SECONDS).toString();
  }
}
