package dev.linelore.pullrefs.internal;

import dev.linelore.api.Commit;
import dev.linelore.api.Confidence;

/** How much of a pull request a commit is, strongest first. */
enum Likeness {
  /** The same author, author time and edits. */
  TWIN(Confidence.EXACT),
  /** The same edits as one of its commits, or as all of them together. */
  SAME_EDITS(Confidence.EXACT),
  /** The same author, author time and subject, with other edits: rebased through a conflict. */
  AMENDED(Confidence.STRUCTURAL),
  /** The same author and author time, in some of the same files. */
  REWRITTEN(Confidence.HEURISTIC),
  /** The same author and files, and the subject or a mention to tie them. */
  NAMED(Confidence.HEURISTIC);

  final Confidence confidence;

  Likeness(Confidence confidence) {
    this.confidence = confidence;
  }

  static boolean sameAuthor(Commit one, Commit other) {
    return one.author().email().equalsIgnoreCase(other.author().email())
        || one.author().name().equalsIgnoreCase(other.author().name());
  }
}
