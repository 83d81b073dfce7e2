package dev.linelore.internal.queries.shortlog;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.internal.session.Session;
import dev.linelore.spi.History;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The commits that some tips reach and others do not, in the syntax of gitrevisions(7). */
final class RevisionRange {
  private static final Pattern PARENTS = Pattern.compile("(.+)\\^(?:(@)|(!)|-(\\d{0,9}))");

  private final Session session;
  private final Set<CommitId> tips = new LinkedHashSet<>();
  private final Set<CommitId> bottoms = new HashSet<>();
  private final Set<CommitId> excluded;

  RevisionRange(Session session, List<String> revisions) {
    this.session = session;
    (revisions.isEmpty() ? List.of("HEAD") : revisions).forEach(this::read);
    this.excluded = reachable(bottoms);
  }

  Set<CommitId> tips() {
    return tips;
  }

  boolean excludes(CommitId commit) {
    return excluded.contains(commit);
  }

  /**
   * Returns whether history is simplified towards a commit: one in the range, or named as its end.
   */
  boolean isRelevant(CommitId commit) {
    return !excludes(commit) || bottoms.contains(commit);
  }

  private void read(String text) {
    int dots = text.indexOf("..");
    Matcher parents = PARENTS.matcher(text);
    if (dots >= 0) {
      boolean symmetric = text.startsWith("...", dots);
      between(
          end(text.substring(0, dots)), end(text.substring(dots + (symmetric ? 3 : 2))), symmetric);
    } else if (text.startsWith("^")) {
      bottoms.add(commit(text.substring(1)).id());
    } else if (!parents.matches()) {
      tips.add(commit(text).id());
    } else if (parents.group(2) != null) {
      tips.addAll(commit(parents.group(1)).parents());
    } else {
      Commit commit = commit(parents.group(1));
      tips.add(commit.id());
      bottoms.addAll(
          parents.group(3) != null
              ? commit.parents()
              : List.of(commit(parents.group(1) + "^" + parents.group(4)).id()));
    }
  }

  private void between(CommitId from, CommitId to, boolean symmetric) {
    if (symmetric) {
      tips.add(from);
      bottoms.addAll(mergeBases(from, to));
    } else {
      bottoms.add(from);
    }
    tips.add(to);
  }

  private Set<CommitId> mergeBases(CommitId one, CommitId other) {
    Set<CommitId> common = reachable(Set.of(one));
    common.retainAll(reachable(Set.of(other)));
    var bases = new HashSet<>(common);
    common.forEach(commit -> parents(commit).forEach(bases::remove));
    return bases;
  }

  /** Walks to the roots, so that no wrong clock can end it early. */
  private Set<CommitId> reachable(Set<CommitId> starts) {
    var seen = new HashSet<>(starts);
    var waiting = new ArrayDeque<>(starts);
    while (!waiting.isEmpty()) {
      session.query().checkCancelled();
      for (CommitId parent : parents(waiting.remove())) {
        if (seen.add(parent)) {
          waiting.add(parent);
        }
      }
    }
    return seen;
  }

  private List<CommitId> parents(CommitId commit) {
    return session
        .repository()
        .history()
        .lineage(commit)
        .map(History.Lineage::parents)
        .orElse(List.of());
  }

  private CommitId end(String revision) {
    return commit(revision.isEmpty() ? "HEAD" : revision).id();
  }

  private Commit commit(String revision) {
    return session.repository().revision(revision);
  }
}
