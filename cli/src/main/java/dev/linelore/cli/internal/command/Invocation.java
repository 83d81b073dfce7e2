package dev.linelore.cli.internal.command;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLore;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Options;
import dev.linelore.cli.internal.arguments.Arguments;
import dev.linelore.cli.internal.arguments.UsageErrors;
import dev.linelore.cli.internal.output.format.PrettyFormat;
import dev.linelore.cli.internal.output.json.Envelope;
import dev.linelore.cli.internal.output.json.JsonObject;
import dev.linelore.cli.internal.terminal.Console;
import dev.linelore.cli.internal.terminal.Messages;
import dev.linelore.cli.internal.terminal.OutputDevice;
import dev.linelore.cli.internal.terminal.Printer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a command: what was typed, the facade, and the ways to answer. */
public final class Invocation implements AutoCloseable {
  private final Arguments arguments;
  private final Console console;
  private final Output output;
  private final Messages messages;
  private @Nullable LineLore lineLore;

  public Invocation(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console =
        arguments.has(Output.NO_COLOR)
            ? console.withScreens(
                console.outScreen().withoutColour(), console.errScreen().withoutColour())
            : console;
    this.output = Output.of(arguments);
    this.messages =
        new Messages(console.err(), this.console.errScreen(), arguments.has(Flags.VERBOSE));
  }

  public Arguments arguments() {
    return arguments;
  }

  public Console console() {
    return console;
  }

  public Output output() {
    return output;
  }

  /** Returns what lies behind standard output. */
  public OutputDevice screen() {
    return console.outScreen();
  }

  /** Returns standard output, with the line of progress out of its way. */
  public Printer out() {
    messages.clearProgress();
    return console.out();
  }

  /** Returns the folder that relative paths start from, after each {@code -C}. */
  public Path directory() {
    Path directory = console.directory();
    for (String step : arguments.all(Flags.DIRECTORY)) {
      directory = directory.resolve(step);
      if (!Files.isDirectory(directory)) {
        throw new LineLoreException(
            ErrorCode.FILE_NOT_FOUND, "there is no folder " + step, "give -C a folder that exists");
      }
    }
    return directory;
  }

  /** Returns the facade, which is opened on first use and closed with this. */
  public LineLore lineLore() {
    if (lineLore == null) {
      lineLore = open(directory());
    }
    return lineLore;
  }

  /** Returns a new facade in a folder, which the caller closes. */
  LineLore open(Path directory) {
    LineLore.Builder builder =
        LineLore.builder().directory(directory).environment(console.environment());
    String home = System.getProperty("linelore.home");
    return (home == null ? builder : builder.pluginFolder(Path.of(home, "plugins"))).build();
  }

  public Options options() {
    return Flags.options(arguments).monitor(messages).build();
  }

  /** Returns {@code --format}, if it was given, with {@code --date}. */
  public Optional<PrettyFormat> format() {
    Optional<String> format = arguments.get(Flags.FORMAT);
    if (format.isEmpty() && arguments.has(Flags.DATE)) {
      throw UsageErrors.mistake("--date needs --format", "add one, such as --format '%(pr) %ad'");
    }
    if (format.isEmpty()) {
      return Optional.empty();
    }
    if (output != Output.HUMAN) {
      throw UsageErrors.mistake(
          "--format cannot be used with another output", "leave one of them out");
    }
    return Optional.of(
        PrettyFormat.parse(
            format.get(), arguments.get(Flags.DATE).orElse("default"), Clock.systemUTC()));
  }

  /** Reads a file that an option names, or standard input for {@code -}. */
  public byte[] read(String name) {
    try {
      return name.equals("-")
          ? console.in().readAllBytes()
          : Files.readAllBytes(directory().resolve(name));
    } catch (IOException e) {
      String cause = e instanceof NoSuchFileException ? "there is no such file" : e.getMessage();
      throw new LineLoreException(
          ErrorCode.FILE_NOT_FOUND,
          "cannot read " + name + ": " + cause,
          "name a readable file, or - for standard input",
          e);
    }
  }

  /** Prints a whole answer: as JSON if that was asked for, else as text and then its warnings. */
  public ExitStatus answer(
      Supplier<JsonObject> json, Supplier<String> text, List<String> warnings) {
    if (output.isJson()) {
      print(json.get());
    } else {
      out().print(text.get());
      warn(warnings);
    }
    return ExitStatus.ANSWERED;
  }

  /** Prints a result in the form of JSON that was asked for. */
  public void print(JsonObject json) {
    if (output == Output.LLM) {
      out().line(Envelope.around(arguments.syntax().name(), json).compact());
    } else {
      out().line(output == Output.JSONL ? json.compact() : json.indented());
    }
  }

  /** Shows the warnings that have not been shown, after what has been printed so far. */
  public void warn(List<String> warnings) {
    if (!warnings.isEmpty()) {
      out().flush();
      messages.warn(warnings);
    }
  }

  /** Shows an error on standard error. */
  public void report(LineLoreException error) {
    if (output.isJson()) {
      messages.line(Envelope.failure(arguments.syntax().name(), error).compact());
    } else {
      messages.error(error);
    }
  }

  @Override
  public void close() {
    messages.clearProgress();
    if (lineLore != null) {
      lineLore.close();
    }
  }
}
