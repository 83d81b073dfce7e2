package dev.linelore.cli.internal.serve.lsp;

import dev.linelore.cli.internal.serve.RequestExecutor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Notices that a file's repository may have had a commit, a checkout or a fetch.
 *
 * <p>Whenever HEAD moves, git makes a lock file in one of two folders, so their times tell. They
 * are polled because many editors watch no files, and Java's own watcher misses network drives.
 */
final class RepositoryWatcher implements AutoCloseable {
  private static final Duration INTERVAL = Duration.ofSeconds(1);
  private static final List<String> WATCHED = List.of("", "reftable", "FETCH_HEAD");
  private static final String LINK = "gitdir:";

  private final Runnable onChange;
  private final Map<Path, List<Optional<FileTime>>> times = new ConcurrentHashMap<>();
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(work -> RequestExecutor.daemon("watcher", work));

  RepositoryWatcher(Runnable onChange) {
    this.onChange = onChange;
    Future<?> unused =
        timer.scheduleWithFixedDelay(this::poll, 0, INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
  }

  void watch(Path file) {
    gitFolder(file).ifPresent(folder -> times.computeIfAbsent(folder, RepositoryWatcher::timesIn));
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }

  private void poll() {
    var before = Map.copyOf(times);
    times.replaceAll((folder, old) -> timesIn(folder));
    if (!times.entrySet().containsAll(before.entrySet())) {
      onChange.run();
    }
  }

  private static List<Optional<FileTime>> timesIn(Path folder) {
    return WATCHED.stream().map(name -> time(folder.resolve(name))).toList();
  }

  private static Optional<FileTime> time(Path path) {
    try {
      return Optional.of(Files.getLastModifiedTime(path));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  /** In a submodule or a linked work tree, {@code .git} is a file that names the folder. */
  private static Optional<Path> gitFolder(Path file) {
    try {
      Path real = Files.exists(file) ? file.toRealPath() : file;
      for (Path folder = real.getParent(); folder != null; folder = folder.getParent()) {
        Path git = folder.resolve(".git");
        if (Files.isDirectory(git)) {
          return Optional.of(git);
        }
        if (Files.isRegularFile(git)) {
          return Optional.of(folder.resolve(Files.readString(git).replaceFirst(LINK, "").strip()));
        }
      }
      return Optional.empty();
    } catch (IOException | InvalidPathException unreadable) {
      return Optional.empty();
    }
  }
}
