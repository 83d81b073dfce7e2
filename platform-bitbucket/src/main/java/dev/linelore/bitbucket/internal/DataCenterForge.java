package dev.linelore.bitbucket.internal;

import static java.util.stream.Collectors.joining;

import dev.linelore.api.Comment;
import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.Json;
import dev.linelore.spi.SourceLink;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A repository on Bitbucket Data Center. */
final class DataCenterForge implements Forge {
  private final String project;
  private final String base;
  private final String page;
  private final ForgeClient client;

  /** Takes {@code KEY/REPOSITORY}, where the key of a personal project is {@code ~USER}. */
  DataCenterForge(String project, String webRoot, ForgeClient client) {
    String key = project.substring(0, Math.max(0, project.indexOf('/')));
    String repository =
        "/repos/" + ForgeClient.segment(project.substring(project.indexOf('/') + 1));
    boolean personal = key.startsWith("~");
    String owner = ForgeClient.segment(personal ? key.substring(1) : key);
    this.project = project;
    this.base = "projects/" + (personal ? "~" : "") + owner + repository;
    this.page =
        webRoot
            + (personal ? "/users/" + owner : "/projects/" + owner.toUpperCase(Locale.ROOT))
            + repository;
    this.client = client;
  }

  @Override
  public String project() {
    return project;
  }

  @Override
  public URI pullRequestUrl(int number) {
    return URI.create(page + "/pull-requests/" + number);
  }

  /** Reads {@code /browse/PATH?at=REVISION#10-20}. */
  @Override
  public Optional<SourceLink> sourceLink(URI link) {
    Matcher file =
        Pattern.compile("(?i)" + Pattern.quote(page) + "/browse/(.+)")
            .matcher(link.getScheme() + "://" + link.getAuthority() + link.getPath());
    if (!file.matches()) {
      return Optional.empty();
    }
    Matcher at =
        Pattern.compile("(?:^|&)at=(?:refs/(?:heads|tags)/)?([^&]+)")
            .matcher(Objects.requireNonNullElse(link.getQuery(), ""));
    SourceLink whole = SourceLink.of(at.find() ? at.group(1) : "HEAD", file.group(1));
    Matcher lines =
        Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?(?:,.*)?")
            .matcher(Objects.requireNonNullElse(link.getFragment(), ""));
    return Optional.of(
        lines.matches()
            ? whole.withLines(
                Integer.parseInt(lines.group(1)),
                Integer.parseInt(lines.group(lines.group(2) == null ? 1 : 2)))
            : whole);
  }

  @Override
  public Optional<String> currentProject() {
    return client.get(base).ifFound().map(found -> projectOf(found).orElse(project));
  }

  /** Only its exception's name tells a 404 for the commit from one for the repository. */
  @Override
  public Optional<List<PullRequest>> pullRequestsOf(CommitId commit) {
    String path = base + "/commits/" + commit + "/pull-requests";
    ForgeClient.Reply first = client.get(path + "?limit=100");
    if (first.body().get("errors").items().stream()
        .anyMatch(
            error ->
                error.get("exceptionName").text().orElse("").endsWith("NoSuchCommitException"))) {
      return Optional.empty();
    }
    Stream<Json> later = nextPage(path, first).stream().flatMap(next -> list(path, next).stream());
    return States.ifAnyMerged(
        Stream.concat(first.json().get("values").items().stream(), later)
            .map(pull -> read(pull).build())
            .toList());
  }

  /** Some servers leave the merge out of a pull request, and have it only among its activities. */
  @Override
  public Optional<PullRequest> pullRequest(int number) {
    return client
        .get(pull(number))
        .ifFound()
        .map(
            pull -> {
              PullRequest.Builder found = read(pull);
              if (pull.get("state").is("MERGED")
                  && !pull.get("properties", "mergeCommit").exists()) {
                activities(number, "MERGED")
                    .forEach(
                        merge ->
                            found.mergeCommit(merge.get("commit", "id").commit().orElse(null)));
              }
              return found.build();
            });
  }

  @Override
  public List<String> approvers(int pullRequest) {
    Json pull = client.get(pull(pullRequest)).json();
    return Stream.of("reviewers", "participants")
        .flatMap(role -> pull.get(role).items().stream())
        .filter(person -> person.get("approved").isTrue())
        .flatMap(person -> person.get("user", "name").text().stream())
        .toList();
  }

