package dev.linelore.cli.internal.serve.lsp;

import java.util.Set;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Gives the protocol's errors to requests that LSP4J would answer with null or a stack trace. */
record RequestCheck(MessageConsumer next) implements MessageConsumer {
  private static final Set<String> WITH_PARAMETERS =
      Set.of(
          "textDocument/hover",
          "textDocument/inlayHint",
          "textDocument/codeAction",
          "workspace/executeCommand",
          "linelore/line",
          "linelore/blamePage");

  @Override
  public void consume(Message message) {
    if (message instanceof RequestMessage request) {
      check(request);
    }
    next.consume(message);
  }

  private static void check(RequestMessage request) {
    String method = request.getMethod();
    if (method.startsWith("$/")) {
      throw refusal(request, ResponseErrorCode.MethodNotFound, "there is no request " + method);
    }
    if (WITH_PARAMETERS.contains(method) && !isWhole(request.getParams())) {
      throw refusal(
          request,
          ResponseErrorCode.InvalidParams,
          "the params of " + method + " lack a required member");
    }
  }

  /** LSP4J's own validator works by reflection, and would add a tenth to each hover. */
  private static boolean isWhole(@Nullable Object value) {
    if (value instanceof TextDocumentPositionParams line) {
      return isWhole(line.getTextDocument()) && line.getPosition() != null;
    }
    if (value instanceof InlayHintParams hints) {
      return isWhole(hints.getTextDocument()) && isWhole(hints.getRange());
    }
    if (value instanceof CodeActionParams action) {
      return isWhole(action.getTextDocument())
          && action.getContext() != null
          && isWhole(action.getRange());
    }
    if (value instanceof Range range) {
      return range.getStart() != null && range.getEnd() != null;
    }
    if (value instanceof TextDocumentIdentifier document) {
      return document.getUri() != null;
    }
    return value instanceof ExecuteCommandParams command && command.getCommand() != null;
  }

  private static MessageIssueException refusal(
      RequestMessage request, ResponseErrorCode code, String text) {
    return new MessageIssueException(request, new MessageIssue(text, code.getValue()));
  }
}
