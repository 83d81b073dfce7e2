package dev.linelore.api;

import com.google.auto.value.AutoValue;

/** Where a walk over linked issues and pull requests starts, and how far it goes. */
@AutoValue
public abstract class GraphRequest {
  private static final int DEFAULT_DEPTH = 2;

  GraphRequest() {}

  /** Starts at a pull request, to a depth of 2. */
  public static GraphRequest pullRequest(int number) {
    return new AutoValue_GraphRequest(false, number, DEFAULT_DEPTH);
  }

  /** Starts at an issue, to a depth of 2. */
  public static GraphRequest issue(int number) {
    return new AutoValue_GraphRequest(true, number, DEFAULT_DEPTH);
  }

  /** Returns whether the start is an issue rather than a pull request. */
  public abstract boolean startsAtIssue();

  /** Returns the number of the start. */
  public abstract int number();

  /** Returns how many links away the walk goes. */
  public abstract int depth();

  /** Returns this request with another depth, from 0 to 10. */
  public GraphRequest withDepth(int depth) {
    return new AutoValue_GraphRequest(startsAtIssue(), number(), depth);
  }
}
