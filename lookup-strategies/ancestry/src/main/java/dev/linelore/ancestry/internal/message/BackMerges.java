package dev.linelore.ancestry.internal.message;

import java.util.List;
import java.util.Locale;

/**
 * Tells, by git's own wording, a merge of the target branch into a topic or a stale copy of itself.
 */
public final class BackMerges {
  private static final List<String> OPENINGS =
      List.of("Merge branch '", "Merge remote-tracking branch '", "Merge remote branch '");
  private static final List<String> TRUNKS = List.of("main", "master");
  private static final List<String> USUAL_REMOTES = List.of("origin", "upstream");

  private final Project project;

  public BackMerges(Project project) {
    this.project = project;
  }

  public boolean isBackMerge(String subject, String target) {
    for (String opening : OPENINGS) {
      int end = subject.indexOf('\'', opening.length());
      if (subject.startsWith(opening) && end > 0) {
        return merges(subject.substring(opening.length(), end), subject.substring(end + 1), target);
      }
    }
    return false;
  }

  /**
   * A contributor's branch may be called main too: then it is merged from their fork, into ours.
   */
  private boolean merges(String merged, String rest, String target) {
    int slash = merged.indexOf('/');
    boolean viaRemote = slash > 0 && USUAL_REMOTES.contains(merged.substring(0, slash));
    if (!isSameBranch(viaRemote ? merged.substring(slash + 1) : merged, target)) {
      return false;
    }
    if (rest.startsWith(" of ")) {
      return !project.path().isEmpty() && rest.toLowerCase(Locale.ROOT).contains(project.path());
    }
    int into = rest.indexOf(" into ");
    return viaRemote
        || (into >= 0
            && !isSameBranch(rest.substring(into + " into ".length()).replace("'", ""), target));
  }

  /** Many projects have renamed one trunk to the other. */
  private static boolean isSameBranch(String name, String target) {
    return name.equals(target) || (TRUNKS.contains(name) && TRUNKS.contains(target));
  }
}
