package dev.linelore.cli.internal.command;

import dev.linelore.api.Attempt;
import dev.linelore.api.Attribution;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Options;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Report;
import dev.linelore.cli.internal.arguments.Arguments;
import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.arguments.UsageErrors;
import dev.linelore.cli.internal.output.format.FormatInput;
import dev.linelore.cli.internal.output.format.PrettyFormat;
import dev.linelore.cli.internal.output.json.Envelope;
import dev.linelore.cli.internal.output.json.JsonObject;
import dev.linelore.cli.internal.terminal.Browser;
import dev.linelore.cli.internal.terminal.InputLines;
import dev.linelore.cli.internal.terminal.Printer;
import dev.linelore.internal.backend.text.StackFrame;
import java.net.URI;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Puts a question for each operand or line of standard input, and prints the answers in order. */
final class BatchRunner<R extends Report> {
  static final Flag STDIN =
      Flag.toggle("--stdin", "Read one input from each line of standard input.");
  private static final Flag QUIET =
      Flag.toggle("-q --quiet", "Print only the number, or the short commit id if there is none.");
  private static final Flag WEB = Flag.toggle("--web", "Open the pull request in a browser.");
  private static final Flag EXIT_CODE =
      Flag.toggle("--exit-code", "Exit with 3 if anything has no pull request.");
  static final List<Flag> FLAGS =
      List.of(Flags.WHY, Flags.GRAPH_DEPTH, WEB, EXIT_CODE, QUIET, Flags.FORMAT, Flags.DATE);

  private final Invocation invocation;
  private final Arguments arguments;
  private final BatchQuery<R> question;
  private final boolean batch;
  private final Optional<PrettyFormat> format;
  private boolean printed;
  private boolean stackTrace;
  private boolean failed;
  private boolean unattributed;

  BatchRunner(Invocation invocation, BatchQuery<R> question) {
    this.invocation = invocation;
    this.arguments = invocation.arguments();
    this.question = question;
    this.format = invocation.format();
    this.batch = arguments.has(STDIN) || arguments.operands().size() > 1;
  }

  ExitStatus print() {
    checkUsage();
    Options options = invocation.options();
    if (arguments.has(STDIN)) {
      var lines = new InputLines(invocation.console().in());
      for (List<InputLines.Entry> inputs = lines.next(); !inputs.isEmpty(); inputs = lines.next()) {
        answer(inputs, options);
      }
    } else {
      answer(
          arguments.operands().stream()
              .map(text -> new InputLines.Entry(text, Optional.empty()))
              .toList(),
          options);
    }
    if (stackTrace && !printed && !failed) {
      throw new LineLoreException(
          ErrorCode.FILE_NOT_FOUND,
          "no frame of the stack trace is in this repository",
          "run it in a clone of the program that printed the trace");
    }
    if (failed) {
      return ExitStatus.FAILED;
    }
    return unattributed && arguments.has(EXIT_CODE)
        ? ExitStatus.NO_PULL_REQUEST
        : ExitStatus.ANSWERED;
  }

  private void checkUsage() {
    String operand = arguments.syntax().operands().get(0).label();
    if (arguments.has(STDIN) != arguments.operands().isEmpty()) {
      throw arguments.mistake(
          arguments.syntax().name() + " needs either a " + operand + " or --stdin");
    }
    if (batch && invocation.output() == Output.JSON && !arguments.has(QUIET)) {
      throw UsageErrors.mistake(
          "--output json takes one " + operand, "use --output jsonl for several");
    }
    arguments.forbidTogether(WEB, STDIN);
    arguments.forbidTogether(QUIET, Flags.FORMAT);
  }

  private void answer(List<InputLines.Entry> inputs, Options options) {
    List<String> readable =
        inputs.stream()
            .filter(input -> input.error().isEmpty())
            .map(InputLines.Entry::text)
            .toList();
    // Scripts rely on one row for each input, so only people are spared a stack trace's other
    // lines.
    stackTrace |=
        arguments.has(STDIN)
            && !arguments.has(QUIET)
            && !printsJson()
            && readable.stream().anyMatch(text -> StackFrame.parse(text).isPresent());
    Iterator<Attempt<R>> attempts = question.ask(readable, options).iterator();
    for (InputLines.Entry input : inputs) {
      Attempt<R> attempt =
          input.error().isPresent() ? Attempt.failed(input.error().get()) : attempts.next();
      if (attempt.error().isEmpty()) {
        succeed(input.text(), attempt.get());
      } else if (!stackTrace || !isElsewhere(input.text(), attempt.error().get())) {
        fail(input.text(), attempt.error().get());
      }
    }
    invocation.out().flush();
  }

  /** Returns whether a line of a stack trace failed only for being no frame of this repository. */
  private static boolean isElsewhere(String line, LineLoreException error) {
    return switch (error.code()) {
      case FILE_NOT_FOUND, NOT_GIT_REPO -> true;
      case INVALID_LINE -> StackFrame.parse(line).isEmpty();
      default -> false;
    };
  }

  private void succeed(String input, R report) {
    List<? extends Attribution> parts = question.parts(report);
    for (Attribution part : parts) {
      unattributed |= part.pullRequest().isEmpty();
    }
    if (printsJson()) {
      JsonObject json = question.json(report);
      invocation.print(
          batch || invocation.output() == Output.JSONL ? row(input).putAll(json) : json);
    } else {
      printText(report, invocation.out());
      invocation.warn(report.warnings());
    }
    if (arguments.has(WEB)) {
      browse(parts);
    }
  }

  private void printText(R report, Printer out) {
    if (arguments.has(QUIET)) {
      out.line(brief(question.parts(report)));
    } else if (format.isPresent()) {
      for (FormatInput subject : question.subjects(report)) {
        out.write(format.get().bytes(subject));
        out.line("");
      }
    } else {
      out.print((printed ? "\n" : "") + question.text(report, invocation.screen()));
    }
    printed = true;
  }

  private void fail(String input, LineLoreException error) {
    boolean asRow = printsJson() && invocation.output() == Output.JSONL;
    if (ExitStatus.of(error) == ExitStatus.USAGE || (!batch && !asRow)) {
      throw error;
    }
    failed = true;
    if (asRow) {
      invocation.print(row(input).put("error", Envelope.error(error)));
      return;
    }
    if (arguments.has(QUIET)) {
      invocation.out().line(""); // Keeps each answer on the line of its input.
    }
    invocation.out().flush();
    invocation.report(error);
  }

  private boolean printsJson() {
    return invocation.output().isJson() && !arguments.has(QUIET);
  }

  private void browse(List<? extends Attribution> parts) {
    Optional<URI> page =
        parts.stream()
            .flatMap(part -> part.pullRequest().flatMap(PullRequest::url).stream())
            .findFirst();
    invocation.out().flush();
    if (page.isPresent()) {
      Browser.open(page.get(), invocation.console().environment());
    } else {
      invocation.warn(List.of("there is no link to a pull request, so nothing was opened"));
    }
  }

  private static JsonObject row(String input) {
    return new JsonObject().put("input", input);
  }

  /** Returns the first pull request, else the first commit, else nothing. */
  private static String brief(List<? extends Attribution> parts) {
    String commit = "";
    for (Attribution part : parts) {
      if (part.pullRequest().isPresent()) {
        return Integer.toString(part.pullRequest().get().number());
      }
      if (commit.isEmpty() && part.origin().isPresent()) {
        commit = part.origin().get().id().abbreviated();
      }
    }
    return commit;
  }
}
