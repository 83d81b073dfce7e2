package dev.linelore.cli.internal.serve.lsp;

import dev.linelore.api.LineLore;
import dev.linelore.cli.internal.serve.RequestExecutor;
import dev.linelore.cli.internal.serve.ServerContext;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Launcher;

/** Serves one editor on standard input and output. */
public final class LspServer {
  /** LSP4J logs with stack traces what the protocol allows, such as a late cancellation. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

  private LspServer() {}

  /** Returns once the editor has left; false if it said "exit" without "shutdown". */
  public static boolean serve(
      ServerContext context, boolean inlayHints, OptionalInt editorProcess) {
    LIBRARY_LOG.setLevel(Level.OFF);
    var lifecycle = new Lifecycle();
    var editor = new EditorClient(context, inlayHints);
    var buffers = new Buffers();
    editorProcess.ifPresent(lifecycle::endWith);
    ExecutorService reader =
        Executors.newSingleThreadExecutor(work -> RequestExecutor.daemon("reader", work));
    try (LineLore lineLore = context.opener().apply(context.directory());
        var answers = new LineAnswers(lineLore, context.options(), editor);
        var reports = new Reports(lineLore, context.options(), editor);
        var watcher = new RepositoryWatcher(lineLore, context.options(), editor::refresh)) {
      Launcher<EditorClient.Window> launcher =
          new Launcher.Builder<EditorClient.Window>()
              .setLocalServices(
                  List.of(
                      new LifecycleHandlers(lifecycle, editor),
                      new DocumentHandlers(lifecycle, editor, buffers, answers, watcher),
                      new CommandHandlers(lifecycle, editor, buffers, answers, reports)))
              .setRemoteInterface(EditorClient.Window.class)
              .setClassLoader(LspServer.class.getClassLoader())
              .setInput(context.console().in())
              .setOutput(context.console().out().stream())
              .setExecutorService(reader)
              .wrapMessages(RequestCheck::new)
              .create();
      editor.connect(launcher.getRemoteProxy());
      Future<?> unused = launcher.startListening();
      reader.execute(lifecycle::abandon); // Its one thread gets to this when the input ends.
      return lifecycle.awaitEnd();
    } finally {
      reader.shutdown();
    }
  }
}
