package dev.linelore.api;

import java.util.List;
import java.util.Optional;

/** Why a pull request was made and accepted. Its text is other people's, and untrusted. */
public interface Reasons {
  /** Returns the pull request's description. */
  Optional<String> description();

  /** Returns the account names of those whose approval stands. */
  List<String> approvers();

  /** Returns the review threads on the lines asked about; for a commit, all of them. */
  List<ReviewThread> threads();
}
