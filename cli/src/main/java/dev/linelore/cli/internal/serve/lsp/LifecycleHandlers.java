package dev.linelore.cli.internal.serve.lsp;

import dev.linelore.cli.internal.arguments.ProgramVersion;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;

/**
 * The messages that begin, configure and end a session. LSP4J's own {@code LanguageServer} is not
 * implemented: it answers what a server lacks with a stack trace, where the protocol wants "method
 * not found".
 */
public final class LifecycleHandlers {
  private final Lifecycle lifecycle;
  private final EditorClient editor;

  LifecycleHandlers(Lifecycle lifecycle, EditorClient editor) {
    this.lifecycle = lifecycle;
    this.editor = editor;
  }

  @JsonRequest
  public CompletableFuture<InitializeResult> initialize(InitializeParams request) {
    lifecycle.start();
    editor.setCapabilities(request.getCapabilities());
    editor.configure(request.getInitializationOptions());
    Optional.ofNullable(request.getProcessId()).ifPresent(lifecycle::endWith);
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("linelore", ProgramVersion.number())));
  }

  @JsonRequest
  public CompletableFuture<@Nullable Object> shutdown() {
    lifecycle.shutDown();
    return CompletableFuture.completedFuture(null);
  }

  @JsonNotification
  public void exit() {
    lifecycle.exit();
  }

  @JsonNotification("workspace/didChangeConfiguration")
  public void didChangeConfiguration(DidChangeConfigurationParams event) {
    boolean before = editor.wantsInlayHints();
    editor.configure(event.getSettings());
    if (lifecycle.isRunning() && editor.wantsInlayHints() != before) {
      editor.refresh();
    }
  }

  private static ServerCapabilities capabilities() {
    // With whole texts no column is ever read. Those that we send count UTF-16, the default.
    var sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    // Each file leads to its own repository, so one server does for any folders.
    var folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);

    var capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
    capabilities.setHoverProvider(true);
    capabilities.setInlayHintProvider(true);
    capabilities.setCodeActionProvider(true);
    capabilities.setExecuteCommandProvider(new ExecuteCommandOptions(EditorCommands.ALL));
    return capabilities;
  }
}
