package dev.linelore.bitbucket.internal;

import dev.linelore.api.Comment;
import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.spi.CommentThreads;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.Json;
import dev.linelore.spi.SourceLink;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A repository on Bitbucket Cloud, which abbreviates commits' ids and keeps no time of a merge. */
final class CloudForge implements Forge {
  private static final int STILL_INDEXING = 202;

  private final ForgeContext context;
  private final String project;
  private final String webRoot;
  private final String base;
  private final ForgeClient client;

  CloudForge(ForgeContext context, String webOrigin, ForgeClient client) {
    this.context = context;
    this.project = context.remote().path();
    this.webRoot = webOrigin + "/" + ForgeClient.segments(project);
    this.base = "repositories/" + ForgeClient.segments(project);
    this.client = client;
  }

  @Override
  public String project() {
    return project;
  }

  @Override
  public URI pullRequestUrl(int number) {
    return URI.create(webRoot + "/pull-requests/" + number);
  }

  /**
   * Reads {@code /src/REVISION/PATH#lines-10:20}. A branch with a slash is linked by its commit.
   */
  @Override
  public Optional<SourceLink> sourceLink(URI link) {
    Matcher file =
        Pattern.compile("(?i)" + Pattern.quote(webRoot) + "/(?:src|annotate)/([^/]+)/(.+)")
            .matcher(link.getScheme() + "://" + link.getAuthority() + link.getPath());
    if (!file.matches()) {
      return Optional.empty();
    }
    SourceLink whole = SourceLink.of(file.group(1), file.group(2));
    Matcher lines =
        Pattern.compile(".+?-(\\d{1,9})(?::(\\d{1,9}))?(?:,.*)?")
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
    return client.get(base).ifFound().map(found -> found.get("full_name").text().orElse(project));
  }

  /**
   * A 404 may mean that commits were never indexed. The items are abridged, so each is read whole.
   */
  @Override
  public Optional<List<PullRequest>> pullRequestsOf(CommitId commit) {
    ForgeClient.Reply first = client.get(base + "/commit/" + commit + "/pullrequests");
    if (first.status() == STILL_INDEXING || first.ifFound().isEmpty()) {
      return Optional.empty();
    }
    Stream<Json> later =
        first.json().get("next").text().stream().flatMap(next -> list(next).stream());
    return States.ifAnyMerged(
        Stream.concat(first.json().get("values").items().stream(), later)
            .map(
                item ->
                    item.get("merge_commit").exists() && item.get("state").exists()
                        ? item
                        : client.get(pull(item.get("id").requireInt())).json())
            .map(pull -> read(pull, Optional.of(commit)))
            .toList());
  }

  @Override
  public Optional<PullRequest> pullRequest(int number) {
    return client.get(pull(number)).ifFound().map(pull -> read(pull, Optional.empty()));
  }

  @Override
  public List<String> approvers(int pullRequest) {
    return client.get(pull(pullRequest)).json().get("participants").items().stream()
        .filter(participant -> participant.get("approved").isTrue())
        .flatMap(participant -> nameOf(participant.get("user")).stream())
        .toList();
  }

  @Override
  public List<ReviewThread> reviewThreads(int pullRequest) {
    List<Json> comments = list(pull(pullRequest) + "/comments?pagelen=100");
    return CommentThreads.of(
            comments, comment -> comment.get("id"), comment -> comment.get("parent", "id"))
        .stream()
        .flatMap(thread -> thread(thread).stream())
        .toList();
  }

  /** A comment on a removed line has only {@code from}, and one on a whole file has neither. */
  private static Optional<ReviewThread> thread(List<Json> thread) {
    Json inline = thread.get(0).get("inline");
    String side = inline.get("to").exists() ? "to" : "from";
    List<Comment> comments =
        thread.stream()
            .filter(comment -> !comment.get("deleted").isTrue() && !comment.get("pending").isTrue())
            .map(CloudForge::comment)
            .toList();
    return inline
        .get(side)
        .number()
        .filter(line -> !comments.isEmpty())
        .map(
            line ->
                ReviewThread.on(
                        inline.get("path").text().orElse(""),
                        inline.get("start_" + side).number().orElse(line).intValue(),
                        line.intValue())
                    .outdated(inline.get("outdated").isTrue())
                    .comments(comments)
                    .build());
  }

  private static Comment comment(Json json) {
    return Comment.saying(json.get("content", "raw").text().orElse(""))
        .author(nameOf(json.get("user")).orElse(null))
        .createdAt(json.get("created_on").time().orElse(null))
        .url(json.get("links", "html", "href").url().orElse(null))
        .build();
  }

  private PullRequest read(Json json, Optional<CommitId> askedAbout) {
    Function<Json, Optional<CommitId>> commit =
        hash ->
            hash.text()
                .flatMap(
                    digits ->
                        askedAbout
                            .filter(id -> !digits.isEmpty() && id.toString().startsWith(digits))
                            .or(() -> context.commit(digits)));
    return PullRequest.numbered(json.get("id").requireInt())
        .project(json.get("destination", "repository", "full_name").text().orElse(null))
        .title(json.get("title").text().orElse(null))
        .description(
            json.get("summary", "raw").text().or(json.get("description")::text).orElse(null))
        .author(nameOf(json.get("author")).orElse(null))
        .url(json.get("links", "html", "href").url().orElse(null))
        .state(States.of(json))
        .createdAt(json.get("created_on").time().orElse(null))
        .baseBranch(json.get("destination", "branch", "name").text().orElse(null))
        .head(commit.apply(json.get("source", "commit", "hash")).orElse(null))
        .mergeCommit(commit.apply(json.get("merge_commit", "hash")).orElse(null))
        .build();
  }

  private static Optional<String> nameOf(Json account) {
    return account.get("nickname").text().or(account.get("display_name")::text);
  }

  private List<Json> list(String path) {
    return client.getPages(
        path, body -> body.get("values"), (page, pages, items) -> page.body().get("next").text());
  }

  private String pull(int number) {
    return base + "/pullrequests/" + number;
  }
}
