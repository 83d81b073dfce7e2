package dev.linelore.api;

import java.util.List;

/** Release notes: a range of history by pull request. */
public interface ShortlogReport extends Report {
  /** Returns the groups, in the order that the request asked for. */
  List<Group> groups();

  /** What one person, or one value of a trailer, has to their name. */
  interface Group {
    /** Returns the name. */
    String name();

    /** Returns its entries, oldest first. There is at least one. */
    List<Entry> entries();
  }

  /** A pull request, or a commit that has none. Its evidence is that of its newest commit. */
  interface Entry extends Attribution {
    /** Returns the pull request's title, else the commit's subject, without {@code [PATCH]}. */
    String title();

    /** Returns the commits that put it in this group, oldest first. */
    List<Commit> commits();

    /** Returns whether a later commit of the range undid it. */
    default boolean reverted() {
      return false;
    }
  }
}
