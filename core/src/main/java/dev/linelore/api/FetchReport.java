package dev.linelore.api;

/** The effect of fetching or removing pull request refs. */
public interface FetchReport extends Report {
  /** Returns the name of the remote. */
  String remote();

  /** Returns how many of its refs were in {@code refs/linelore/} before. */
  int refsBefore();

  /** Returns how many are there now. */
  int refsAfter();
}
