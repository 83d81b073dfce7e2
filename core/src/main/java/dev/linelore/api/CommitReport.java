package dev.linelore.api;

import java.util.Optional;

/** The pull request behind a commit. */
public interface CommitReport extends Report, Attribution {
  /** Returns why the commit was made, with {@link Options#why()}. */
  Optional<Reasons> reasons();
}
