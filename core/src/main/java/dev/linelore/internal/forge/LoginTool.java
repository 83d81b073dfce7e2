package dev.linelore.internal.forge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.spi.Settings;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Asks a forge's own tool for a token that it keeps in the system's keyring. */
final class LoginTool {
  private static final long TIMEOUT_SECONDS = 3;

  /**
   * What leads a tool to its login, and lets it renew one. It gets no token from here, and so
   * cannot hand one back.
   */
  private static final List<String> PASSED_ON =
      List.of(
          "PATH",
          "HOME",
          "USER",
          "LOGNAME",
          "TMPDIR",
          "XDG_CONFIG_HOME",
          "XDG_DATA_HOME",
          "XDG_RUNTIME_DIR",
          "DBUS_SESSION_BUS_ADDRESS",
          "DISPLAY",
          "GH_CONFIG_DIR",
          "GLAB_CONFIG_DIR",
          "APPDATA",
          "LOCALAPPDATA",
          "USERPROFILE",
          "SystemRoot",
          "HTTPS_PROXY",
          "https_proxy",
          "NO_PROXY",
          "no_proxy",
          "SSL_CERT_FILE");

  private LoginTool() {}

  static Optional<String> outputOf(
      String input, String program, List<String> arguments, Settings settings) {
    try {
      Optional<Path> file = locate(program, settings);
      return file.isEmpty()
          ? Optional.empty()
          : outputOf(start(file.get(), arguments, settings), input);
    } catch (IOException | InvalidPathException unusable) {
      return Optional.empty();
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  /** Skips the relative folders of the path, which could be the repository's. */
  private static Optional<Path> locate(String program, Settings settings) {
    String name = File.separatorChar == '\\' ? program + ".exe" : program;
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(settings.variable("PATH").or(() -> settings.variable("Path")).orElse(""))
        .map(folder -> Path.of(folder).resolve(name))
        .filter(file -> file.isAbsolute() && Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  private static Process start(Path file, List<String> arguments, Settings settings)
      throws IOException {
    var builder =
        new ProcessBuilder(file.toString()).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.command().addAll(arguments);
    builder.directory(file.getRoot().toFile()).environment().clear();
    for (String name : PASSED_ON) {
      settings.variable(name).ifPresent(value -> builder.environment().put(name, value));
    }
    return builder.start();
  }

  private static Optional<String> outputOf(Process process, String input)
      throws IOException, InterruptedException {
    try (InputStream output = process.getInputStream()) {
      try (OutputStream in = process.getOutputStream()) {
        in.write(input.getBytes(UTF_8));
      } catch (IOException unread) {
        // A tool may answer and leave without reading.
      }
      if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
        return Optional.empty();
      }
      // Reading to the end would wait for any child of the tool that still holds the pipe.
      String text = new String(output.readNBytes(output.available()), UTF_8).strip();
      return text.isEmpty() ? Optional.empty() : Optional.of(text);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
