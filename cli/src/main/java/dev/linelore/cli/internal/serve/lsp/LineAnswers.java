package dev.linelore.cli.internal.serve.lsp;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLore;
import dev.linelore.api.Monitor;
import dev.linelore.api.OperatingLevel;
import dev.linelore.api.Options;
import dev.linelore.api.Span;
import dev.linelore.api.TraceReport;
import dev.linelore.cli.internal.serve.RequestExecutor;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Answers for one line at once, from local evidence, and prepares the next answer meanwhile.
 *
 * <p>No answer is kept here. Each is asked of the facade, which notices every commit, checkout and
 * fetch; the work in the background only fills the facade's cache.
 */
final class LineAnswers implements AutoCloseable {
  private static final Duration LAST_REPLIES = Duration.ofSeconds(2);

  /** Some editors ask at each keystroke. An edited text is read ahead only if it lasts. */
  private static final Duration LULL = Duration.ofMillis(500);

  private final LineLore lineLore;
  private final Options local;
  private final EditorClient editor;
  private final ForgeDetails details;
  private final RequestExecutor asked = new RequestExecutor("line", 2);
  private final RequestExecutor ahead = new RequestExecutor("read-ahead", 1);

  LineAnswers(LineLore lineLore, Options options, EditorClient editor) {
    this.lineLore = lineLore;
    this.local = options.toBuilder().offline(true).messages(true).releases(true).build();
    this.editor = editor;
    this.details = new ForgeDetails(lineLore, options, editor);
  }

  /** Returns the reply made from a line's span. Cancelling it stops the search. */
  <T extends @Nullable Object> CompletableFuture<T> ask(
      Buffer buffer, int line, Function<Optional<Span>, T> reply) {
    return asked.submit(monitor -> reply.apply(find(buffer, line, monitor)));
  }

  @Override
  public void close() {
    asked.drain(LAST_REPLIES);
    asked.close();
    ahead.close();
    details.close();
  }

  private Optional<Span> find(Buffer buffer, int line, Monitor monitor) {
    try {
      return buffer.has(line) ? trace(buffer, line, monitor) : Optional.empty();
    } catch (CancellationException calledOff) {
      throw calledOff;
    } catch (RuntimeException | Error e) {
      if (editor.report(e).code() == ErrorCode.MISSING_OBJECT) {
        details.fetchHistory(buffer, line);
      }
      return Optional.empty();
    }
  }

  private Optional<Span> trace(Buffer buffer, int line, Monitor monitor) {
    TraceReport report =
        lineLore.trace(buffer.around(line), local.toBuilder().monitor(monitor).build());
    report.warnings().forEach(editor::warn);
    Optional<Span> span =
        report.spans().stream().filter(each -> each.endLine() >= line).findFirst();
    if (report.operatingLevel() != OperatingLevel.LOCAL) {
      span.flatMap(Span::origin).ifPresent(commit -> details.askAbout(commit, buffer, line));
    }
    if (buffer.claimReadAhead()) {
      long delay = buffer.isEdited() ? LULL.toMillis() : 0;
      CompletableFuture.delayedExecutor(delay, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(() -> queueReadAhead(buffer));
    }
    return span;
  }

  private void queueReadAhead(Buffer buffer) {
    Future<?> unused = ahead.submit(closing -> readAhead(buffer, closing));
  }

  private boolean readAhead(Buffer buffer, Monitor closing) {
    var monitor =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return buffer.isRetired() || closing.isCancelled();
          }
        };
    boolean traced =
        !buffer.isRetired()
            && lineLore
                .traceAll(buffer.blocks(), local.toBuilder().monitor(monitor).build())
                .stream()
                .allMatch(block -> block.error().isEmpty());
    if (traced) {
      buffer.markTraced();
    }
    return traced;
  }
}
