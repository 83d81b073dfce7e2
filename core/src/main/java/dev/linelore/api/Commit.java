package dev.linelore.api;

import java.util.List;

/**
 * A commit. Its text is decoded from its declared encoding and is untrusted. Two are equal if their
 * ids are, and one stays readable after {@link LineLore#close()}.
 */
public interface Commit {
  /** Returns its id. */
  CommitId id();

  /** Returns its parents after grafts and replacements; none at a shallow boundary. */
  List<CommitId> parents();

  /** Returns the id of its tree, in hexadecimal. */
  String tree();

  /** Returns who wrote the change, as recorded. */
  Person author();

  /** Returns who made the commit, as recorded. */
  Person committer();

  /** Returns the author as the repository's mailmap names them. */
  Person mappedAuthor();

  /** Returns the committer as the repository's mailmap names them. */
  Person mappedCommitter();

  /** Returns the whole message. */
  String message();

  /** Returns the message's first paragraph on one line, as git's {@code %s}. */
  String subject();

  /** Returns the rest of the message, as git's {@code %b}. */
  String body();

  /** Returns the trailers as git parses them, in order. */
  List<Trailer> trailers();
}
