package dev.linelore.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** All that a command may know of its process, so that a test can stand in for it. */
public record Console(
    InputStream in,
    Printer out,
    Printer err,
    OutputDevice outScreen,
    OutputDevice errScreen,
    Map<String, String> environment,
    Path directory) {
  private static final int NARROWEST = 40;

  /** Returns this process's console. Java cannot ask each stream, so the launcher tells it. */
  public static Console ofProcess() {
    Map<String, String> environment = System.getenv();
    String terminals = System.getProperty("linelore.terminals");
    Optional<Charset> windows = terminals == null ? WindowsConsole.charset() : Optional.empty();
    OutputDevice unnamed =
        windows.isPresent()
            ? WindowsConsole.device(terminal(environment), environment)
            : OutputDevice.NONE;
    return new Console(
        new BufferedInputStream(new StandardInput()),
        new Printer(new FileOutputStream(FileDescriptor.out), windows.orElse(UTF_8)),
        new Printer(new FileOutputStream(FileDescriptor.err), windows.orElse(UTF_8)),
        terminals != null && terminals.contains("out") ? terminal(environment) : unnamed,
        terminals != null && terminals.contains("err") ? terminal(environment) : OutputDevice.NONE,
        environment,
        Path.of("").toAbsolutePath());
  }

  /** Returns a console whose streams are no terminals. */
  public static Console of(
      InputStream in,
      OutputStream out,
      OutputStream err,
      Map<String, String> environment,
      Path directory) {
    return new Console(
        in,
        new Printer(out),
        new Printer(err),
        OutputDevice.NONE,
        OutputDevice.NONE,
        environment,
        directory);
  }

  public Console withScreens(OutputDevice forOut, OutputDevice forErr) {
    return new Console(in, out, err, forOut, forErr, environment, directory);
  }

  private static OutputDevice terminal(Map<String, String> environment) {
    if ("dumb".equals(environment.get("TERM"))) {
      return OutputDevice.NONE;
    }
    int columns = Integer.getInteger("linelore.columns", 0);
    return new OutputDevice(
        true,
        environment.getOrDefault("NO_COLOR", "").isEmpty(),
        columns == 0 ? OutputDevice.NONE.columns() : Math.max(NARROWEST, columns));
  }
}
