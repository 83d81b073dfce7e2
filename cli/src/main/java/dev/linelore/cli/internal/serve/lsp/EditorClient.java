package dev.linelore.cli.internal.serve.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.cli.internal.serve.ServerContext;
import dev.linelore.cli.internal.terminal.Browser;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.net.URI;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowDocumentCapabilities;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowDocumentResult;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;

/** The client: what it can do, and what we tell it unasked. Thread-safe. */
final class EditorClient {
  private static final int MOST_LOG_LINES = 200;

  /** Editors show many files that have no history, and that is no error. */
  private static final Set<ErrorCode> NOTHING_TO_SAY =
      EnumSet.of(
          ErrorCode.NOT_GIT_REPO,
          ErrorCode.FILE_NOT_FOUND,
          ErrorCode.INVALID_LINE,
          ErrorCode.BINARY_FILE);

  private final ServerContext context;
  private final Set<String> logged = ConcurrentHashMap.newKeySet();
  private volatile boolean inlayHints;
  private volatile @Nullable Window window;
  private volatile ClientCapabilities capabilities = new ClientCapabilities();

  /** The client's side of the protocol, as far as it is used. */
  public interface Window {
    @JsonNotification("window/logMessage")
    void logMessage(MessageParams message);

    @JsonNotification("window/showMessage")
    void showMessage(MessageParams message);

    @JsonRequest("workspace/inlayHint/refresh")
    CompletableFuture<Void> refreshInlayHints();

    /** The protocol lets a client ignore a notification whose name starts so. */
    @JsonNotification("$/linelore/refresh")
    void refreshLines();

    @JsonRequest("window/showDocument")
    CompletableFuture<ShowDocumentResult> showDocument(ShowDocumentParams document);
  }

  EditorClient(ServerContext context, boolean inlayHints) {
    this.context = context;
    this.inlayHints = inlayHints;
  }

  void connect(Window remote) {
    window = remote;
  }

  void setCapabilities(@Nullable ClientCapabilities declared) {
    capabilities = Objects.requireNonNullElseGet(declared, ClientCapabilities::new);
  }

  /** Takes {@code {"inlayHints": false}}, by itself or under {@code "linelore"}. */
  void configure(@Nullable Object settings) {
    if (settings instanceof JsonObject object) {
      configure(object.get("linelore"));
      if (object.get("inlayHints") instanceof JsonPrimitive value && value.isBoolean()) {
        inlayHints = value.getAsBoolean();
      }
    }
  }

  boolean wantsInlayHints() {
    return inlayHints;
  }

  /** Tells the editor that what it shows beside the code may be out of date. */
  void refresh() {
    Objects.requireNonNull(window).refreshLines();
    if (Optional.ofNullable(capabilities.getWorkspace())
        .map(WorkspaceClientCapabilities::getInlayHint)
        .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
        .orElse(false)) {
      Future<?> unused = Objects.requireNonNull(window).refreshInlayHints();
    }
  }

  /** Shows a file in the editor, or says where it is if the editor cannot be asked to. */
  void show(Path file) {
    Window remote = Objects.requireNonNull(window);
    if (showsDocuments()) {
      var document = new ShowDocumentParams(file.toUri().toString());
      document.setTakeFocus(true);
      Future<?> unused = remote.showDocument(document);
    } else {
      remote.showMessage(
          new MessageParams(MessageType.Info, TerminalText.line("The answer is in " + file)));
    }
  }

  /** Returns Markdown, unless the editor lists its formats and that is not among them. */
  Markup markup() {
    return Optional.ofNullable(capabilities.getTextDocument())
            .map(TextDocumentClientCapabilities::getHover)
            .map(HoverCapabilities::getContentFormat)
            .map(formats -> formats.contains(MarkupKind.MARKDOWN))
            .orElse(true)
        ? Markup.MARKDOWN
        : Markup.PLAIN;
  }

  /** Opens a page through the editor if it can, as it may be on another machine than we are. */
  void browse(URI page) {
    if (showsDocuments()) {
      var document = new ShowDocumentParams(page.toASCIIString());
      document.setExternal(true);
      Future<?> unused = Objects.requireNonNull(window).showDocument(document);
      return;
    }
    try {
      Browser.open(page, context.console().environment());
    } catch (LineLoreException error) {
      throw failure(error);
    }
  }

  /** Adds a line to the editor's log, once. */
  void warn(String warning) {
    if (logged.size() < MOST_LOG_LINES && logged.add(warning)) {
      Objects.requireNonNull(window)
          .logMessage(new MessageParams(MessageType.Warning, TerminalText.line(warning)));
    }
  }

  /** Logs why a line has no answer, and returns that. An error reply would pop up at each hover. */
  LineLoreException report(Throwable thrown) {
    LineLoreException error = context.explainer().apply(thrown);
    if (!NOTHING_TO_SAY.contains(error.code())) {
      warn(sentence(error));
    }
    return error;
  }

  /** Returns the error reply to something that the user asked for. */
  ResponseErrorException failure(Throwable thrown) {
    return Lifecycle.refusal(
        ResponseErrorCode.RequestFailed,
        TerminalText.line(sentence(context.explainer().apply(thrown))));
  }

  private boolean showsDocuments() {
    return Optional.ofNullable(capabilities.getWindow())
        .map(WindowClientCapabilities::getShowDocument)
        .filter(ShowDocumentCapabilities::isSupport)
        .isPresent();
  }

  private static String sentence(LineLoreException error) {
    return error.getMessage() + "; " + error.hint();
  }
}
