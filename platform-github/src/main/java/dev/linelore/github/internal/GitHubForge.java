package dev.linelore.github.internal;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.Issue;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.spi.ClosingKeywords;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.Json;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A repository on GitHub: by GraphQL where that saves requests or knows more, else by REST. */
final class GitHubForge implements Forge {
  private static final String FULL_PAGES = "?per_page=100";

  private final ForgeContext context;
  private final String project;
  private final String webOrigin;
  private final ForgeClient client;
  private final GraphQl graphQl;

  GitHubForge(ForgeContext context, String webOrigin, ForgeClient client, String graphQlPath) {
    this.context = context;
    this.project = context.remote().path();
    this.webOrigin = webOrigin;
    this.client = client;
    this.graphQl = new GraphQl(client, graphQlPath, context::warn);
  }

  @Override
  public String project() {
    return project;
  }

  @Override
  public URI pullRequestUrl(int number) {
    return URI.create(webOrigin + "/" + ForgeClient.segments(project) + "/pull/" + number);
  }

  @Override
  public Optional<URI> issueUrl(String owner, int number) {
    return Optional.of(
        URI.create(webOrigin + "/" + ForgeClient.segments(owner) + "/issues/" + number));
  }

  @Override
  public Optional<String> currentProject() {
    return client
        .get(repository(project))
        .ifFound()
        .map(found -> found.get("full_name").text().orElse(project));
  }

  /** An unknown commit gets 422 and an empty repository 409. Any other failure is thrown. */
  @Override
  public Optional<List<PullRequest>> pullRequestsOf(CommitId commit) {
    ForgeClient.Reply reply =
        client.getAll(repository(project) + "/commits/" + commit + "/pulls" + FULL_PAGES);
    Optional<Json> list =
        reply.status() == 409 || reply.status() == 422
            ? Optional.empty()
            : Optional.of(reply.json());
    return list.map(found -> found.items().stream().map(GitHubJson::pullRequest).toList());
  }

  @Override
  public Optional<PullRequest> pullRequest(int number) {
    return client.get(pull(project, number)).ifFound().map(GitHubJson::pullRequest);
  }

  @Override
  public int batchSize() {
    return graphQl.batchSize();
  }

  @Override
  public Map<CommitId, List<PullRequest>> pullRequestsOfAll(List<CommitId> commits) {
    return commits.size() == 1
        ? Forge.super.pullRequestsOfAll(commits)
        : graphQl.pullRequestsOf(project, commits, this::pullRequestsOf);
  }

  @Override
  public Map<Integer, Optional<PullRequest>> pullRequests(List<Integer> numbers) {
    return numbers.size() == 1
        ? Forge.super.pullRequests(numbers)
        : graphQl.pullRequests(project, numbers);
  }

  @Override
  public List<String> approvers(int pullRequest) {
    return Reviews.approvers(list(pull(project, pullRequest) + "/reviews"));
  }

  @Override
  public List<ReviewThread> reviewThreads(int pullRequest) {
    return Reviews.threads(list(pull(project, pullRequest) + "/comments"));
  }

  @Override
  public Optional<Issue> issue(int number) {
    return issue(project, number);
  }

  @Override
  public List<Issue> issuesClosedBy(PullRequest pullRequest) {
    String home = pullRequest.project().orElse(project);
    return graphQl
        .issuesClosedBy(home, pullRequest.number())
        .orElseGet(() -> issuesNamedBy(home, pullRequest.number()));
  }

  /** The timeline has the mentions; only GraphQL has the pull requests that were linked by hand. */
  @Override
  public List<PullRequest> pullRequestsReferencing(Issue issue) {
    String home = issue.project().orElse(project);
    var found = new ArrayList<>(graphQl.pullRequestsClosing(home, issue.number()));
    for (Json event : list(repository(home) + "/issues/" + issue.number() + "/timeline")) {
      Json source = event.get("source", "issue");
      if (event.get("event").is("cross-referenced") && source.get("pull_request").exists()) {
        PullRequest mention = GitHubJson.pullRequestOfIssue(source);
        if (found.stream()
            .noneMatch(
                known ->
                    known.number() == mention.number()
                        && known.project().equals(mention.project()))) {
          found.add(mention);
        }
      }
    }
    return found;
  }

  /** REST does not list closed issues, so the description is read as GitHub reads it. */
  private List<Issue> issuesNamedBy(String home, int number) {
    return Stream.of(client.get(pull(home, number)).json())
        .filter(
            pull ->
                pull.get("base", "repo", "default_branch")
                    .text()
                    .map(pull.get("base", "ref")::is)
                    .orElse(true))
        .flatMap(pull -> pull.get("body").text().stream())
        .flatMap(description -> ClosingKeywords.in(description, home, webOrigin).stream())
        .flatMap(named -> unlessHidden(named).stream())
        .toList();
  }

  /** An issue in an organisation with single sign-on must not cost the others. */
  private Optional<Issue> unlessHidden(Issue named) {
    try {
      return issue(named.project().orElseThrow(), named.number());
    } catch (LineLoreException e) {
      if (e.code() != ErrorCode.CLI_NOT_AUTHENTICATED) {
        throw e;
      }
      context.warn(
          named.project().orElseThrow()
              + "#"
              + named.number()
              + " is left out: "
              + e.getMessage()
              + "; "
              + e.hint());
      return Optional.empty();
    }
  }

  /** Pull requests are issues too, at this address. */
  private Optional<Issue> issue(String home, int number) {
    return client
        .get(repository(home) + "/issues/" + number)
        .ifFound()
        .filter(found -> !found.get("pull_request").exists())
        .map(found -> GitHubJson.issue(found, home));
  }

  /** Every issue and pull request has its lists, so a 404 hides one, and is no empty one. */
  private List<Json> list(String path) {
    return client.getAll(path + FULL_PAGES).json().items();
  }

  private static String pull(String home, int number) {
    return repository(home) + "/pulls/" + number;
  }

  private static String repository(String path) {
    return "repos/" + ForgeClient.segments(path);
  }
}
