package dev.linelore.api;

import java.net.URI;
import java.util.List;
import java.util.Optional;

/**
 * Why a change was made and accepted, and what became of it. The description, approvers and threads
 * come from the forge, and all else from git alone. Its text is other people's, and untrusted.
 */
public interface Reasons {
  /** Returns the pull request's description, without a template's comments and empty checklists. */
  Optional<String> description();

  /** Returns the account names of those whose approval stands. */
  List<String> approvers();

  /** Returns the review threads on the lines asked about; for a commit, all of them. */
  List<ReviewThread> threads();

  /**
   * Returns the bodies of the commits that wrote and landed the change, in that order, as far as
   * they add to its title, to its description and to each other.
   */
  default List<Message> messages() {
    return List.of();
  }

  /**
   * Returns the names in {@code Reviewed-by}, {@code Approved-by} and {@code Acked-by} trailers,
   * less those that are among the {@link #approvers()}.
   */
  default List<String> reviewers() {
    return List.of();
  }

  /** Returns what the messages and the description cite, in order, but not the pull request. */
  default List<Reference> references() {
    return List.of();
  }

  /** Returns the first release that has the change. */
  default Optional<Release> release() {
    return Optional.empty();
  }

  /**
   * Returns up to 20 later commits, on any branch, that name the change or its pull request. They
   * are in the order of {@link FollowUp.Relation}, and then oldest first.
   */
  default List<FollowUp> followUps() {
    return List.of();
  }

  /** What a commit's message says beyond its subject. */
  interface Message {
    /** Returns the commit. */
    Commit commit();

    /** Returns the text, without trailers. It is never blank. */
    String body();
  }

  /** An issue, a link, a CVE or an item of the tracker that {@code linelore.autolink} names. */
  interface Reference {
    /** Returns it as it was written, such as {@code #7}. */
    String text();

    /** Returns its web page, where that is known. */
    Optional<URI> url();

    /** Returns whether it follows a word such as "fixes" or "closes". */
    boolean closes();
  }

  /** A later commit that names the change. */
  interface FollowUp {
    /** Returns the later commit. */
    Commit commit();

    /** Returns what its message says that it does to the change. */
    Relation relation();

    /** Returns the node of the later commit's own pull request. */
    Optional<Node> answer();

    /** Returns the first release that has the later commit. */
    Optional<Release> release();

    /** What a later commit can do to a change, weightiest first. */
    enum Relation {
      /** It undoes the change. */
      REVERTS,
      /** It mends a fault that the change brought. */
      FIXES,
      /** It copies the change to another branch. */
      BACKPORTS,
      /** It names the change in any other way. */
      MENTIONS
    }
  }
}
