package dev.linelore.gitlab.internal;

import dev.linelore.api.CommitId;
import dev.linelore.api.Issue;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.Json;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A project on GitLab, by its REST API, which has no way to ask about many commits at once. */
final class GitLabForge implements Forge {
  private static final String FULL_PAGES = "?per_page=100";

  private final String project;
  private final String webRoot;
  private final ForgeClient client;
  private final GitLabJson replies;
  private @Nullable Json defaultBranch;

  GitLabForge(String project, String webRoot, ForgeClient client) {
    this.project = project;
    this.webRoot = webRoot;
    this.client = client;
    this.replies = new GitLabJson(webRoot);
  }

  @Override
  public String project() {
    return project;
  }

  @Override
  public URI pullRequestUrl(int number) {
    return URI.create(
        webRoot + "/" + ForgeClient.segments(project) + "/-/merge_requests/" + number);
  }

  @Override
  public Optional<URI> issueUrl(String owner, int number) {
    return Optional.of(
        URI.create(webRoot + "/" + ForgeClient.segments(owner) + "/-/issues/" + number));
  }

  @Override
  public Optional<String> currentProject() {
    return client
        .get(base(project))
        .ifFound()
        .map(found -> found.get("path_with_namespace").text().orElse(project));
  }

  /** Only its message tells a 404 for the commit from one for the project. */
  @Override
  public Optional<List<PullRequest>> pullRequestsOf(CommitId commit) {
    ForgeClient.Reply reply =
        client.getAll(
            base(project) + "/repository/commits/" + commit + "/merge_requests" + FULL_PAGES);
    if (reply.status() == 404 && reply.body().get("message").is("404 Commit Not Found")) {
      return Optional.empty();
    }
    return Optional.of(
        reply.json().items().stream()
            .filter(request -> !onlyDeploys(request))
            .map(request -> replies.mergeRequest(request, commit))
            .toList());
  }

  @Override
  public Optional<PullRequest> pullRequest(int number) {
    return client.get(mergeRequest(project, number)).ifFound().map(replies::mergeRequest);
  }

  @Override
  public int concurrency() {
    return client.authenticated() ? 5 : 2;
  }

  @Override
  public List<String> approvers(int pullRequest) {
    return client
        .get(mergeRequest(project, pullRequest) + "/approvals")
        .json()
        .get("approved_by")
        .items()
        .stream()
        .flatMap(approval -> approval.get("user", "username").text().stream())
        .toList();
  }

  @Override
  public List<ReviewThread> reviewThreads(int pullRequest) {
    List<Json> discussions =
        client
            .getAll(mergeRequest(project, pullRequest) + "/discussions" + FULL_PAGES)
            .json()
            .items()
            .stream()
            .filter(Discussions::isOnLines)
            .toList();
    if (discussions.isEmpty()) {
      return List.of();
    }
    var reader =
        new Discussions(
            pullRequestUrl(pullRequest), pullRequest(pullRequest).flatMap(PullRequest::head));
    return discussions.stream().map(reader::thread).toList();
  }

  @Override
  public Optional<Issue> issue(int number) {
    return client.get(base(project) + "/issues/" + number).ifFound().map(replies::issue);
  }

  /** An item without an {@code iid} belongs to an external tracker. */
  @Override
  public List<Issue> issuesClosedBy(PullRequest pullRequest) {
    return list(
            mergeRequest(pullRequest.project().orElse(project), pullRequest.number())
                + "/closes_issues")
        .stream()
        .filter(issue -> issue.get("iid").exists())
        .map(replies::issue)
        .toList();
  }

  /** Unlike {@code closed_by}, this list has the merge requests of other projects too. */
  @Override
  public List<PullRequest> pullRequestsReferencing(Issue issue) {
    return list(
            base(issue.project().orElse(project))
                + "/issues/"
                + issue.number()
                + "/related_merge_requests")
        .stream()
        .map(replies::mergeRequest)
        .toList();
  }

  /**
   * A fast-forward from the project's main branch to another, such as {@code production}, brought
   * none of its commits. It leaves no merge by which git's history could show that.
   */
  private boolean onlyDeploys(Json request) {
    return isFastForward(request)
        && request
            .get("source_project_id")
            .number()
            .equals(request.get("target_project_id").number())
        && request.get("source_branch").text().filter(this::isMainBranch).isPresent();
  }

  /** Where a push completed the request, GitLab records its own head as the merge. */
  private static boolean isFastForward(Json request) {
    return request.get("state").is("merged")
        && !request.get("squash_commit_sha").exists()
        && request.get("merge_commit_sha").text().map(request.get("sha")::is).orElse(true);
  }

  private synchronized boolean isMainBranch(String branch) {
    if (branch.equals("main") || branch.equals("master")) {
      return true;
    }
    if (defaultBranch == null) {
      // A job's token may not read the project, and that must not cost it the list.
      defaultBranch = client.get(base(project)).body().get("default_branch");
    }
    return defaultBranch.is(branch);
  }

  /** GitLab answers 404 to a caller who may not read a list, as a job's token may not. */
  private List<Json> list(String path) {
    return client.getAll(path + FULL_PAGES).json().items();
  }

  private static String mergeRequest(String home, int number) {
    return base(home) + "/merge_requests/" + number;
  }

  private static String base(String path) {
    return "projects/" + ForgeClient.segment(path);
  }
}
