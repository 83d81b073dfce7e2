package dev.linelore.cli.internal.command;

import dev.linelore.cli.internal.arguments.Arguments;
import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.serve.ServerContext;
import dev.linelore.cli.internal.serve.lsp.LspServer;
import dev.linelore.cli.internal.serve.mcp.McpServer;

/** Names the servers only as it runs: their libraries are on no other command's class path. */
final class ServeCommand implements Command {
  private static final Flag LSP = Flag.toggle("--lsp", "Answer an editor, as a language server.");
  private static final Flag MCP = Flag.toggle("--mcp", "Answer a coding agent, as an MCP server.");
  private static final Flag ROOT =
      Flag.repeated(
          "--root",
          "DIR",
          "With --mcp, a folder that may be read beside the current one. Repeatable.");

  private static final Flag NO_INLAY_HINTS =
      Flag.toggle("--no-inlay-hints", "With --lsp, show no pull requests beside the code.");
  private static final Flag STDIO =
      Flag.toggle("--stdio", "Changes nothing. Some editors add it by themselves.");
  private static final Flag CLIENT_PROCESS =
      Flag.value("--clientProcessId", "PID", "With --lsp, end when this process does.");

  @Override
  public CommandSyntax syntax() {
    return CommandSyntax.of(
            "serve", "Answer an editor or a coding agent on standard input and output.")
        .flags(LSP, MCP, ROOT, NO_INLAY_HINTS, STDIO, CLIENT_PROCESS)
        .flags(Flags.TRACKING)
        .flags(Flags.STRATEGIES, Flags.REMOTE, Flags.OFFLINE, Flags.DIRECTORY)
        .examples("serve --lsp", "serve --mcp -C shop --root ../library")
        .build();
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    if (arguments.has(LSP) == arguments.has(MCP)) {
      throw arguments.mistake("serve needs either --lsp or --mcp");
    }
    arguments.forbidTogether(ROOT, LSP);
    arguments.forbidTogether(NO_INLAY_HINTS, MCP);
    arguments.forbidTogether(CLIENT_PROCESS, MCP);
    var context =
        new ServerContext(
            invocation.console(),
            invocation.directory(),
            Flags.options(arguments).build(),
            invocation::open,
            Failures::explain);
    if (arguments.has(LSP)) {
      boolean clean =
          LspServer.serve(
              context,
              !arguments.has(NO_INLAY_HINTS),
              arguments.number(CLIENT_PROCESS, 0, Integer.MAX_VALUE));
      return clean ? ExitStatus.ANSWERED : ExitStatus.FAILED;
    }
    McpServer.serve(context, arguments.all(ROOT));
    return ExitStatus.ANSWERED;
  }
}
