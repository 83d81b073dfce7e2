package dev.linelore.blame.internal.syntax.alignment;

import dev.linelore.blame.internal.syntax.language.Language.ImportedName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Follows imported names through statements that a formatter merged or split. */
public final class RegroupedImports {
  private final List<ImportedName> before;
  private final List<ImportedName> after;
  private final Map<String, Integer> oldLines = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  public RegroupedImports(List<ImportedName> before, List<ImportedName> after) {
    this.before = before;
    this.after = after;
    before.forEach(name -> oldLines.putIfAbsent(name.name(), name.line()));
    after.forEach(name -> names.add(name.name()));
  }

  /**
   * Returns where a line's names were imported, if all were and none was lost from those lines, or
   * from beside those that it merges. A line without names, such as a closing parenthesis, answers
   * for those of its statement.
   */
  public Optional<List<Integer>> oldLinesOf(int line) {
    List<ImportedName> own = after.stream().filter(name -> name.line() == line).toList();
    if (own.isEmpty()) {
      own =
          after.stream()
              .filter(name -> name.firstLine() == line || name.lastLine() == line)
              .toList();
    }
    var lines = new TreeSet<Integer>();
    own.forEach(name -> lines.add(oldLines.getOrDefault(name.name(), -1)));
    boolean lost =
        before.stream()
            .anyMatch(
                name ->
                    !names.contains(name.name())
                        && (lines.contains(name.line())
                            || (lines.size() > 1
                                && name.line() > lines.first() - 2
                                && name.line() < lines.last() + 2)));
    return lines.isEmpty() || lines.contains(-1) || lost
        ? Optional.empty()
        : Optional.of(List.copyOf(lines));
  }
}
