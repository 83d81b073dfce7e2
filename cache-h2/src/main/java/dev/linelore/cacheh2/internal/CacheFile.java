package dev.linelore.cacheh2.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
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
    FileStore<?> disk = new SingleFileStore(new HashMap<>(SMALL_PAGE_CACHE));
    try {
      disk.open(file.toString(), readOnly, null);
      try {
        return use(disk, work);
      } finally {
        disk.close();
      }
    } catch (MVStoreException e) {
      throw switch (e.getErrorCode()) {
        case DataUtils.ERROR_WRITING_FAILED, DataUtils.ERROR_FILE_LOCKED ->
            new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
        default -> new DamagedFileException(file, e);
      };
    } catch (RuntimeException | AssertionError | OutOfMemoryError | StackOverflowError e) {
      // H2 believes what it reads, so a damaged length or position can end in any of these.
      throw new DamagedFileException(file, e);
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
      T result = work.apply(new Entries(store));
      store.close();
      return result;
    } finally {
      store.closeImmediately();
    }
  }

  interface Work<T> {
    T apply(Entries entries) throws IOException;
  }
}
