package dev.linelore.blame.internal.git.worktree.pathspec;

import dev.linelore.blame.internal.git.worktree.SlashPaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Some pathspecs. Plain names are looked up, since a script may list every file it has. */
final class PatternSet {
  private final List<PathPattern> all = new ArrayList<>();
  private final List<PathPattern> wild = new ArrayList<>();
  private final Set<String> plain = new HashSet<>();

  void add(PathPattern pattern) {
    all.add(pattern);
    pattern.plainPath().ifPresentOrElse(plain::add, () -> wild.add(pattern));
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  boolean matches(String path) {
    return (!plain.isEmpty() && namesFor(path).stream().anyMatch(plain::contains))
        || wild.stream().anyMatch(pattern -> pattern.matches(path));
  }

  /** Returns, as they were given, those that match none of the paths. */
  List<String> unmatched(List<String> paths) {
    Set<String> unused = new HashSet<>(plain);
    for (int i = 0; i < paths.size() && !unused.isEmpty(); i++) {
      namesFor(paths.get(i)).forEach(unused::remove);
    }
    return all.stream()
        .filter(
            pattern ->
                pattern
                    .plainPath()
                    .map(unused::contains)
                    .orElseGet(() -> paths.stream().noneMatch(pattern::matches)))
        .map(PathPattern::given)
        .toList();
  }

  /** Returns each plain path that selects a file: its own, and those of the folders above it. */
  private static List<String> namesFor(String path) {
    List<String> names = new ArrayList<>(List.of(""));
    for (String spelling : SlashPaths.spellings(path)) {
      names.add(spelling);
      for (int at = spelling.indexOf('/'); at >= 0; at = spelling.indexOf('/', at + 1)) {
        names.add(spelling.substring(0, at));
        names.add(spelling.substring(0, at + 1));
      }
    }
    return names;
  }
}
