package dev.linelore.azure.internal;

import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.Json;
import dev.linelore.spi.ProposedCommit;
import dev.linelore.spi.SourceLink;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A repository on Azure DevOps. */
final class AzureForge implements Forge {
  /** The newest version that Azure DevOps Server 2022.1 has too. */
  private static final String VERSION = "?api-version=7.1";

  private static final int BATCH = 10;

  private final AzureAddress address;
  private final ForgeClient client;

  AzureForge(AzureAddress address, ForgeClient client) {
    this.address = address;
    this.client = client;
  }

  @Override
  public String project() {
    return address.project() + "/" + address.repository();
  }

  @Override
  public URI pullRequestUrl(int number) {
    return URI.create(address.page() + "/pullrequest/" + number);
  }

  /** Work items are numbered across the whole organisation. */
  @Override
  public Optional<URI> issueUrl(String project, int number) {
    return Optional.of(
            URI.create(
                address.apiRoot()
                    + "/"
                    + ForgeClient.segments(address.collection() + "/" + address.project())
                    + "/_workitems/edit/"
                    + number))
        .filter(url -> project.equals(project()));
  }

  /** Reads {@code ?path=/PATH&version=GCCOMMIT&line=10&lineEnd=21&lineEndColumn=1}. */
  @Override
  public Optional<SourceLink> sourceLink(URI link) {
    var query = new HashMap<String, String>();
    for (String parameter : Objects.requireNonNullElse(link.getRawQuery(), "").split("&", -1)) {
      query.put(
          parameter.replaceFirst("=.*", ""),
          AzureAddress.decoded(
              parameter.substring(parameter.indexOf('=') + 1).replace("+", "%20")));
    }
    String path = query.get("path");
    if (path == null || !address.isPage(link)) {
      return Optional.empty();
    }
    SourceLink whole =
        SourceLink.of(
            query.getOrDefault("version", "HEAD").replaceFirst("^G[BCT]", ""),
            path.replaceFirst("^/", ""));
    String first = query.getOrDefault("line", "");
    String last = query.getOrDefault("lineEnd", first);
    if (!first.matches("\\d{1,9}") || !last.matches("\\d{1,9}")) {
      return Optional.of(whole);
    }
    // A selection of whole lines ends at the start of the next.
    int end = Integer.parseInt(last) - ("1".equals(query.get("lineEndColumn")) ? 1 : 0);
    return Optional.of(
        whole.withLines(Integer.parseInt(first), Math.max(Integer.parseInt(first), end)));
  }

  @Override
  public Optional<String> currentProject() {
    return client
        .get(address.api() + VERSION)
        .ifFound()
        .map(found -> AzureJson.projectOf(found).orElse(project()));
  }

  @Override
  public Optional<List<PullRequest>> pullRequestsOf(CommitId commit) {
    return Optional.ofNullable(pullRequestsOfAll(List.of(commit)).get(commit));
  }

  @Override
  public int batchSize() {
    return BATCH;
  }

  /** An unknown commit looks like one without a pull request, so neither gets a list. */
  @Override
  public Map<CommitId, List<PullRequest>> pullRequestsOfAll(List<CommitId> commits) {
    List<String> ids = commits.stream().map(CommitId::toString).toList();
    Json reply =
        client
            .post(
                address.api() + "/pullrequestquery" + VERSION,
                Map.of(
                    "queries",
                    List.of(
                        Map.of("type", "lastMergeCommit", "items", ids),
                        Map.of("type", "commit", "items", ids))))
            .json();
    var lists = new HashMap<CommitId, List<PullRequest>>();
    for (CommitId commit : commits) {
      List<PullRequest> completed =
          reply.get("results").items().stream()
              .flatMap(result -> result.get(commit.toString()).items().stream())
              .filter(pull -> pull.get("status").is("completed"))
              .map(pull -> AzureJson.pullRequest(pull).build())
              .distinct()
              .toList();
      if (!completed.isEmpty()) {
        lists.put(commit, completed);
      }
    }
    return lists;
  }

  @Override
  public boolean findsOnlyLastCommits() {
    return true;
  }

  @Override
  public List<ProposedCommit> commitsOf(int pullRequest) {
    return list(pullRequest, "/commits").stream()
        .flatMap(commit -> AzureJson.commit(commit).stream())
        .toList();
  }

  /** Only this reply has the whole description; lists cut it at 400 characters. */
  @Override
  public Optional<PullRequest> pullRequest(int number) {
    return client
        .get(pull(number) + VERSION)
        .ifFound()
        .map(
            pull ->
                AzureJson.pullRequest(pull)
                    .description(pull.get("description").text().orElse(""))
                    .build());
  }

  /** Votes of 10 and 5 approve. A group only repeats its members' votes. */
  @Override
  public List<String> approvers(int pullRequest) {
    return client.get(pull(pullRequest) + VERSION).json().get("reviewers").items().stream()
        .filter(
            reviewer ->
                reviewer.get("vote").number().orElse(0L) >= 5
                    && !reviewer.get("isContainer").isTrue())
        .flatMap(reviewer -> reviewer.get("displayName").text().stream())
        .toList();
  }

  @Override
  public List<ReviewThread> reviewThreads(int pullRequest) {
    List<Json> threads =
        list(pullRequest, "/threads").stream().filter(AzureJson::isOnLines).toList();
    List<Json> iterations = threads.isEmpty() ? List.of() : list(pullRequest, "/iterations");
    return threads.stream()
        .map(thread -> AzureJson.thread(thread, iterations, pullRequestUrl(pullRequest)))
        .filter(thread -> !thread.comments().isEmpty())
        .toList();
  }

  private List<Json> list(int pullRequest, String name) {
    String path = pull(pullRequest) + name + VERSION;
    return client.getPages(
        path,
        body -> body.get("value"),
        (page, pages, items) ->
            page.header("X-MS-ContinuationToken")
                .map(token -> path + "&continuationToken=" + ForgeClient.segment(token)));
  }

  private String pull(int number) {
    return address.api() + "/pullRequests/" + number;
  }
}
