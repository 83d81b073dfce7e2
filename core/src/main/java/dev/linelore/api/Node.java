package dev.linelore.api;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One step of the evidence that leads from a line to its pull request. */
@AutoValue
public abstract class Node {
  Node() {}

  /** Returns a builder for a node of exact confidence. */
  public static Builder builder(Type type, TrackingMethod method) {
    return new AutoValue_Node.Builder()
        .type(type)
        .method(method)
        .confidence(Confidence.EXACT)
        .unconfirmed(false);
  }

  /** Returns what the step is. */
  public abstract Type type();

  /** Returns how it was found. */
  public abstract TrackingMethod method();

  /** Returns how sure it is. */
  public abstract Confidence confidence();

  /**
   * Returns whether a pull request deserves doubt: a person may have typed its number, or it only
   * resembles the commit, and nothing has borne it out.
   */
  public abstract boolean unconfirmed();

  /** Returns its commit: for a pull request, the one that landed it. An issue has none. */
  public abstract Optional<Commit> commit();

  /** Returns the pull request of a {@link Type#PULL_REQUEST} node. */
  public abstract Optional<PullRequest> pullRequest();

  /**
   * Returns the path of its pull request's project, if that is not the chosen remote's. A fork's
   * history has pull requests of two projects, which may share a number.
   */
  public abstract Optional<String> otherProject();

  /** Returns the part that its pull request played. */
  public abstract Optional<Role> role();

  /** Returns the issue of an {@link Type#ISSUE} node. */
  public abstract Optional<Issue> issue();

  /** Returns a few words on the step, such as "formatting only" or "brought it into main". */
  public abstract Optional<String> note();

  /** Returns the patch-id by which a copy of the change was matched. */
  public abstract Optional<String> patchId();

  /** Returns the first release that has an original commit, with {@link Options#releases()}. */
  public abstract Optional<Release> release();

  /** Returns a builder that starts from these values. */
  public abstract Builder toBuilder();

  /** What a step is. */
  public enum Type {
    /** A commit that was looked through: it changed the line's form, or is on the ignore list. */
    COSMETIC_COMMIT,
    /** The commit that wrote the line. */
    ORIGINAL_COMMIT,
    /** The commit inside a squashed pull request that wrote the line. */
    BRANCH_COMMIT,
    /** A merge that introduced the commit. */
    MERGE_COMMIT,
    /** Another copy of the change. */
    REBASED_COMMIT,
    /** A pull request. */
    PULL_REQUEST,
    /** An issue linked to a pull request. */
    ISSUE
  }

  /** Builds a {@link Node}. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    abstract Builder type(Type type);

    /** Sets {@link Node#method()}. */
    public abstract Builder method(TrackingMethod method);

    /** Sets {@link Node#confidence()}. */
    public abstract Builder confidence(Confidence confidence);

    /** Sets {@link Node#unconfirmed()}. */
    public abstract Builder unconfirmed(boolean unconfirmed);

    /** Sets {@link Node#commit()}. */
    public abstract Builder commit(@Nullable Commit commit);

    /** Sets {@link Node#pullRequest()}. */
    public abstract Builder pullRequest(@Nullable PullRequest pullRequest);

    /** Sets {@link Node#otherProject()}. */
    public abstract Builder otherProject(@Nullable String path);

    /** Sets {@link Node#role()}. */
    public abstract Builder role(@Nullable Role role);

    /** Sets {@link Node#issue()}. */
    public abstract Builder issue(@Nullable Issue issue);

    /** Sets {@link Node#note()}. */
    public abstract Builder note(@Nullable String note);

    /** Sets {@link Node#patchId()}. */
    public abstract Builder patchId(@Nullable String patchId);

    /** Sets {@link Node#release()}. */
    public abstract Builder release(@Nullable Release release);

    /** Returns the node. */
    public abstract Node build();
  }
}
