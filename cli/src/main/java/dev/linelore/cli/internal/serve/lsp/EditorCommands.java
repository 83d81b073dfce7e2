package dev.linelore.cli.internal.serve.lsp;

import com.google.gson.JsonPrimitive;
import dev.linelore.api.Node;
import dev.linelore.api.PullRequest;
import dev.linelore.cli.internal.output.view.Labels;
import dev.linelore.cli.internal.terminal.Browser;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The commands that the server offers an editor, and how their arguments are written and read. */
final class EditorCommands {
  /** Takes the address of a web page. */
  static final String OPEN = "linelore.openPullRequest";

  /** This and the next take a document's URI, a first line and a last line, counted from 1. */
  static final String SHOW_REASONS = "linelore.showReasons";

  static final String SHOW_HISTORY = "linelore.showHistory";
  static final List<String> ALL = List.of(OPEN, SHOW_REASONS, SHOW_HISTORY);

  /** The lines that a command is about. */
  record Selection(String uri, EditorRange lines) {}

  private EditorCommands() {}

  /** Returns the command that opens a pull request, if that has a web page. */
  static Optional<Command> open(Node pull) {
    return pull.pullRequest()
        .flatMap(PullRequest::url)
        .filter(Browser::isWebPage)
        .map(
            page ->
                new Command(
                    "Open pull request " + Labels.name(pull), OPEN, List.of(page.toASCIIString())));
  }

  /** Returns the commands that show a document about some lines. */
  static List<Command> documents(Selection selection) {
    EditorRange lines = selection.lines();
    List<Object> arguments = List.of(selection.uri(), lines.first(), lines.last());
    boolean one = lines.first() == lines.last();
    return List.of(
        new Command(
            one ? "Why is this line here?" : "Why are these lines here?", SHOW_REASONS, arguments),
        new Command(
            "Show the history of " + (one ? "this line" : "these lines"), SHOW_HISTORY, arguments));
  }

  static URI page(ExecuteCommandParams request) {
    List<String> arguments = arguments(request);
    try {
      if (arguments.size() == 1 && Browser.isWebPage(new URI(arguments.get(0)))) {
        return URI.create(arguments.get(0));
      }
    } catch (URISyntaxException noAddress) {
      // Refused below, like any other argument.
    }
    throw invalid(request, "one http or https address");
  }

  static Selection selection(ExecuteCommandParams request) {
    List<String> arguments = arguments(request);
    if (arguments.size() != 3
        || !arguments.stream().skip(1).allMatch(line -> line.matches("[1-9]\\d{0,8}"))) {
      throw invalid(request, "a document's URI, a first line and a last line, counted from 1");
    }
    return new Selection(
        arguments.get(0),
        new EditorRange(Integer.parseInt(arguments.get(1)), Integer.parseInt(arguments.get(2))));
  }

  private static List<String> arguments(ExecuteCommandParams request) {
    return Objects.requireNonNullElse(request.getArguments(), List.of()).stream()
        .map(argument -> argument instanceof JsonPrimitive value ? value.getAsString() : "")
        .toList();
  }

  private static ResponseErrorException invalid(ExecuteCommandParams request, String expected) {
    return Lifecycle.refusal(
        ResponseErrorCode.InvalidParams, request.getCommand() + " takes " + expected);
  }
}
