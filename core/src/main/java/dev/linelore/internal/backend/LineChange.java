package dev.linelore.internal.backend;

import dev.linelore.api.CommitId;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What one commit did to some lines of a file.
 *
 * @param path the file's path in that commit
 * @param lines the lines as that commit left them, in order; not always next to each other
 * @param cut whether the commit is a shallow boundary, and so not known to have added them
 */
public record LineChange(CommitId commit, Kind kind, String path, List<Line> lines, boolean cut) {
  /** Returns the lines as one text, without a final line end. */
  public String text() {
    return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
  }

  /** A line, counted from 1, without its end. */
  public record Line(int number, String text) {}

  /** The kinds of change, least first. A commit that did several things has the greatest. */
  public enum Kind {
    /** Changed their form alone. */
    COSMETIC,
    /** Moved or copied some, or renamed their file. */
    MOVED,
    /** Rewrote or added some, or deleted lines between them. */
    EDITED,
    /** Wrote them all, where nothing like them was. */
    ADDED
  }
}
