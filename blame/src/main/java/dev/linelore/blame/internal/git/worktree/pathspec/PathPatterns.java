package dev.linelore.blame.internal.git.worktree.pathspec;

import dev.linelore.blame.internal.git.worktree.WorkTree;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.Pathspec;
import dev.linelore.internal.backend.RepositoryLocation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A list of pathspecs, which selects what any of them matches and none excludes. */
public final class PathPatterns implements Pathspec {
  private final PatternSet included = new PatternSet();
  private final PatternSet excluded = new PatternSet();

  private PathPatterns() {}

  /** Parses pathspecs that were typed in a directory. */
  public static Pathspec parse(
      RepositoryLocation location, Environment environment, Path directory, List<String> patterns)
      throws IOException {
    var workTree = new WorkTree(location);
    String from = workTree.holds(directory) ? workTree.pathOf(directory) : "";
    var parsed = new PathPatterns();
    for (String text : patterns) {
      PathPattern pattern = PathPattern.parse(text, from, workTree, environment);
      (pattern.excludes() ? parsed.excluded : parsed.included).add(pattern);
    }
    if (parsed.included.isEmpty() && !parsed.excluded.isEmpty()) {
      parsed.included.add(PathPattern.parse(".", from, workTree, environment));
    }
    return parsed;
  }

  @Override
  public boolean matches(String path) {
    return (included.isEmpty() || included.matches(path)) && !excluded.matches(path);
  }

  @Override
  public List<String> unmatched(List<String> paths) {
    return included.unmatched(paths);
  }
}
