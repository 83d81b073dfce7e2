package dev.linelore.cacheh2.internal;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.SingleFileStore;

/** Opens an MVStore file for one piece of work, and tells damage from other failures. */
final class CacheFile {
  private static final Map<String, Object> SMALL_PAGE_CACHE =
      Map.of("cacheSize", 4, "cacheConcurrency", 1);

  private CacheFile() {}

  static <T> T reading(Path file, Work<T> work) throws IOException {
    return use(file, /* readOnly= */ true, work);
  }

  /** Commits the work's changes. A file that does not exist is made. */
  static <T> T writing(Path file, Work<T> work) throws IOException {
    return use(file, /* readOnly= */ false, work);
  }

  private static <T> T use(Path file, boolean readOnly, Work<T> work) throws IOException {
    FileStore<?> disk = open(file, readOnly);
    try {
      return use(disk, work);
    } catch (MVStoreException e) {
      throw isFaultOfTheDisk(e) ? outOfReach(e) : new DamagedFileException(file, e);
    } catch (RuntimeException | AssertionError | OutOfMemoryError | StackOverflowError e) {
      // H2 believes what it reads, so a damaged length or position can end in any of these.
      throw new DamagedFileException(file, e);
    } finally {
      disk.close();
    }
  }

  private static <T> T use(FileStore<?> disk, Work<T> work) throws IOException {
    MVStore store =
        new MVStore.Builder().fileStore(disk).autoCommitDisabled().autoCommitBufferSize(0).open();
    try {
      // Where a file was cut short, H2 falls back to an earlier version without a word.
      if (disk.lastChunkVersion() < DataUtils.readHexLong(store.getStoreHeader(), "version", 0)) {
        throw new IllegalStateException("its end is missing");
      }
      // Only ever appending, a killed process cannot harm what was there before it.
      store.setReuseSpace(false);
      T result = work.apply(new CacheEntries(store));
      store.close();
      return result;
    } finally {
      store.closeImmediately();
    }
  }

  private static FileStore<?> open(Path file, boolean readOnly) throws IOException {
    // H2 would take it for a separator, and use another folder.
    if (File.separatorChar == '/' && file.toString().contains("\\")) {
      throw new IOException("H2 cannot use a path with a backslash in it");
    }
    // H2 would open it all the same, and fail only at the first change.
    if (!readOnly && Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    FileStore<?> disk = new SingleFileStore(new HashMap<>(SMALL_PAGE_CACHE));
    try {
      disk.open(file.toString(), readOnly, null);
      return disk;
    } catch (MVStoreException | IllegalArgumentException e) {
      throw outOfReach(e);
    }
  }

  /** A read can fail on a sound file, if only by an interrupt. One past its end cannot. */
  private static boolean isFaultOfTheDisk(MVStoreException e) {
    return e.getErrorCode() == DataUtils.ERROR_WRITING_FAILED
        || (e.getErrorCode() == DataUtils.ERROR_READING_FAILED
            && e.getCause() instanceof IOException cause
            && !(cause instanceof EOFException));
  }

  private static IOException outOfReach(RuntimeException e) {
    return e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
  }

  interface Work<T> {
    T apply(CacheEntries entries) throws IOException;
  }
}
