package dev.linelore.cli.internal.serve.lsp;

import com.google.gson.JsonPrimitive;
import dev.linelore.api.Attribution;
import dev.linelore.api.Node;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Span;
import dev.linelore.cli.internal.output.view.Labels;
import dev.linelore.cli.internal.terminal.Browser;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;

/**
 * The messages about documents. They arrive on one thread, in order, so a request takes its buffer
 * here and is answered for that text, whatever is typed meanwhile.
 */
public final class DocumentHandlers {
  static final String OPEN = "linelore.openPullRequest";
  private static final String HOVER = "textDocument/hover";
  private static final String CODE_ACTION = "textDocument/codeAction";
  private static final String EXECUTE = "workspace/executeCommand";
  static final Set<String> REQUESTS = Set.of(HOVER, CODE_ACTION, EXECUTE);

  private final Lifecycle lifecycle;
  private final EditorClient editor;
  private final LineAnswers answers;
  private final Buffers buffers = new Buffers();

  DocumentHandlers(Lifecycle lifecycle, EditorClient editor, LineAnswers answers) {
    this.lifecycle = lifecycle;
    this.editor = editor;
    this.answers = answers;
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
        // Whole texts were agreed on. After a fragment the text is unknown, and no line is
        // answered.
        buffers.put(
            event.getTextDocument().getUri(), change.getRange() == null ? change.getText() : "");
      }
    }
  }

  @JsonNotification("textDocument/didClose")
  public void didClose(DidCloseTextDocumentParams event) {
    buffers.remove(event.getTextDocument().getUri());
  }

  @JsonRequest(HOVER)
  public CompletableFuture<@Nullable Hover> hover(HoverParams request) {
    Markup markup = editor.markup();
    return ask(
        request.getTextDocument(),
        request.getPosition(),
        line -> line.flatMap(found -> HoverText.of(found, markup)).map(Hover::new).orElse(null));
  }

  /** Offers a bare command, which every client understands and no filter by kind asks for. */
  @JsonRequest(CODE_ACTION)
  public CompletableFuture<List<Command>> codeAction(CodeActionParams request) {
    List<String> kinds = request.getContext().getOnly();
    if (lifecycle.isRunning() && kinds != null && !kinds.isEmpty()) {
      return CompletableFuture.completedFuture(List.of());
    }
    return ask(
        request.getTextDocument(),
        request.getRange().getStart(),
        line ->
            line.flatMap(Attribution::answer).flatMap(DocumentHandlers::opening).stream().toList());
  }

  @JsonRequest(EXECUTE)
  public CompletableFuture<@Nullable Object> executeCommand(ExecuteCommandParams request) {
    lifecycle.checkRunning();
    URI page =
        page(request)
            .orElseThrow(
                () ->
                    Lifecycle.refusal(
                        ResponseErrorCode.InvalidParams,
                        "the only command is "
                            + OPEN
                            + ", and it takes one http or https address"));
    editor.browse(page);
    return CompletableFuture.completedFuture(null);
  }

  private <T extends @Nullable Object> CompletableFuture<T> ask(
      TextDocumentIdentifier document, Position position, Function<Optional<Span>, T> reply) {
    lifecycle.checkRunning();
    Optional<Buffer> buffer = buffers.get(document.getUri());
    return buffer.isEmpty()
        ? CompletableFuture.completedFuture(reply.apply(Optional.empty()))
        : answers.ask(buffer.get(), position.getLine() + 1, reply);
  }

  private static Optional<Command> opening(Node pull) {
    return pull.pullRequest()
        .flatMap(PullRequest::url)
        .filter(Browser::isWebPage)
        .map(
            page ->
                new Command(
                    "Open pull request " + Labels.name(pull), OPEN, List.of(page.toASCIIString())));
  }

  private static Optional<URI> page(ExecuteCommandParams request) {
    List<Object> arguments = Objects.requireNonNullElse(request.getArguments(), List.of());
    try {
      return request.getCommand().equals(OPEN)
              && arguments.size() == 1
              && arguments.get(0) instanceof JsonPrimitive address
          ? Optional.of(new URI(address.getAsString())).filter(Browser::isWebPage)
          : Optional.empty();
    } catch (URISyntaxException noAddress) {
      return Optional.empty();
    }
  }
}
