package dev.linelore.cli.internal.serve.lsp;

import dev.linelore.api.Location;
import dev.linelore.api.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;

/** The messages that offer commands and carry them out. */
public final class CommandHandlers {
  private final Lifecycle lifecycle;
  private final EditorClient editor;
  private final Buffers buffers;
  private final LineAnswers answers;
  private final Reports reports;

  CommandHandlers(
      Lifecycle lifecycle,
      EditorClient editor,
      Buffers buffers,
      LineAnswers answers,
      Reports reports) {
    this.lifecycle = lifecycle;
    this.editor = editor;
    this.buffers = buffers;
    this.answers = answers;
    this.reports = reports;
  }

  /** Offers bare commands, which every client understands and no filter by kind asks for. */
  @JsonRequest("textDocument/codeAction")
  public CompletableFuture<List<Command>> codeAction(CodeActionParams request) {
    lifecycle.checkRunning();
    var selection =
        new EditorCommands.Selection(
            request.getTextDocument().getUri(), EditorRange.of(request.getRange()));
    Optional<Buffer> buffer = buffers.get(selection.uri());
    List<String> kinds = request.getContext().getOnly();
    if (buffer.isEmpty() || (kinds != null && !kinds.isEmpty())) {
      return CompletableFuture.completedFuture(List.of());
    }
    return answers.ask(
        buffer.get(),
        selection.lines().first(),
        line -> {
          var commands = new ArrayList<Command>();
          line.flatMap(Span::answer).flatMap(EditorCommands::open).ifPresent(commands::add);
          if (line.flatMap(Span::origin).isPresent()) {
            commands.addAll(EditorCommands.documents(selection));
          }
          return commands;
        });
  }

  @JsonRequest("workspace/executeCommand")
  public CompletableFuture<@Nullable Object> executeCommand(ExecuteCommandParams request) {
    lifecycle.checkRunning();
    return switch (request.getCommand()) {
      case EditorCommands.OPEN -> {
        editor.browse(EditorCommands.page(request));
        yield CompletableFuture.completedFuture(null);
      }
      case EditorCommands.SHOW_REASONS -> reports.showReasons(location(request));
      case EditorCommands.SHOW_HISTORY -> reports.showHistory(location(request));
      default ->
          throw Lifecycle.refusal(
              ResponseErrorCode.InvalidParams,
              "the commands are " + String.join(", ", EditorCommands.ALL));
    };
  }

  /** Returns the HTML of a document's blame. */
  @JsonRequest("linelore/blamePage")
  public CompletableFuture<String> blamePage(TextDocumentIdentifier document) {
    lifecycle.checkRunning();
    return reports.blamePage(buffer(document.getUri()).whole());
  }

  private Location location(ExecuteCommandParams request) {
    EditorCommands.Selection selection = EditorCommands.selection(request);
    return buffer(selection.uri()).lines(selection.lines().first(), selection.lines().last());
  }

  private Buffer buffer(String uri) {
    return buffers
        .get(uri)
        .orElseThrow(
            () ->
                Lifecycle.refusal(
                    ResponseErrorCode.InvalidParams,
                    "this document is no file; save it in a git repository"));
  }
}
