package dev.linelore.api;

import com.google.auto.value.AutoValue;

/** How a node was found: one of these constants, or the id of a plugin. */
@AutoValue
public abstract class TrackingMethod {
  /** The line tracker, through moves and copies. */
  public static final TrackingMethod BLAME_FOLLOWING = of("blame-CMw");

  /** The line tracker, in {@link Options.Mode#CHANGE}. */
  public static final TrackingMethod BLAME = of("blame");

  /** A comparison of syntax trees. */
  public static final TrackingMethod SYNTAX = of("ast-signature");

  /** The shape of the commit graph. */
  public static final TrackingMethod ANCESTRY = of("ancestry-path");

  /** A commit message. */
  public static final TrackingMethod MESSAGE = of("message-parse");

  /** An equal patch. */
  public static final TrackingMethod PATCH_ID = of("patch-id");

  /** The forge's API. */
  public static final TrackingMethod API = of("api");

  /** A link on the forge between an issue and a pull request. */
  public static final TrackingMethod ISSUE_LINK = of("issue-link");

  /** A fetched pull request ref. */
  public static final TrackingMethod PULL_REF = of("pull-ref");

  /** The line that {@code git cherry-pick -x} adds. */
  public static final TrackingMethod CHERRY_PICK = of("cherry-pick");

  TrackingMethod() {}

  /** Returns the method with this id. */
  public static TrackingMethod of(String id) {
    return new AutoValue_TrackingMethod(id);
  }

  /** Returns its name in JSON. */
  public abstract String id();
}
