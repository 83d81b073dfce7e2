package dev.linelore.api;

import com.google.auto.value.AutoValue;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A pull or merge request: its number, and as much more as is known. Its text is untrusted. */
@AutoValue
public abstract class PullRequest {
  PullRequest() {}

  /** Returns a builder for the pull request with this number, which on GitLab is the iid. */
  public static Builder numbered(int number) {
    return new AutoValue_PullRequest.Builder().number(number);
  }

  /** Returns the number that people cite. */
  public abstract int number();

  /** Returns the path of its project on the forge, such as {@code acme/shop}. */
  public abstract Optional<String> project();

  /** Returns the title. */
  public abstract Optional<String> title();

  /** Returns its web page. */
  public abstract Optional<URI> url();

  /** Returns its state, where the forge gave it. */
  public abstract Optional<State> state();

  /** Returns when it was opened, to the second, where the forge gave that. */
  public abstract Optional<Instant> createdAt();

  /** Returns when it was merged, where the forge gave that. */
  public abstract Optional<Instant> mergedAt();

  /** Returns its author's account name. */
  public abstract Optional<String> author();

  /** Returns its description. */
  public abstract Optional<String> description();

  /** Returns the branch that it targets. */
  public abstract Optional<String> baseBranch();

  /** Returns the last commit of its branch. */
  public abstract Optional<CommitId> head();

  /** Returns the merge or squash that landed it. */
  public abstract Optional<CommitId> mergeCommit();

  /**
   * Returns how its forge's users cite it: {@code #12}, or {@code !12} on GitLab and Azure DevOps,
   * where {@code #12} is an issue.
   */
  public final String citation() {
    String path = url().map(URI::toString).orElse("");
    return (path.contains("/merge_requests/") || path.contains("/pullrequest/") ? "!" : "#")
        + number();
  }

  /** Returns a builder that starts from these values. */
  public abstract Builder toBuilder();

  /** Where a pull request stands. */
  public enum State {
    /** Still under review. */
    OPEN,
    /** Closed without the forge merging it. */
    CLOSED,
    /** Merged. */
    MERGED
  }

  /** Builds a {@link PullRequest}. Null stands for a value that is not known. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    abstract Builder number(int number);

    /** Sets {@link PullRequest#project()}. */
    public abstract Builder project(@Nullable String project);

    /** Sets {@link PullRequest#title()}. */
    public abstract Builder title(@Nullable String title);

    /** Sets {@link PullRequest#url()}. */
    public abstract Builder url(@Nullable URI url);

    /** Sets {@link PullRequest#state()}. */
    public abstract Builder state(@Nullable State state);

    /** Sets {@link PullRequest#createdAt()}. */
    public abstract Builder createdAt(@Nullable Instant createdAt);

    /** Sets {@link PullRequest#mergedAt()}. */
    public abstract Builder mergedAt(@Nullable Instant mergedAt);

    /** Sets {@link PullRequest#author()}. */
    public abstract Builder author(@Nullable String author);

    /** Sets {@link PullRequest#description()}. */
    public abstract Builder description(@Nullable String description);

    /** Sets {@link PullRequest#baseBranch()}. */
    public abstract Builder baseBranch(@Nullable String baseBranch);

    /** Sets {@link PullRequest#head()}. */
    public abstract Builder head(@Nullable CommitId head);

    /** Sets {@link PullRequest#mergeCommit()}. */
    public abstract Builder mergeCommit(@Nullable CommitId mergeCommit);

    /** Returns the pull request. */
    public abstract PullRequest build();
  }
}
