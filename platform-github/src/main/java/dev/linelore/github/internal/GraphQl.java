package dev.linelore.github.internal;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.Issue;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.PullRequest;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The queries of GitHub's GraphQL API, which needs a token. Where it times out the batches shrink,
 * and where it fails otherwise they shrink to one, which leaves the work to REST.
 */
final class GraphQl {
  private static final int LARGEST_BATCH = 100;
  private static final int SHRINK_FACTOR = 5;

  private static final String PULL_REQUEST =
      "fragment P on PullRequest{number title url state createdAt mergedAt baseRefName"
          + " headRefOid author{__typename login} mergeCommit{oid} repository{nameWithOwner}}";
  private static final String COMMIT =
      "fragment C on Commit{associatedPullRequests(first:10){pageInfo{hasNextPage} nodes{...P}}}";
  private static final String CLOSED_ISSUES =
      "closingIssuesReferences(first:100){nodes{number title url state"
          + " repository{nameWithOwner} labels(first:100){nodes{name}}}}";
  private static final String CLOSERS =
      "closedByPullRequestsReferences(first:100,includeClosedPrs:true){nodes{...P}}";

  private final ForgeClient client;
  private final String path;
  private final Consumer<String> warnings;
  private volatile int batchSize = LARGEST_BATCH;

  GraphQl(ForgeClient client, String path, Consumer<String> warnings) {
    this.warnings = warnings;
    this.client = client;
    this.path = path;
  }

  int batchSize() {
    return client.authenticated() ? batchSize : 1;
  }

  /** Takes the rare list that is longer than its page, or has a gap, from the other source. */
  Map<CommitId, List<PullRequest>> pullRequestsOf(
      String project,
      List<CommitId> commits,
      Function<CommitId, Optional<List<PullRequest>>> wholeList) {
    String fields =
        commits.stream()
            .map(id -> "c" + id + ":object(oid:\"" + id + "\"){...C}")
            .collect(Collectors.joining(" "));
    var lists = new HashMap<CommitId, List<PullRequest>>();
    query(project, fields, COMMIT + PULL_REQUEST)
        .ifPresent(
            repository -> {
              for (CommitId commit : commits) {
                Json page = repository.get("c" + commit, "associatedPullRequests");
                if (page.get("pageInfo", "hasNextPage").isTrue()
                    || !page.get("nodes").items().stream().allMatch(Json::exists)) {
                  wholeList.apply(commit).ifPresent(list -> lists.put(commit, list));
                } else if (page.exists()) {
                  lists.put(commit, nodes(page).map(GraphQl::pullRequest).toList());
                }
              }
            });
    return lists;
  }

  Map<Integer, Optional<PullRequest>> pullRequests(String project, List<Integer> numbers) {
    String fields =
        numbers.stream()
            .map(number -> "p" + number + ":pullRequest(number:" + number + "){...P body}")
            .collect(Collectors.joining(" "));
    var replies = new HashMap<Integer, Optional<PullRequest>>();
    query(project, fields, PULL_REQUEST)
        .ifPresent(
            repository -> {
              for (int number : numbers) {
                replies.put(
                    number,
                    Optional.of(repository.get("p" + number))
                        .filter(Json::exists)
                        .map(GraphQl::pullRequest));
              }
            });
    return replies;
  }

  /** Returns nothing if GraphQL cannot be used. */
  Optional<List<Issue>> issuesClosedBy(String project, int number) {
    return query(project, "pullRequest(number:" + number + "){" + CLOSED_ISSUES + "}", "")
        .map(
            repository ->
                nodes(repository.get("pullRequest", "closingIssuesReferences"))
                    .map(GraphQl::issue)
                    .toList());
  }

  List<PullRequest> pullRequestsClosing(String project, int number) {
    return query(project, "issue(number:" + number + "){" + CLOSERS + "}", PULL_REQUEST).stream()
        .flatMap(repository -> nodes(repository.get("issue", "closedByPullRequestsReferences")))
        .map(GraphQl::pullRequest)
        .toList();
  }

  /** Returns these fields of a repository, or else lowers the batch size. */
  private Optional<Json> query(String project, String fields, String fragments) {
    if (batchSize() == 1) {
      return Optional.empty();
    }
    int slash = project.indexOf('/');
    String query =
        "query($owner:String!,$name:String!){repository(owner:$owner,name:$name){"
            + fields
            + "}}"
            + fragments;
    Map<String, String> variables =
        Map.of(
            "owner",
            project.substring(0, Math.max(0, slash)),
            "name",
            project.substring(slash + 1));
    Optional<ForgeClient.Reply> reply = post(Map.of("query", query, "variables", variables));
    Optional<Json> repository = reply.flatMap(this::repositoryIn);
    if (repository.isEmpty()) {
      boolean tooLarge = reply.filter(GraphQl::wasTooLarge).isPresent();
      batchSize = tooLarge ? Math.max(1, batchSize / SHRINK_FACTOR) : 1;
    }
    return repository;
  }

