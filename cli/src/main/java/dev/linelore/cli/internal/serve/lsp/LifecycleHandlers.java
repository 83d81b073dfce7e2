package dev.linelore.cli.internal.serve.lsp;

import dev.linelore.cli.internal.arguments.ProgramVersion;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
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
 * The messages that begin and end a session. LSP4J's own {@code LanguageServer} is not implemented:
 * it answers what a server lacks with a stack trace, where the protocol wants "method not found".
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
    editor.learn(request.getCapabilities());
    // An editor outside our container has an id that we cannot see; its pipe still tells.
    Optional.ofNullable(request.getProcessId())
        .filter(id -> id > 0)
        .flatMap(ProcessHandle::of)
        .ifPresent(this::endWith);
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

  private void endWith(ProcessHandle process) {
    Future<?> unused = process.onExit().thenRun(lifecycle::abandon);
  }

  private static ServerCapabilities capabilities() {
    // With whole texts no column is ever read, so the position encoding does not matter.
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
    capabilities.setCodeActionProvider(true);
    capabilities.setExecuteCommandProvider(
        new ExecuteCommandOptions(List.of(DocumentHandlers.OPEN)));
    return capabilities;
  }
}
