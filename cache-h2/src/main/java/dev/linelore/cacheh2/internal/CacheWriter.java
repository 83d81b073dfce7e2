package dev.linelore.cacheh2.internal;

import dev.linelore.spi.CacheContext;
import dev.linelore.spi.CacheKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Adds to a repository's file and keeps the cache within its bound. The caller holds the lock.
 *
 * <p>A file is only appended to. To make one, or to win space back, a draft is written whole and
 * then renamed, so a process may be killed at any moment.
 */
final class CacheWriter {
  private final CacheContext context;
  private final CacheFolder folder;
  private final Path file;
  private final SizeLimit bound;

  CacheWriter(CacheContext context, CacheFolder folder, Path file) {
    this.context = context;
    this.folder = folder;
    this.file = file;
    this.bound = SizeLimit.of(context);
  }

  /** Returns those of the entries that were small enough to keep. */
  Map<CacheKey, byte[]> write(Map<CacheKey, byte[]> offered) throws IOException {
    Map<CacheKey, byte[]> admitted = bound.admit(offered, context);
    CacheFile.Work<Boolean> add =
        entries -> {
          entries.putAll(admitted, System.currentTimeMillis());
          return entries.needsCompaction();
        };
    boolean compact = Files.exists(file) ? CacheFile.writing(file, add) : create(add);
    if (Files.size(file) > bound.perFile()) {
      rewrite(bound.afterEviction());
    } else if (compact) {
      rewrite(bound.perFile());
    }
    evictOtherFiles();
    return admitted;
  }

  private <T> T create(CacheFile.Work<T> work) throws IOException {
    for (Path newer : folder.newerFiles(Optional.of(file))) {
      context.warn(CacheFolder.leftAlone(newer));
    }
    return replaceWith(work);
  }

  private void rewrite(long budget) throws IOException {
    replaceWith(
        draft ->
            CacheFile.reading(
                file,
                entries -> {
                  entries.copyNewestTo(draft, budget);
                  return draft;
                }));
  }

  private <T> T replaceWith(CacheFile.Work<T> work) throws IOException {
    Path draft = folder.draft();
    Files.deleteIfExists(draft);
    try {
      T result = CacheFile.writing(draft, work);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      return result;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Deletes the files that were written longest ago until the rest fit. */
  private void evictOtherFiles() throws IOException {
    List<Path> others = folder.files();
    long excess = -bound.total();
    for (Path each : others) {
      excess += Files.size(each);
    }
    if (excess <= 0) {
      return;
    }
    others.remove(file);
    others.sort(Comparator.comparingLong(other -> other.toFile().lastModified()));
    for (Iterator<Path> oldest = others.iterator(); excess > 0 && oldest.hasNext(); ) {
      Path other = oldest.next();
      excess -= Files.size(other);
      Files.delete(other);
    }
  }
}
