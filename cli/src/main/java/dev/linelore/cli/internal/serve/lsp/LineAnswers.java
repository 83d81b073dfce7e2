package dev.linelore.cli.internal.serve.lsp;

import dev.linelore.api.Attempt;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLore;
import dev.linelore.api.Monitor;
import dev.linelore.api.OperatingLevel;
import dev.linelore.api.Options;
import dev.linelore.api.Span;
import dev.linelore.api.TraceReport;
import dev.linelore.cli.internal.serve.RequestExecutor;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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
  private static final Duration EDIT_DELAY = Duration.ofMillis(500);

  private final LineLore lineLore;
  private final Options local;
  private final EditorClient editor;
  private final ForgeDetails details;
  private final RequestExecutor foreground = new RequestExecutor("line", 2);
  private final RequestExecutor background = new RequestExecutor("read-ahead", 1);

  LineAnswers(LineLore lineLore, Options options, EditorClient editor) {
    this.lineLore = lineLore;
    this.local = options.toBuilder().offline(true).build();
    this.editor = editor;
    this.details = new ForgeDetails(lineLore, options, editor);
  }

  /** Returns the reply made from a line's span. Cancelling it stops the search. */
  <T extends @Nullable Object> CompletableFuture<T> ask(
      Buffer buffer, int line, Function<Optional<Span>, T> reply) {
    return ask(buffer, line, local, reply);
  }

  /** As {@link #ask}, with the reasons that git holds. */
  <T extends @Nullable Object> CompletableFuture<T> askWithReasons(
      Buffer buffer, int line, Function<Optional<Span>, T> reply) {
    return ask(buffer, line, local.toBuilder().messages(true).releases(true).build(), reply);
  }

  private <T extends @Nullable Object> CompletableFuture<T> ask(
      Buffer buffer, int line, Options options, Function<Optional<Span>, T> reply) {
    return foreground.submit(
        monitor -> reply.apply(find(buffer, line, options.toBuilder().monitor(monitor).build())));
  }

  /**
   * Returns the reply made from spans, in order, that hold these lines and perhaps more. It is
   * worked out behind the questions about single lines, and holds none of them up.
   */
  <T> CompletableFuture<T> askRange(
      Buffer buffer, int first, int last, Function<List<Span>, T> reply) {
    return background.submit(
        monitor -> {
          Options options = local.toBuilder().monitor(monitor).build();
          traceCommitted(buffer, options);
          var spans = new ArrayList<Span>();
          for (Attempt<TraceReport> block :
              lineLore.traceAll(buffer.blocks(first, last), options)) {
            block.error().ifPresent(editor::report);
            block.value().ifPresent(report -> spans.addAll(report.spans()));
          }
          return reply.apply(spans);
        });
  }

  @Override
  public void close() {
    foreground.drain(LAST_REPLIES);
    foreground.close();
    background.close();
    details.close();
  }

  private Optional<Span> find(Buffer buffer, int line, Options options) {
    try {
      return buffer.has(line) ? trace(buffer, line, options) : Optional.empty();
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | Error e) {
      if (editor.report(e).code() == ErrorCode.MISSING_OBJECT) {
        details.fetchHistory(buffer, line);
      }
      return Optional.empty();
    }
  }

  private Optional<Span> trace(Buffer buffer, int line, Options options) {
    TraceReport report = lineLore.trace(buffer.around(line), options);
    report.warnings().forEach(editor::warn);
    Optional<Span> span =
        report.spans().stream().filter(each -> each.endLine() >= line).findFirst();
    if (report.operatingLevel() != OperatingLevel.LOCAL) {
      span.flatMap(Span::origin).ifPresent(commit -> details.askAbout(commit, buffer, line));
    }
    if (buffer.isFirstQuestion()) {
      long delay = buffer.isEdited() ? EDIT_DELAY.toMillis() : 0;
      CompletableFuture.delayedExecutor(delay, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(() -> queueReadAhead(buffer));
    }
    return span;
  }

  private void queueReadAhead(Buffer buffer) {
    Future<?> unused = background.submit(closing -> readAhead(buffer, closing));
  }

  private boolean readAhead(Buffer buffer, Monitor monitor) {
    Options options = local.toBuilder().monitor(monitor).build();
    traceCommitted(buffer, options);
    boolean traced =
        buffer.needsReadAhead()
            && lineLore
                .traceAll(
                    buffer.blocks(1, Integer.MAX_VALUE), options.toBuilder().releases(true).build())
                .stream()
                .allMatch(block -> block.error().isEmpty());
    if (traced) {
      buffer.markTraced();
    }
    return traced;
  }

  /** Every text of a file starts from the committed one's cached answer, so no edit stops this. */
  private void traceCommitted(Buffer buffer, Options options) {
    if (buffer.needsReadAhead()) {
      lineLore.traceAll(List.of(buffer.committed()), options);
    }
  }
}
