package dev.linelore.internal.backend;

import dev.linelore.api.Attempt;
import dev.linelore.api.CommitId;
import dev.linelore.api.LineLoreException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads files and follows their lines back, as the question's options say. Thread-safe. */
public interface LineTracker {
  /**
   * Reads a file, given by its absolute path, from the unsaved contents, else the revision, else
   * the work tree, else HEAD.
   *
   * @throws LineLoreException if it is absent, binary or too large
   */
  SourceFile read(Path file, Optional<CommitId> revision, Optional<byte[]> contents);

  /** Reads a file of a commit by its path in the repository; nothing if it has no such text. */
  Optional<SourceFile> readAt(CommitId commit, String path);

  /** Returns a file's lines as an unsaved version of the same path in another commit. */
  SourceFile onCommit(SourceFile file, CommitId onto);

  /** Returns a file's definitions in order; nothing if there is no grammar for its language. */
  Optional<List<Definition>> definitions(SourceFile file);

  /** Returns, for each selection in order, the origins of its lines in order. */
  List<Attempt<List<LineOrigin>>> track(List<Selection> selections, TrackedFiles earlier);

  /** Returns the runs of old lines that a change neither keeps, moves nor reformats, in order. */
  List<Selection> deletedLines(DiffSides sides, Pathspec pathspec);

  /** Returns the newest commit that two others both descend from. */
  Optional<CommitId> mergeBase(CommitId one, CommitId other);

  /** Returns the commits that changed some lines, newest first, back to where they were added. */
  List<LineChange> changes(Selection selection);

  /**
   * Returns what has become of a file, given by its absolute path, as of a commit or else HEAD.
   *
   * @throws LineLoreException if that history never had it
   */
  RemovalStatus fateOf(Path file, Optional<CommitId> tip);

  /** Returns what has become of each of some lines of an old revision, as of a later commit. */
  List<RemovalStatus> fatesOf(Selection selection, CommitId tip);

  /**
   * Parses git's pathspecs as typed in a directory, given by its absolute path.
   *
   * @throws LineLoreException if one is malformed or leads outside the repository
   */
  Pathspec pathspec(Path directory, List<String> patterns);

  /**
   * Returns the paths of the files of a revision, else of the index, else of HEAD, in git's order.
   * Links and submodules are left out. {@link #read} refuses those that are binary.
   */
  List<String> trackedFiles(Optional<CommitId> revision);

  /**
   * Returns a text that changes with the options and ignore lists that shape tracking, so that with
   * {@link SourceFile#version()} and {@link dev.linelore.spi.History#shapeVersion()} it can key a
   * cache.
   */
  String rulesVersion();

  /** Some lines of a file, from the first to the last. */
  record Selection(SourceFile file, int first, int last) {
    public boolean isWholeFile() {
      return first == 1 && last == file.lines().size();
    }
  }
}
