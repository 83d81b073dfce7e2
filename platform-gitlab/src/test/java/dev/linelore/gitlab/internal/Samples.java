package dev.linelore.gitlab.internal;

import dev.linelore.api.CommitId;

/** GitLab's replies, cut to the fields that we read. {@link SamplesTest} checks each. */
final class Samples {
  static final CommitId HEAD = CommitId.of("a".repeat(40));
  static final CommitId EARLIER = CommitId.of("b".repeat(40));
  static final CommitId BASE = CommitId.of("c".repeat(40));
  static final CommitId SQUASH = CommitId.of("d".repeat(40));
  static final String PROJECT = "{\"path_with_namespace\": \"acme/shop\"}";
  static final String APPROVALS = "{\"approved_by\": [{\"user\": {\"username\": \"ann\"}}]}";
  static final String EXTERNAL_ISSUE = "{\"id\": \"SHOP-1\", \"title\": \"In another tracker\"}";

  static final String ISSUE =
      """
      {"id": 9003, "iid": 3, "title": "Slow", "state": "opened", "labels": ["bug"],
       "web_url": "https://forge.example/other/sub/lib/-/issues/3"}
      """;

  static final String DISCUSSIONS =
      """
      [{"id": "1", "notes": [{"id": 1, "body": "Looks fine", "system": false}]},
       {"id": "2", "notes": [
         {"id": 2, "type": "DiffNote", "body": "Why three?", "author": {"username": "ann"}, "created_at": "2024-03-01T09:00:00.000Z",
          "position": {"head_sha": "%1$s", "new_path": "a.py", "new_line": 5,
            "line_range": {"start": {"new_line": 3}, "end": {"new_line": 5}}}},
         {"id": 3, "body": "changed this line in version 2", "system": true},
         {"id": 4, "body": "The limit", "author": {"username": "dev"}}]},
       {"id": "3", "notes": [{"id": 5, "body": "Back off", "position": {"head_sha": "%2$s", "new_path": "a.py", "new_line": 9}}]},
       {"id": "4", "notes": [{"id": 6, "body": "Was this unused?",
         "position": {"base_sha": "%3$s", "head_sha": "%1$s", "old_path": "old.py", "new_path": "a.py", "old_line": 31, "new_line": null}}]},
       {"id": "5", "notes": [{"id": 7, "body": "Too blue", "position": {"position_type": "image", "new_path": "a.png"}}]}]
      """
          .formatted(HEAD, EARLIER, BASE);

  private Samples() {}

  /** Returns a request into project 1 that was merged without a commit of its own. */
  static String fastForward(int sourceProject, String sourceBranch) {
    return """
        {"iid": 8, "state": "merged", "source_project_id": %d, "source_branch": "%s",
         "target_project_id": 1, "target_branch": "production", "merge_commit_sha": null}
        """
        .formatted(sourceProject, sourceBranch);
  }

  static String mergeRequest(int number, CommitId merge) {
    return """
        {"id": 9007, "iid": %1$d, "title": "Add the cart", "description": null, "state": "merged", "author": {"username": "dev"},
         "web_url": "https://forge.example/acme/shop/-/merge_requests/%1$d", "references": {"full": "acme/shop!%1$d"},
         "merged_at": "2024-03-01T10:30:00.000Z", "target_branch": "main", "sha": "%3$s",
         "merge_commit_sha": "%2$s", "squash_commit_sha": "%4$s"}
        """
        .formatted(number, merge, HEAD, SQUASH);
  }
}
