package dev.linelore.cli.internal.serve.lsp;

import dev.linelore.api.Attempt;
import dev.linelore.api.Commit;
import dev.linelore.api.LineLore;
import dev.linelore.api.Monitor;
import dev.linelore.api.OperatingLevel;
import dev.linelore.api.Options;
import dev.linelore.api.Report;
import dev.linelore.api.TraceReport;
import dev.linelore.cli.internal.serve.RequestExecutor;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Future;

/**
 * Repeats a question with the network on, in the background. What the forge says goes to the
 * facade's cache, where the next local answer finds it. Thread-safe.
 */
final class ForgeDetails implements AutoCloseable {
  private static final Duration PAUSE = Duration.ofMinutes(1);

  /** A cursor may cross lines faster than a forge answers. The oldest questions then give way. */
  private static final int MOST_WAITING = 8;

  private final LineLore lineLore;
  private final Options options;
  private final EditorClient editor;
  private final RequestExecutor workers = new RequestExecutor("forge", 1);
  private final Deque<PendingLookup> waiting = new ArrayDeque<>();

  /** The commits, lines and files that are left alone for now, and since when; oldest first. */
  private final Map<String, Instant> recent = new LinkedHashMap<>();

  private record PendingLookup(String subject, Buffer buffer, int line) {}

  ForgeDetails(LineLore lineLore, Options options, EditorClient editor) {
    this.lineLore = lineLore;
    this.options = options;
    this.editor = editor;
  }

  /** Asks the forge about the commit that wrote a line, unless it was just out of reach. */
  synchronized void askAbout(Commit commit, Buffer buffer, int line) {
    forgetOld();
    if (!recent.containsKey(buffer.file().toString())) {
      queue(new PendingLookup(buffer.file() + "@" + commit.id(), buffer, line));
    }
  }

  /** Fetches what a partial clone lacks to trace a line. */
  synchronized void fetchHistory(Buffer buffer, int line) {
    forgetOld();
    queue(new PendingLookup(buffer.file() + ":" + line, buffer, line));
  }

  @Override
  public void close() {
    workers.close();
  }

  private void forgetOld() {
    Instant now = Instant.now();
    Iterator<Instant> times = recent.values().iterator();
    while (times.hasNext() && times.next().plus(PAUSE).isBefore(now)) {
      times.remove();
    }
  }

  private void queue(PendingLookup lookup) {
    if (options.offline() || recent.putIfAbsent(lookup.subject(), Instant.now()) != null) {
      return;
    }
    waiting.addFirst(lookup);
    if (waiting.size() > MOST_WAITING) {
      recent.remove(waiting.removeLast().subject());
    } else {
      Future<?> unused = workers.submit(this::runNewest);
    }
  }

  private synchronized PendingLookup takeNewest() {
    return waiting.removeFirst();
  }

  private void handle(Report report, Path file) {
    report.warnings().forEach(editor::warn);
    if (report.operatingLevel() != OperatingLevel.ONLINE) {
      pause(file);
    }
  }

  private synchronized void pause(Path file) {
    recent.putIfAbsent(file.toString(), Instant.now());
  }

  private Attempt<TraceReport> runNewest(Monitor monitor) {
    PendingLookup lookup = takeNewest();
    Attempt<TraceReport> attempt =
        Attempt.of(
            () ->
                lineLore.trace(
                    lookup.buffer().line(lookup.line()),
                    options.toBuilder().monitor(monitor).build()));
    attempt.value().ifPresent(report -> handle(report, lookup.buffer().file()));
    attempt.error().ifPresent(editor::report);
    return attempt;
  }
}
