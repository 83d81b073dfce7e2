package dev.linelore.it.workflows;

import static dev.linelore.testkit.TestRepository.code;

import dev.linelore.api.CommitId;
import dev.linelore.testkit.TestRepository;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Lands changes in the ways that real projects do, and remembers each commit's true pull request.
 */
final class Workflows {
  static final int NONE = 0;

  private static final Map<String, String> FORGE =
      Map.of("GIT_COMMITTER_NAME", "GitHub", "GIT_COMMITTER_EMAIL", "noreply@github.com");
  private static final Map<String, String> LEAD =
      Map.of("GIT_COMMITTER_NAME", "Lead", "GIT_COMMITTER_EMAIL", "lead@example.com");

  enum Kind {
    MERGE,
    SQUASH,
    REBASE,
    PUSH,
    PUSH_NAMING_AN_ISSUE,
    MERGE_BY_HAND_NAMING_AN_ISSUE,
    SECOND_ATTEMPT,
    BACKPORT_BY_A_BOT,
    BACKPORT_BY_REBASE,
    RELEASE_OF_A_REBASED_BRANCH
  }

  private final TestRepository repo;
  private final Map<CommitId, Integer> truth = new LinkedHashMap<>();
  private final Map<CommitId, Kind> kinds = new HashMap<>();
  private int number;

  Workflows(TestRepository repo) {
    this.repo = repo;
    repo.git("branch", "stable");
  }

  Map<CommitId, Integer> truth() {
    return truth;
  }

  Kind kindOf(CommitId commit) {
    return kinds.get(commit);
  }

  /** Numbers start at 9,000, as an upstream's do. What lands next starts again from 1. */
  void inherit() {
    for (int theirs = 9000; theirs < 9010; theirs++) {
      truth.put(repo.squashPr(theirs, change(theirs)), NONE);
    }
    repo.git("branch", "-f", "stable");
  }

  void land(Kind kind) {
    int own = ++number;
    switch (kind) {
      case MERGE -> merge(own, "Merge pull request #" + own + " from dev/topic");
      case SQUASH -> squash(own, own);
      case REBASE -> landed(pick(LEAD, propose(own, own)), own);
      case PUSH -> truth.put(repo.commit("Push", change(own)), NONE);
      case PUSH_NAMING_AN_ISSUE -> truth.put(repo.commit("Fix (#" + own + ")", change(own)), NONE);
      case MERGE_BY_HAND_NAMING_AN_ISSUE -> merge(++number, "Merge the fix (#" + own + ")");
      case SECOND_ATTEMPT -> {
        propose(own, own);
        squash(++number, own);
      }
      case BACKPORT_BY_A_BOT, BACKPORT_BY_REBASE -> backport(squash(own, own), kind);
      case RELEASE_OF_A_REBASED_BRANCH -> release(own);
    }
    truth.keySet().forEach(commit -> kinds.putIfAbsent(commit, kind));
  }

  void publish() {
    repo.git("update-ref", "refs/remotes/origin/main", "main");
    repo.git("update-ref", "refs/remotes/origin/stable", "stable");
    repo.git("symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/main");
  }

  private void merge(int pull, String subject) {
    CommitId head = propose(pull, pull);
    repo.merge(head.toString(), subject);
    landed(head, pull);
  }

  private CommitId squash(int pull, int change) {
    propose(pull, change);
    return landed(repo.squashPr(pull, change(change)), pull);
  }

  private void backport(CommitId original, Kind kind) {
    int change = number;
    int pull = ++number;
    repo.checkout("stable");
    CommitId head = repo.propose(pull, () -> pick(LEAD, original));
    landed(
        kind == Kind.BACKPORT_BY_A_BOT ? repo.squashPr(pull, change(change)) : pick(FORGE, head),
        pull);
    repo.checkout("main");
  }

  private void release(int inner) {
    repo.git("checkout", "-q", "--detach");
    propose(inner, inner);
    landed(repo.commit(LEAD, "Title of %1$d (#%1$d)".formatted(inner), change(inner)), inner);
    CommitId head = repo.commit("Raise the version", "VERSION", inner + "\n");
    int outer = ++number;
    repo.git("update-ref", "refs/pull/" + outer + "/head", "HEAD");
    repo.checkout("main");
    repo.merge(head.toString(), "Merge pull request #" + outer + " from acme/develop");
    landed(head, outer);
  }

  private CommitId propose(int pull, int change) {
    return repo.propose(pull, () -> repo.commit("Work on " + pull, change(change)));
  }

  private CommitId pick(Map<String, String> committer, CommitId commit) {
    repo.run(committer, new byte[0], "cherry-pick", commit.toString());
    return repo.head();
  }

  /** The forge of the tests reads its records from these settings. */
  private CommitId landed(CommitId commit, int pull) {
    truth.put(commit, pull);
    repo.git("config", "forge." + commit + ".number", Integer.toString(pull));
    return commit;
  }

  private static String[] change(int number) {
    return new String[] {"part" + number + ".py", code("part" + number)};
  }
}
