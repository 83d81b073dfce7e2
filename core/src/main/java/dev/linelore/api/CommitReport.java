package dev.linelore.api;

import java.util.Optional;

/** The pull request behind a commit. */
public interface CommitReport extends Report, Attribution {
  /** Returns what was said in review, with {@link Options#why()}. */
  Optional<Reasons> reasons();
}
