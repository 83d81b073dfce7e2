package dev.linelore.cli.internal.serve.lsp;

import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;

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
    if (Features.REQUESTS.contains(method) && !hasItsParameters(request)) {
      throw refusal(
          request,
          ResponseErrorCode.InvalidParams,
          "the params of " + method + " lack a required member");
    }
  }

  private static boolean hasItsParameters(RequestMessage request) {
    try {
      new ReflectiveMessageValidator().consume(request);
      return request.getParams() != null;
    } catch (MessageIssueException incomplete) {
      return false;
    }
  }

  private static MessageIssueException refusal(
      RequestMessage request, ResponseErrorCode code, String text) {
    return new MessageIssueException(request, new MessageIssue(text, code.getValue()));
  }
}
