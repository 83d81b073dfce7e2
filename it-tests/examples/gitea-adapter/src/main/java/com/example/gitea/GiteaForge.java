package com.example.gitea;

import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.Json;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** A repository on Gitea or Forgejo. */
final class GiteaForge implements Forge {
  private final ForgeClient client;
  private final String webOrigin;
  private final String project;
  private final String repository;

  GiteaForge(ForgeClient client, String webOrigin, String project) {
    this.client = client;
    this.webOrigin = webOrigin;
    this.project = project;
    this.repository = "repos/" + ForgeClient.segments(project);
  }

  @Override
  public String project() {
    return project;
  }

  @Override
  public URI pullRequestUrl(int number) {
    return URI.create(webOrigin + "/" + ForgeClient.segments(project) + "/pulls/" + number);
  }

  @Override
  public Optional<String> currentProject() {
    return client.get(repository).ifFound().flatMap(json -> json.get("full_name").text());
  }

  /** Gitea knows only the commit that a pull request was merged as, so a 404 is not "none". */
  @Override
  public Optional<List<PullRequest>> pullRequestsOf(CommitId commit) {
    return client
        .get(repository + "/commits/" + commit + "/pull")
        .ifFound()
        .map(json -> List.of(read(json)));
  }

  @Override
  public Optional<PullRequest> pullRequest(int number) {
    return client.get(repository + "/pulls/" + number).ifFound().map(GiteaForge::read);
  }

  /** Reviews come without a {@code Link} header, so pages are read until one adds nothing. */
  @Override
  public List<String> approvers(int pullRequest) {
    var reviews = new LinkedHashMap<Integer, Json>();
    for (int page = 1, known = -1; reviews.size() > known; page++) {
      known = reviews.size();
      client
          .get(repository + "/pulls/" + pullRequest + "/reviews?page=" + page)
          .json()
          .items()
          .forEach(review -> reviews.put(review.get("id").requireInt(), review));
    }
    return reviews.values().stream()
        .filter(review -> review.get("state").is("APPROVED") && !review.get("dismissed").isTrue())
        .flatMap(review -> review.get("user", "login").text().stream())
        .distinct()
        .toList();
  }

  /** It leaves out {@code head}, for which Gitea gives the branch's tip of today. */
  private static PullRequest read(Json json) {
    var unmerged = json.get("state").is("open") ? PullRequest.State.OPEN : PullRequest.State.CLOSED;
    return PullRequest.numbered(json.get("number").requireInt())
        .title(json.get("title").text().orElse(null))
        .description(json.get("body").text().orElse(null))
        .author(json.get("user", "login").text().orElse(null))
        .url(json.get("html_url").url().orElse(null))
        .state(json.get("merged").isTrue() ? PullRequest.State.MERGED : unmerged)
        .createdAt(json.get("created_at").time().orElse(null))
        .mergedAt(json.get("merged_at").time().orElse(null))
        .mergeCommit(json.get("merge_commit_sha").commit().orElse(null))
        .build();
  }
}
