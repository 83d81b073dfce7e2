package dev.linelore.api;

import java.util.List;
import java.util.NavigableMap;

/** Every change that some lines went through. */
public interface HistoryReport extends Report {
  /** Returns the file's path from the root of its repository. */
  String path();

  /** Returns the changes, newest first. Lines that are in no commit yet have none. */
  List<Change> changes();

  /** What one commit did to the lines, and the pull request behind that commit. */
  interface Change extends Attribution {
    /** Returns the commit. With {@link Outcome#HISTORY_CUT} it is merely the oldest at hand. */
    Commit commit();

    /** Returns the greatest thing that it did to any of the lines. */
    Kind kind();

    /** Returns the path that the file then had. */
    String path();

    /** Returns the lines as the commit left them, by their numbers then. There may be gaps. */
    NavigableMap<Integer, String> lines();
  }

  /** What a commit can do to lines, least first. */
  enum Kind {
    /** It changed their form alone. */
    COSMETIC,
    /** It moved or copied some, or renamed their file. */
    MOVED,
    /** It rewrote or added some, or deleted lines between them. */
    EDITED,
    /** It wrote them all, where nothing like them was. */
    ADDED
  }
}
