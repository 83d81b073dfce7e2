package dev.linelore.cli.internal.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;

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
    String terminals = System.getProperty("linelore.terminals", "");
    return new Console(
        System.in,
        new Printer(new FileOutputStream(FileDescriptor.out)),
        new Printer(new FileOutputStream(FileDescriptor.err)),
        terminals.contains("out") ? terminal(environment) : OutputDevice.NONE,
        terminals.contains("err") ? terminal(environment) : OutputDevice.NONE,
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