  /**
   * The list of comments needs a path, so they are taken from the activities, which are newest
   * first.
   */
  @Override
  public List<ReviewThread> reviewThreads(int pullRequest) {
    var threads = new ArrayDeque<ReviewThread>();
    for (Json activity : activities(pullRequest, "COMMENTED")) {
      Json first = activity.get("comment");
      Json anchor =
          activity.get("commentAnchor").exists()
              ? activity.get("commentAnchor")
              : first.get("anchor");
      if (activity.get("commentAction").text().orElse("ADDED").equals("ADDED")
          && anchor.get("line").exists()) {
        int line = anchor.get("line").requireInt();
        String path =
            anchor
                .get("path")
                .text()
                .orElseGet(
                    () ->
                        anchor.get("path", "components").items().stream()
                            .flatMap(name -> name.text().stream())
                            .collect(joining("/")));
        threads.push(
            ReviewThread.on(
                    path,
                    anchor
                        .get("multilineMarker", "startLine")
                        .number()
                        .orElse((long) line)
                        .intValue(),
                    line)
                .commit(
                    anchor
                        .get(anchor.get("fileType").is("FROM") ? "fromHash" : "toHash")
                        .commit()
                        .orElse(null))
                .outdated(anchor.get("orphaned").isTrue())
                .comments(withReplies(first).map(comment -> comment(comment, pullRequest)).toList())
                .build());
      }
    }
    return List.copyOf(threads);
  }

  private static Stream<Json> withReplies(Json comment) {
    return Stream.concat(
        Stream.of(comment),
        comment.get("comments").items().stream().flatMap(DataCenterForge::withReplies));
  }

  private Comment comment(Json json, int pullRequest) {
    return Comment.saying(json.get("text").text().orElse(""))
        .author(json.get("author", "name").text().orElse(null))
        .createdAt(timeOf(json.get("createdDate")).orElse(null))
        .url(
            json.get("id")
                .number()
                .map(id -> URI.create(pullRequestUrl(pullRequest) + "/overview?commentId=" + id))
                .orElse(null))
        .build();
  }

  private static PullRequest.Builder read(Json json) {
    return PullRequest.numbered(json.get("id").requireInt())
        .project(projectOf(json.get("toRef", "repository")).orElse(null))
        .title(json.get("title").text().orElse(null))
        .description(json.get("description").text().orElse(""))
        .author(json.get("author", "user", "name").text().orElse(null))
        .state(States.of(json))
        .createdAt(timeOf(json.get("createdDate")).orElse(null))
        .mergedAt(
            timeOf(json.get("closedDate"))
                .filter(closed -> json.get("state").is("MERGED"))
                .orElse(null))
        .baseBranch(json.get("toRef", "displayId").text().orElse(null))
        .head(json.get("fromRef", "latestCommit").commit().orElse(null))
        .mergeCommit(json.get("properties", "mergeCommit", "id").commit().orElse(null));
  }

  private static Optional<String> projectOf(Json repository) {
    return repository
        .get("project", "key")
        .text()
        .flatMap(key -> repository.get("slug").text().map(slug -> key + "/" + slug));
  }

  private static Optional<Instant> timeOf(Json milliseconds) {
    return milliseconds.number().map(Instant::ofEpochMilli);
  }

  private List<Json> activities(int pullRequest, String action) {
    String path = pull(pullRequest) + "/activities";
    return list(path, path + "?limit=100").stream()
        .filter(activity -> activity.get("action").is(action))
        .toList();
  }

  private List<Json> list(String path, String firstPage) {
    return client.getPages(
        firstPage, body -> body.get("values"), (reply, pages, items) -> nextPage(path, reply));
  }

  private static Optional<String> nextPage(String path, ForgeClient.Reply reply) {
    return reply
        .body()
        .get("nextPageStart")
        .number()
        .filter(start -> !reply.body().get("isLastPage").isTrue())
        .map(start -> path + "?limit=100&start=" + start);
  }

  private String pull(int number) {
    return base + "/pull-requests/" + number;
  }
}
