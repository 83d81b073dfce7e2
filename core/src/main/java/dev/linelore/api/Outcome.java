package dev.linelore.api;

/** How a search for a pull request ended. */
public enum Outcome {
  /** There is a pull request. */
  FOUND,
  /** The forge says that there is none. */
  NONE,
  /** The evidence at hand names none. */
  NOT_FOUND,
  /** The line is in no commit yet. */
  UNCOMMITTED,
  /** The search met the boundary of a shallow clone. */
  HISTORY_CUT
}
