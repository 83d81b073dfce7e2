package dev.linelore.gitea.internal;

import dev.linelore.api.Comment;
import dev.linelore.api.CommitId;
import dev.linelore.api.Issue;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.spi.ClosingKeywords;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.Json;
import dev.linelore.spi.ProposedCommit;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;

/** A repository on Gitea or Forgejo, whose API has no way to ask about many commits at once. */
final class GiteaForge implements Forge {
  /** What a server gives by default. It may allow less, which its count of all items then shows. */
  private static final int PAGE = 30;

  private final String project;
  private final String webRoot;
  private final ForgeClient client;

  GiteaForge(String project, String webRoot, ForgeClient client) {
    this.project = project;
    this.webRoot = webRoot;
    this.client = client;
  }

  @Override
  public String project() {
    return project;
  }

  @Override
  public URI pullRequestUrl(int number) {
    return URI.create(webRoot + "/" + ForgeClient.segments(project) + "/pulls/" + number);
  }

  @Override
  public Optional<URI> issueUrl(String home, int number) {
    return Optional.of(
        URI.create(webRoot + "/" + ForgeClient.segments(home) + "/issues/" + number));
  }

  @Override
  public Optional<String> currentProject() {
    return client
        .get(repository(project))
        .ifFound()
        .map(found -> found.get("full_name").text().orElse(project));
  }

  /** A direct push, a rebase's earlier commit and an unknown commit all get the same 404. */
  @Override
  public Optional<List<PullRequest>> pullRequestsOf(CommitId commit) {
    return client
        .get(repository(project) + "/commits/" + commit + "/pull")
        .ifFound()
        .map(found -> List.of(GiteaJson.pullRequest(found)));
  }

  @Override
  public boolean findsOnlyLastCommits() {
    return true;
  }

  @Override
  public List<ProposedCommit> commitsOf(int pullRequest) {
    return list(pull(pullRequest) + "/commits", "&verification=false&files=false").stream()
        .flatMap(commit -> GiteaJson.commit(commit).stream())
        .toList();
  }

  @Override
  public Optional<PullRequest> pullRequest(int number) {
    return client.get(pull(number)).ifFound().map(GiteaJson::pullRequest);
  }

  @Override
  public int concurrency() {
    return 2;
  }

  /** A reviewer's last verdict stands; a mere comment is none. */
  @Override
  public List<String> approvers(int pullRequest) {
    var approvers = new LinkedHashSet<String>();
    for (Json review : list(pull(pullRequest) + "/reviews", "")) {
      Optional<String> reviewer = review.get("user", "login").text();
      if (review.get("state").is("APPROVED") && !review.get("dismissed").isTrue()) {
        reviewer.ifPresent(approvers::add);
      } else if (review.get("state").is("REQUEST_CHANGES")) {
        reviewer.ifPresent(approvers::remove);
      }
    }
    return List.copyOf(approvers);
  }

  /**
   * Comments name no parent. Those on one line of one file are a thread, as the page shows them.
   */
  @Override
  public List<ReviewThread> reviewThreads(int pullRequest) {
    var places = new LinkedHashMap<String, ReviewThread.Builder>();
    var comments = new HashMap<String, List<Comment>>();
    for (Json review : list(pull(pullRequest) + "/reviews", "")) {
      if (!review.get("state").is("PENDING")
          && review.get("comments_count").number().orElse(1L) > 0) {
        for (Json comment :
            client
                .get(pull(pullRequest) + "/reviews/" + review.get("id").requireInt() + "/comments")
                .json()
                .items()) {
          String place =
              List.of(
                      comment.get("path").text(),
                      comment.get("position").number(),
                      comment.get("original_position").number())
                  .toString();
          places.putIfAbsent(place, GiteaJson.place(comment, review));
          comments
              .computeIfAbsent(place, first -> new ArrayList<>())
              .add(GiteaJson.comment(comment));
        }
      }
    }
    return places.entrySet().stream()
        .map(
            place ->
                place.getValue().comments(comments.getOrDefault(place.getKey(), List.of())).build())
        .toList();
  }

  @Override
  public Optional<Issue> issue(int number) {
    return issue(project, number);
  }

  /** The API does not list closed issues, so the description is read as the forge reads it. */
  @Override
  public List<Issue> issuesClosedBy(PullRequest pullRequest) {
    return ClosingKeywords.in(
            pullRequest.description().orElse(""), pullRequest.project().orElse(project), webRoot)
        .stream()
        .flatMap(named -> issue(named.project().orElseThrow(), named.number()).stream())
        .toList();
  }

  @Override
  public List<PullRequest> pullRequestsReferencing(Issue issue) {
    return list(
            repository(issue.project().orElse(project)) + "/issues/" + issue.number() + "/timeline",
            "")
        .stream()
        .map(event -> event.get("ref_issue"))
        .filter(source -> source.get("pull_request").exists())
        .map(GiteaJson::pullRequestOfIssue)
        .distinct()
        .toList();
  }

  /** Pull requests are issues too, at this address. */
  private Optional<Issue> issue(String home, int number) {
    return client
        .get(repository(home) + "/issues/" + number)
        .ifFound()
        .filter(found -> !found.get("pull_request").exists())
        .map(GiteaJson::issue);
  }

  /** Some lists have no {@code Link} header, and a timeline counts only the page at hand. */
  private List<Json> list(String path, String parameters) {
    String query = path + "?limit=" + PAGE + parameters + "&page=";
    return client.getPages(
        query + 1,
        body -> body,
        (page, pages, items) -> {
          boolean counted =
              page.header("X-Total-Count")
                  .filter(total -> total.matches("\\d{1,9}") && Integer.parseInt(total) > items)
                  .isPresent();
          return counted || page.body().items().size() == PAGE
              ? Optional.of(query + (pages + 1))
              : Optional.empty();
        });
  }

  private String pull(int number) {
    return repository(project) + "/pulls/" + number;
  }

  private static String repository(String path) {
    return "repos/" + ForgeClient.segments(path);
  }
}
