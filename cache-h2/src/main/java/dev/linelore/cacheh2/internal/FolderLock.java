package dev.linelore.cacheh2.internal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs work under the cache folder's lock, which the system releases if the process dies.
 *
 * <p>All work runs on one thread that nobody interrupts, because an interrupt closes the channel
 * that H2 is writing to, and because a file lock does not keep a process's own threads apart.
 */
final class FolderLock {
  private static final Duration TIMEOUT = Duration.ofSeconds(3);
  private static final Duration RETRY = Duration.ofMillis(4);
  private static final ExecutorService THREAD =
      new ThreadPoolExecutor(
          0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), FolderLock::newThread);

  private FolderLock() {}

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "linelore-cache");
    thread.setDaemon(true);
    return thread;
  }

  /** Runs work that only reads, beside other processes that do. */
  static <T> T shared(CacheFolder folder, Callable<T> work) throws IOException {
    return run(folder, /* shared= */ true, work);
  }

  static <T> T exclusive(CacheFolder folder, Callable<T> work) throws IOException {
    return run(folder, /* shared= */ false, work);
  }

  private static <T> T run(CacheFolder folder, boolean shared, Callable<T> work)
      throws IOException {
    long deadline = System.nanoTime() + TIMEOUT.toNanos();
    return await(
        THREAD.submit(
            () -> {
              folder.keepPrivate();
              try (FileChannel channel = open(folder.lockFile(), shared)) {
                lock(channel, shared, deadline);
                return work.call();
              }
            }));
  }

  /** A reader asks for no more than it needs, so that a read-only cache can still be read. */
  private static FileChannel open(Path lockFile, boolean shared) throws IOException {
    return shared && Files.exists(lockFile)
        ? FileChannel.open(lockFile, READ)
        : FileChannel.open(lockFile, READ, WRITE, CREATE);
  }

  private static void lock(FileChannel channel, boolean shared, long deadline) throws IOException {
    while (!tryLock(channel, shared)) {
      if (System.nanoTime() - deadline > 0) {
        throw new IOException(
            "another process has kept it locked for " + TIMEOUT.toSeconds() + " s");
      }
      LockSupport.parkNanos(RETRY.toNanos());
    }
  }

  private static boolean tryLock(FileChannel channel, boolean shared) throws IOException {
    try {
      return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
    } catch (OverlappingFileLockException heldThroughAnotherClassLoader) {
      return false;
    }
  }

  private static <T> T await(Future<T> result) throws IOException {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return result.get();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