  /**
   * Returns nothing if GraphQL's own limit is used up, which leaves that of REST. A secondary limit
   * is on both, and may come inside a success.
   */
  private Optional<ForgeClient.Reply> post(Map<String, ?> body) {
    ForgeClient.Reply reply;
    try {
      reply = client.post(path, body);
    } catch (LineLoreException e) {
      if (e.code() == ErrorCode.API_RATE_LIMITED
          && client.requestsLeft().equals(OptionalInt.of(0))) {
        return Optional.empty();
      }
      throw e;
    }
    if (reply.body().get("errors").items().stream()
        .flatMap(error -> error.get("message").text().stream())
        .anyMatch(message -> message.contains("secondary rate limit"))) {
      throw new LineLoreException(
          ErrorCode.API_RATE_LIMITED,
          "GitHub asks for a pause in requests",
          "try again in a minute");
    }
    return Optional.of(reply);
  }

  /**
   * Data beside any error but "not found" may have gaps, which must not be taken for answers. Only
   * a list of links can do without an item that is forbidden.
   */
  private Optional<Json> repositoryIn(ForgeClient.Reply reply) {
    List<Json> errors =
        reply.body().get("errors").items().stream()
            .filter(error -> !error.get("type").is("NOT_FOUND"))
            .toList();
    Json repository = reply.body().get("data", "repository");
    if (reply.status() != 200
        || !repository.exists()
        || !errors.stream().allMatch(GraphQl::hidesOneLink)) {
      return Optional.empty();
    }
    errors.forEach(
        error ->
            warnings.accept(
                "GitHub hides a linked issue or pull request: "
                    + error.get("message").text().orElse("it is forbidden")));
    return Optional.of(repository);
  }

  private static boolean hidesOneLink(Json error) {
    List<Json> path = error.get("path").items();
    return error.get("type").is("FORBIDDEN")
        && path.size() > 4
        && path.get(2).text().filter(field -> field.endsWith("References")).isPresent();
  }

  private static boolean wasTooLarge(ForgeClient.Reply reply) {
    return reply.status() == 502
        || reply.status() == 504
        || reply.body().get("errors").items().stream()
            .anyMatch(error -> error.get("type").is("RESOURCE_LIMITS_EXCEEDED"));
  }

  private static Stream<Json> nodes(Json connection) {
    return connection.get("nodes").items().stream().filter(Json::exists);
  }

  private static PullRequest pullRequest(Json json) {
    var unmerged = json.get("state").is("OPEN") ? PullRequest.State.OPEN : PullRequest.State.CLOSED;
    return PullRequest.numbered(json.get("number").requireInt())
        .project(json.get("repository", "nameWithOwner").text().orElse(null))
        .title(json.get("title").text().orElse(null))
        .url(json.get("url").url().orElse(null))
        .state(json.get("state").is("MERGED") ? PullRequest.State.MERGED : unmerged)
        .createdAt(json.get("createdAt").time().orElse(null))
        .mergedAt(json.get("mergedAt").time().orElse(null))
        // REST, unlike GraphQL, has this suffix on the name of a bot.
        .author(
            json.get("author", "login")
                .text()
                .map(name -> json.get("author", "__typename").is("Bot") ? name + "[bot]" : name)
                .orElse(null))
        .description(json.get("body").text().orElse(null))
        .baseBranch(json.get("baseRefName").text().orElse(null))
        .head(json.get("headRefOid").commit().orElse(null))
        .mergeCommit(json.get("mergeCommit", "oid").commit().orElse(null))
        .build();
  }

  private static Issue issue(Json json) {
    return Issue.numbered(json.get("number").requireInt())
        .project(json.get("repository", "nameWithOwner").text().orElse(null))
        .title(json.get("title").text().orElse(null))
        .url(json.get("url").url().orElse(null))
        .state(json.get("state").is("OPEN") ? Issue.State.OPEN : Issue.State.CLOSED)
        .labels(
            nodes(json.get("labels")).flatMap(label -> label.get("name").text().stream()).toList())
        .build();
  }
}
