package dev.linelore.blame.internal.git.history.diff;

import dev.linelore.blame.internal.git.io.ObjectId;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Pairs deleted files with added ones as {@code git diff -M} does: equal ones, then the likest. */
final class RenameDetector {
  private static final int LEAST_SCORE = ContentSimilarity.IDENTICAL / 2;

  /** Git's default {@code diff.renameLimit}, squared. */
  private static final long MOST_PAIRS = 1_000_000;

  private final List<FileEntry> deleted = new ArrayList<>();
  private final List<FileEntry> added = new ArrayList<>();
  private final Map<String, Rename> byNewPath = new HashMap<>();
  private final Set<String> oldPaths = new HashSet<>();

  RenameDetector(List<FileChange> changes, DiffReader objects) throws IOException {
    for (FileChange change : changes) {
      if (change.before() == null) {
        added.add(change.last());
      } else if (change.after() == null) {
        deleted.add(change.first());
      }
    }
    pairEqual();
    deleted.removeIf(file -> isSource(file) || file.type() != FileEntry.REGULAR);
    added.removeIf(file -> to(file) != null || file.type() != FileEntry.REGULAR);
    long pairs = (long) deleted.size() * added.size();
    if (pairs > 0 && pairs <= MOST_PAIRS) {
      pairSimilar(objects);
    }
  }

  boolean isSource(FileEntry file) {
    return oldPaths.contains(file.rawPath());
  }

  @Nullable Rename to(FileEntry file) {
    return byNewPath.get(file.rawPath());
  }

  private void pairEqual() {
    Map<ObjectId, List<FileEntry>> byId = new HashMap<>();
    for (FileEntry file : deleted) {
      byId.computeIfAbsent(file.id(), id -> new ArrayList<>()).add(file);
    }
    for (FileEntry file : added) {
      Rename best = null;
      for (FileEntry source : byId.getOrDefault(file.id(), List.of())) {
        var rename = new Rename(source, file, ContentSimilarity.IDENTICAL);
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

  private void pairSimilar(DiffReader objects) throws IOException {
    List<ContentSimilarity> sources = new ArrayList<>();
    for (FileEntry file : deleted) {
      sources.add(PatchSide.of(file, objects).similarity());
    }
    List<Rename> candidates = new ArrayList<>();
    for (FileEntry file : added) {
      ContentSimilarity target = PatchSide.of(file, objects).similarity();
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

  record Rename(FileEntry from, FileEntry to, int score) {
    boolean keepsName() {
      return from.fileName().equals(to.fileName());
    }

    int percent() {
      return score * 100 / ContentSimilarity.IDENTICAL;
    }
  }
}
