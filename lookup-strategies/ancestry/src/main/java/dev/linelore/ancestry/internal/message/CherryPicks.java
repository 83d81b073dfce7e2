package dev.linelore.ancestry.internal.message;

import dev.linelore.api.Commit;
import java.util.HexFormat;
import java.util.List;

/** Reads the lines that {@code git cherry-pick -x} adds. */
public final class CherryPicks {
  private static final String MARKER = "(cherry picked from commit ";
  private static final int SHORTEST_ID = 7;

  private CherryPicks() {}

  /** Returns the ids, perhaps abbreviated, of the commits that this one copies, oldest first. */
  public static List<String> sourcesOf(Commit commit) {
    if (!commit.message().contains(MARKER)) {
      return List.of();
    }
    return commit
        .message()
        .lines()
        .map(String::strip)
        .filter(line -> line.startsWith(MARKER) && line.endsWith(")"))
        .map(line -> line.substring(MARKER.length(), line.length() - 1))
        .filter(id -> id.length() >= SHORTEST_ID && id.chars().allMatch(HexFormat::isHexDigit))
        .toList();
  }
}
