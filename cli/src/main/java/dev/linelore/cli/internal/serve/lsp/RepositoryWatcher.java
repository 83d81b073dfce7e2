package dev.linelore.cli.internal.serve.lsp;

import dev.linelore.api.LineLore;
import dev.linelore.api.Options;
import dev.linelore.cli.internal.serve.RequestExecutor;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Notices that a file's repository has had a commit, a checkout or a fetch. It polls, because many
 * editors watch no files, and Java's own watcher misses network drives.
 */
final class RepositoryWatcher implements AutoCloseable {
  private static final Duration INTERVAL = Duration.ofSeconds(1);

  private final LineLore lineLore;
  private final Options options;
  private final Runnable onChange;
  private final Set<Path> files = new HashSet<>();

  /** The files of one repository share a version, so only one of them is polled. */
  private Map<String, Path> fileByVersion = new HashMap<>();

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(work -> RequestExecutor.daemon("watcher", work));

  RepositoryWatcher(LineLore lineLore, Options options, Runnable onChange) {
    this.lineLore = lineLore;
    this.options = options;
    this.onChange = onChange;
    Future<?> unused =
        timer.scheduleWithFixedDelay(this::poll, 0, INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Call it before asking about the file, so that no change slips in between. */
  synchronized void watch(Path file) {
    if (files.add(file)) {
      fileByVersion.putIfAbsent(versionOf(file), file);
    }
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }

  private void poll() {
    if (updateVersions()) {
      onChange.run();
    }
  }

  /** Returns whether any has changed. */
  private synchronized boolean updateVersions() {
    Map<String, Path> before = fileByVersion;
    fileByVersion = new HashMap<>();
    before.values().forEach(file -> fileByVersion.putIfAbsent(versionOf(file), file));
    return !fileByVersion.keySet().equals(before.keySet());
  }

  /** A file with no readable repository stays watched, since it may yet get one. */
  private String versionOf(Path file) {
    try {
      return lineLore.repositoryVersion(file, options);
    } catch (RuntimeException reportedByTheQuestion) {
      return file.toString();
    }
  }
}
