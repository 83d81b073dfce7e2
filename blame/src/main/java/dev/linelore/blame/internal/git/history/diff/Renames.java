package dev.linelore.blame.internal.git.history.diff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;

/** Pairs deleted files with added ones as {@code git diff -M} does: equal ones, then the likest. */
final class Renames {
  private static final int LEAST_SCORE = Similarity.IDENTICAL / 2;

  /** Git's default {@code diff.renameLimit}, squared. */
  private static final long MOST_PAIRS = 1_000_000;

  private final List<FileVersion> deleted = new ArrayList<>();
  private final List<FileVersion> added = new ArrayList<>();
  private final Map<String, Rename> byNewPath = new HashMap<>();
  private final Set<String> oldPaths = new HashSet<>();

  Renames(List<FileChange> changes, ChangeSource objects) throws IOException {
    for (FileChange change : changes) {
      if (change.before() == null) {
        added.add(change.last());
      } else if (change.after() == null) {
        deleted.add(change.first());
      }
    }
    pairEqual();
    deleted.removeIf(file -> isSource(file) || file.type() != FileVersion.REGULAR);
    added.removeIf(file -> to(file) != null || file.type() != FileVersion.REGULAR);
    long pairs = (long) deleted.size() * added.size();
    if (pairs > 0 && pairs <= MOST_PAIRS) {
      pairSimilar(objects);
    }
  }

  boolean isSource(FileVersion file) {
    return oldPaths.contains(file.rawPath());
  }

  @Nullable Rename to(FileVersion file) {
    return byNewPath.get(file.rawPath());
  }

  private void pairEqual() {
    Map<ObjectId, List<FileVersion>> byId = new HashMap<>();
    for (FileVersion file : deleted) {
      byId.computeIfAbsent(file.id(), id -> new ArrayList<>()).add(file);
    }
    for (FileVersion file : added) {
      Rename best = null;
      for (FileVersion source : byId.getOrDefault(file.id(), List.of())) {
        var rename = new Rename(source, file, Similarity.IDENTICAL);
        if (!isSource(source)
            && source.type() == file.type()
            && (best == null || (!best.keepsName() && rename.keepsName()))) {
          best = rename;
        }
      }
      if (best != null) {
        accept(best);
      }
    }
  }

  private void pairSimilar(ChangeSource objects) throws IOException {
    List<Similarity> sources = new ArrayList<>();
    for (FileVersion file : deleted) {
      sources.add(Contents.of(file, objects).similarity());
    }
    List<Rename> candidates = new ArrayList<>();
    for (FileVersion file : added) {
      Similarity target = Contents.of(file, objects).similarity();
      for (int i = 0; i < sources.size(); i++) {
        int score = target.isNear(sources.get(i)) ? target.to(sources.get(i)) : 0;
        if (score >= LEAST_SCORE) {
          candidates.add(new Rename(deleted.get(i), file, score));
        }
      }
    }
    candidates.sort(
        Comparator.comparingInt(Rename::score).thenComparing(Rename::keepsName).reversed());
    for (Rename candidate : candidates) {
      if (!isSource(candidate.from) && to(candidate.to) == null) {
        accept(candidate);
      }
    }
  }

  private void accept(Rename rename) {
    byNewPath.put(rename.to.rawPath(), rename);
    oldPaths.add(rename.from.rawPath());
  }

  record Rename(FileVersion from, FileVersion to, int score) {
    boolean keepsName() {
      return from.fileName().equals(to.fileName());
    }

    int percent() {
      return score * 100 / Similarity.IDENTICAL;
    }
  }
}
