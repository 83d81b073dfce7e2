package dev.linelore.cli.internal.serve.lsp;

import dev.linelore.api.BlameReport;
import dev.linelore.api.LineLore;
import dev.linelore.api.Location;
import dev.linelore.api.Options;
import dev.linelore.api.Report;
import dev.linelore.api.Span;
import dev.linelore.api.TraceReport;
import dev.linelore.cli.internal.output.html.BlamePage;
import dev.linelore.cli.internal.output.markdown.MarkdownView;
import dev.linelore.cli.internal.serve.RequestExecutor;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The longer answers that a user asks for. Unlike a hover, these wait for the forge. */
final class Reports implements AutoCloseable {
  private final LineLore lineLore;
  private final Options options;
  private final EditorClient editor;
  private final RequestExecutor workers = new RequestExecutor("report", 1);
  private final TemporaryDocuments documents = new TemporaryDocuments();

  private record TracedFile(String path, List<Span> spans) implements BlameReport.File {}

  Reports(LineLore lineLore, Options options, EditorClient editor) {
    this.lineLore = lineLore;
    this.options = options;
    this.editor = editor;
  }

  CompletableFuture<@Nullable Object> showReasons(Location lines) {
    return show(
        "why",
        lines,
        asked -> MarkdownView.trace(logged(lineLore.trace(lines, asked.why(true).build()))));
  }

  CompletableFuture<@Nullable Object> showHistory(Location lines) {
    return show(
        "history",
        lines,
        asked -> MarkdownView.history(logged(lineLore.history(lines, asked.build()))));
  }

  CompletableFuture<String> blamePage(Location file) {
    return submit(
        asked -> {
          TraceReport report = lineLore.trace(file, asked.messages(true).releases(true).build());
          var page = new BlamePage();
          return page.file(new TracedFile(report.path(), report.spans())) + page.end(report);
        });
  }

  @Override
  public void close() {
    workers.close();
    documents.close();
  }

  private CompletableFuture<@Nullable Object> show(
      String subject, Location lines, Function<Options.Builder, String> markdown) {
    return submit(
        asked -> {
          String name = subject + "-" + Path.of(lines.name()).getFileName() + ".md";
          editor.show(documents.write(name, markdown.apply(asked)));
          return null;
        });
  }

  private <R extends Report> R logged(R report) {
    report.warnings().forEach(editor::warn);
    return report;
  }

  private <T extends @Nullable Object> CompletableFuture<T> submit(
      Function<Options.Builder, T> work) {
    return workers.submit(
        monitor -> {
          try {
            return work.apply(options.toBuilder().monitor(monitor));
          } catch (CancellationException cancelled) {
            throw cancelled;
          } catch (RuntimeException | Error e) {
            throw editor.failure(e);
          }
        });
  }
}
