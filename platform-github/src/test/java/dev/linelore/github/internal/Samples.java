package dev.linelore.github.internal;

import dev.linelore.api.CommitId;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** GitHub's replies, cut to the fields that we read. {@link PublishedSchemasTest} checks each. */
final class Samples {
  static final CommitId HEAD = commit(0xead);
  static final CommitId EARLIER = commit(0xea1);
  static final String REPOSITORY = "{\"full_name\": \"acme/shop\"}";
  static final String DESCRIPTION = "Fixes #3, and closes other/lib#4";

  static final String REVIEWS =
      Stream.of(
              "ann APPROVED",
              "bob APPROVED",
              "cy CHANGES_REQUESTED",
              "ann COMMENTED",
              "bob CHANGES_REQUESTED",
              "cy APPROVED",
              "di APPROVED",
              "di DISMISSED")
          .map(
              review ->
                  "{\"user\": {\"login\": \"%s\"}, \"state\": \"%s\"}"
                      .formatted((Object[]) review.split(" ", 2)))
          .collect(Collectors.joining(", ", "[{\"user\": null, \"state\": \"APPROVED\"}, ", "]"));

  static final String COMMENTS =
      """
      [{"id": 5000000001, "path": "a.py", "body": "Why three?", "user": {"login": "ann"}, "side": "RIGHT",
        "created_at": "2024-03-01T09:00:00Z", "html_url": "https://forge.example/acme/shop/pull/7#r1",
        "diff_hunk": "@@ -1,2 +1,3 @@\\n one\\n+two\\n-old\\n+three", "start_line": 4, "line": 5,
        "original_start_line": 2, "original_line": 3, "commit_id": "%1$s", "original_commit_id": "%2$s"},
       {"id": 5000000002, "path": "a.py", "body": "Back off", "side": "RIGHT", "start_line": null,
        "diff_hunk": "@@ -8 +8,2 @@\\n eight\\n+nine", "original_line": 9, "commit_id": "%1$s", "original_commit_id": "%2$s"},
       {"id": 5000000003, "in_reply_to_id": 5000000001, "path": "a.py", "body": "The limit", "user": {"login": "dev"}},
       {"id": 5000000004, "path": "a.py", "body": "Was this unused?", "side": "LEFT", "line": 31,
        "diff_hunk": "@@ -30,2 +40,1 @@\\n kept\\n-gone", "commit_id": "%1$s", "original_commit_id": "%2$s"},
       {"id": 5000000005, "path": "b.py", "body": "Rename the file", "subject_type": "file", "line": 1}]
      """
          .formatted(HEAD, EARLIER);

  static final String TIMELINE =
      """
      [{"event": "labeled", "label": {"name": "bug", "color": "ff0000"}},
       {"event": "cross-referenced", "source": {"issue": %s}},
       {"event": "cross-referenced", "source": {"issue": {"number": 7, "state": "closed",
         "repository": {"full_name": "acme/shop"}, "pull_request": {"merged_at": "2024-03-01T10:30:00Z"}}}},
       {"event": "cross-referenced", "source": {"issue": {"number": 7, "state": "open",
         "repository_url": "https://forge.example/api/v3/repos/other/lib", "pull_request": {"merged_at": null}}}}]
      """
          .formatted(issue("acme/shop", 5));

  static final String CLOSED_ISSUES =
      """
      "pullRequest": {"closingIssuesReferences": {"nodes": [null, {"number": 4, "title": "Slow", "state": "OPEN",
        "url": "https://forge.example/other/lib/issues/4", "repository": {"nameWithOwner": "other/lib"},
        "labels": {"nodes": [{"name": "bug"}]}}]}}
      """;

  static final String CLOSERS =
      "\"issue\": {\"closedByPullRequestsReferences\": {\"nodes\": [%s, %s]}}"
          .formatted(pullNode(6, HEAD), pullNode(7, HEAD));

  private Samples() {}

  static CommitId commit(int seed) {
    return CommitId.of("%040x".formatted(seed));
  }

  static String pull(int number, CommitId merge) {
    return """
        {"number": %1$d, "title": "Add the cart", "body": "%4$s", "state": "closed", "user": {"login": "dev"},
         "created_at": "2024-02-27T08:00:00Z",
         "html_url": "https://forge.example/acme/shop/pull/%1$d", "merged_at": "2024-03-01T10:30:00Z",
         "merge_commit_sha": "%2$s", "head": {"sha": "%3$s"},
         "base": {"ref": "main", "repo": {"full_name": "acme/shop", "default_branch": "main"}}}
        """
        .formatted(number, merge, HEAD, DESCRIPTION);
  }

  static String openPull(int number, CommitId trialMerge) {
    return pull(number, trialMerge)
        .replace("\"2024-03-01T10:30:00Z\"", "null")
        .replace("\"closed\"", "\"open\"");
  }

  static String issue(String project, int number) {
    return """
        {"number": %2$d, "title": "Slow", "state": "closed", "labels": ["old", {"name": "bug"}],
         "html_url": "https://forge.example/%1$s/issues/%2$d", "repository_url": "https://forge.example/api/v3/repos/%1$s"}
        """
        .formatted(project, number);
  }

  static String pullNode(int number, CommitId merge) {
    return """
        {"number": %1$d, "title": "Add the cart", "url": "https://forge.example/acme/shop/pull/%1$d", "state": "MERGED",
         "createdAt": "2024-02-27T08:00:00Z",
         "mergedAt": "2024-03-01T10:30:00Z", "baseRefName": "main", "headRefOid": "%3$s", "author": {"__typename": "User", "login": "dev"},
         "mergeCommit": {"oid": "%2$s"}, "repository": {"nameWithOwner": "acme/shop"}}
        """
        .formatted(number, merge, HEAD);
  }

  static String commitNode(String pulls, boolean more) {
    return "{\"associatedPullRequests\": {\"pageInfo\": {\"hasNextPage\": %s}, \"nodes\": [%s]}}"
        .formatted(more, pulls);
  }
}
