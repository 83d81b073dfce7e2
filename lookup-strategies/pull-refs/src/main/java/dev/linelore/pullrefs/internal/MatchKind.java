package dev.linelore.pullrefs.internal;

import dev.linelore.api.Commit;
import dev.linelore.spi.Basis;

/** How much of a pull request a commit is, strongest first. */
enum MatchKind {
  /** The same author, author time and edits. */
  TWIN(Basis.SAME_CHANGE),
  /** The same edits as one of its commits, or as all of them together. */
  SAME_EDITS(Basis.SAME_CHANGE),
  /**
   * The same author and the same subject or files, with other edits: rebased through a conflict.
   */
  AMENDED(Basis.AMENDED_CHANGE),
  /** The same author and author time, in some of the same files. */
  REWRITTEN(Basis.RESEMBLANCE),
  /** The same author and files, and the subject or a mention to tie them. */
  NAMED(Basis.RESEMBLANCE);

  final Basis basis;

  MatchKind(Basis basis) {
    this.basis = basis;
  }

  static boolean sameAuthor(Commit one, Commit other) {
    return one.author().email().equalsIgnoreCase(other.author().email())
        || one.author().name().equalsIgnoreCase(other.author().name());
  }
}
