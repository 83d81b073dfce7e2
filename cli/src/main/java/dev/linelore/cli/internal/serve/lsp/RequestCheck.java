package dev.linelore.cli.internal.serve.lsp;

import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Gives the protocol's errors to requests that LSP4J would answer with null or a stack trace. */
record RequestCheck(MessageConsumer next) implements MessageConsumer {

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
    if (DocumentHandlers.REQUESTS.contains(method) && !areWhole(request.getParams())) {
      throw refusal(
          request,
          ResponseErrorCode.InvalidParams,
          "the params of " + method + " lack a required member");
    }
  }

  /** LSP4J's own validator works by reflection, and would add a tenth to each hover. */
  private static boolean areWhole(@Nullable Object parameters) {
    if (parameters instanceof HoverParams hover) {
      return hover.getTextDocument() != null && hover.getPosition() != null;
    }
    if (parameters instanceof CodeActionParams action) {
      return action.getTextDocument() != null
          && action.getContext() != null
          && action.getRange() != null
          && action.getRange().getStart() != null;
    }
    return parameters instanceof ExecuteCommandParams command && command.getCommand() != null;
  }

  private static MessageIssueException refusal(
      RequestMessage request, ResponseErrorCode code, String text) {
    return new MessageIssueException(request, new MessageIssue(text, code.getValue()));
  }
}
