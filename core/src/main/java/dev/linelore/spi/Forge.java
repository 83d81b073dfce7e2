package dev.linelore.spi;

import dev.linelore.api.CommitId;
import dev.linelore.api.Issue;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One project on a forge.
 *
 * <p>A {@link PlatformAdapter} implements it by asking the forge, and lets the {@link
 * dev.linelore.api.LineLoreException}s of its {@link ForgeClient} pass; linelore does the caching
 * and the warning. An empty result must mean that the forge said so. What an adapter does not
 * implement is simply not shown.
 */
public interface Forge {
  /** Returns the project's path, such as {@code acme/shop}, without asking the forge. */
  String project();

  /** Returns the web page of a pull request, without asking the forge. */
  URI pullRequestUrl(int number);

  /** Returns the web page of an issue in some project of this forge, without asking the forge. */
  default Optional<URI> issueUrl(String project, int number) {
    return Optional.empty();
  }

  /**
   * Reads a link to a file of this very project, without asking the forge. Links in the forms of
   * GitHub, GitLab and Gitea are read without it.
   */
  default Optional<SourceLink> sourceLink(URI link) {
    return Optional.empty();
  }

  /** Asks for the project's path, which a rename changes; nothing if the project is not shown. */
  Optional<String> currentProject();

  /** Returns whether a path names this project, asking the forge only if it looks otherwise. */
  default boolean isProject(String path) {
    return path.equalsIgnoreCase(project())
        || currentProject().filter(path::equalsIgnoreCase).isPresent();
  }

  /**
   * Asks for the pull requests that hold or landed a commit, in any state. An empty list says that
   * there is none, and so refutes claims. Nothing says that the forge cannot tell, as for a commit
   * that was never pushed.
   */
  Optional<List<PullRequest>> pullRequestsOf(CommitId commit);

  /** Asks for a pull request with its description; nothing if there is no such one. */
  Optional<PullRequest> pullRequest(int number);

  /**
   * Returns the most that linelore passes to {@link #pullRequestsOfAll} or {@link #pullRequests}.
   * If it falls during such a call, what that call left out is asked for again.
   */
  default int batchSize() {
    return 1;
  }

  /** Returns how many calls may run at once, where the forge takes no batches. */
  default int concurrency() {
    return 1;
  }

  /** As {@link #pullRequestsOf}, for many commits. Those without a list are left out. */
  default Map<CommitId, List<PullRequest>> pullRequestsOfAll(List<CommitId> commits) {
    var lists = new HashMap<CommitId, List<PullRequest>>();
    for (CommitId commit : commits) {
      pullRequestsOf(commit).ifPresent(list -> lists.put(commit, list));
    }
    return lists;
  }

  /** As {@link #pullRequest}, for many numbers. Those that got no reply are left out. */
  default Map<Integer, Optional<PullRequest>> pullRequests(List<Integer> numbers) {
    var replies = new HashMap<Integer, Optional<PullRequest>>();
    for (int number : numbers) {
      replies.put(number, pullRequest(number));
    }
    return replies;
  }

  /**
   * Returns whether {@link #pullRequestsOf} finds only the last commit of a rebase or fast-forward.
   * linelore then looks for the earlier ones among {@link #commitsOf} that pull request.
   */
  default boolean findsOnlyLastCommits() {
    return false;
  }

  /** Asks for the commits of a pull request, in any order. */
  default List<ProposedCommit> commitsOf(int pullRequest) {
    return List.of();
  }

  /** Asks for the account names of those whose approval of a pull request stands. */
  default List<String> approvers(int pullRequest) {
    return List.of();
  }

  /** Asks for a pull request's review threads on lines, outdated ones too, oldest first. */
  default List<ReviewThread> reviewThreads(int pullRequest) {
    return List.of();
  }

  /** Asks for an issue; nothing if there is no such one. */
  default Optional<Issue> issue(int number) {
    return Optional.empty();
  }

  /**
   * Asks for the issues that a pull request closes. Either may be in another project. One of this
   * project comes with its description.
   */
  default List<Issue> issuesClosedBy(PullRequest pullRequest) {
    return List.of();
  }

  /** Asks for the pull requests that mention or close an issue, in whichever project. */
  default List<PullRequest> pullRequestsReferencing(Issue issue) {
    return List.of();
  }
}
