package dev.linelore.cli.internal.serve.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;

/**
 * The messages about documents. They arrive on one thread, in order, so a request takes its buffer
 * here and is answered for that text, whatever is typed meanwhile.
 */
public final class DocumentHandlers {
  private final Lifecycle lifecycle;
  private final EditorClient editor;
  private final Buffers buffers;
  private final LineAnswers answers;
  private final RepositoryWatcher watcher;

  DocumentHandlers(
      Lifecycle lifecycle,
      EditorClient editor,
      Buffers buffers,
      LineAnswers answers,
      RepositoryWatcher watcher) {
    this.lifecycle = lifecycle;
    this.editor = editor;
    this.buffers = buffers;
    this.answers = answers;
    this.watcher = watcher;
  }

  @JsonNotification("textDocument/didOpen")
  public void didOpen(DidOpenTextDocumentParams event) {
    if (lifecycle.isRunning()) {
      buffers.put(event.getTextDocument().getUri(), event.getTextDocument().getText());
    }
  }

  @JsonNotification("textDocument/didChange")
  public void didChange(DidChangeTextDocumentParams event) {
    if (lifecycle.isRunning()) {
      for (TextDocumentContentChangeEvent change : event.getContentChanges()) {
        // Whole texts were agreed on. After a fragment the text is unknown, so no line is answered.
        buffers.put(
            event.getTextDocument().getUri(), change.getRange() == null ? change.getText() : "");
      }
    }
  }

  @JsonNotification("textDocument/didClose")
  public void didClose(DidCloseTextDocumentParams event) {
    buffers.remove(event.getTextDocument().getUri());
  }

  @JsonRequest("textDocument/hover")
  public CompletableFuture<@Nullable Hover> hover(HoverParams request) {
    Optional<Buffer> buffer = buffer(request.getTextDocument());
    Markup markup = editor.markup();
    return buffer.isEmpty()
        ? CompletableFuture.completedFuture(null)
        : answers.askWithReasons(
            buffer.get(),
            request.getPosition().getLine() + 1,
            line ->
                line.flatMap(found -> HoverText.of(found, markup)).map(Hover::new).orElse(null));
  }

  @JsonRequest("textDocument/inlayHint")
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams request) {
    Optional<Buffer> buffer = buffer(request.getTextDocument());
    if (buffer.isEmpty() || !editor.wantsInlayHints()) {
      return CompletableFuture.completedFuture(List.of());
    }
    watcher.watch(buffer.get().file());
    EditorRange lines = EditorRange.of(request.getRange());
    // The line above says whether the first line starts a run.
    return answers.askRange(
        buffer.get(), lines.first() - 1, lines.last(), spans -> InlayHints.of(spans, lines));
  }

  @JsonRequest("linelore/line")
  public CompletableFuture<@Nullable LineSummary> line(TextDocumentPositionParams request) {
    Optional<Buffer> buffer = buffer(request.getTextDocument());
    if (buffer.isEmpty()) {
      return CompletableFuture.completedFuture(null);
    }
    watcher.watch(buffer.get().file());
    return answers.ask(
        buffer.get(),
        request.getPosition().getLine() + 1,
        line -> line.flatMap(LineSummary::of).orElse(null));
  }

  private Optional<Buffer> buffer(TextDocumentIdentifier document) {
    lifecycle.checkRunning();
    return buffers.get(document.getUri());
  }
}
