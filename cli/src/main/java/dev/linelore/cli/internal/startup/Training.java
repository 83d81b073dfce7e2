package dev.linelore.cli.internal.startup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.cli.internal.command.Cli;
import dev.linelore.cli.internal.terminal.Console;
import dev.linelore.cli.internal.terminal.OutputDevice;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;

/**
 * Asks the usual questions of a sample repository, so that the archive holds the classes and
 * lambdas of real answers. The sample's forge is a socket of this process, on loopback, that knows
 * no pull request. Without git there is no sample, and the archive holds less.
 */
public final class Training {
  /** The system property that makes {@code Main} train first. */
  public static final String PROPERTY = "linelore.training";

  private static final int TIMEOUT_MILLIS = 5000;
  private static final int BUSY_VERSIONS = 10;
  private static final int BUSY_LINES = 300;
  private static final String EMPTY_LIST =
      "HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: 2\r\nConnection: close\r\n\r\n[]";

  private final Console console;
  private final Path sample;

  private Training(Console console) {
    this.console = console;
    this.sample = console.directory().resolve("sample");
  }

  /** Trains in the console's directory, which is an empty scratch folder. */
  public static void run(Console console) {
    try (var forge = new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      var server = new Thread(() -> serve(forge));
      server.setDaemon(true);
      server.start();
      new Training(console)
          .follow(
              resource("training.txt").replace("@port@", Integer.toString(forge.getLocalPort())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void follow(String script) throws IOException {
    Files.createDirectory(sample);
    // Every run ends with this check.
    Files.writeString(sample.resolveSibling("made"), ArchiveFolder.fingerprint());
    ArchiveFolder.isCurrent(console.directory());
    for (String line : script.lines().toList()) {
      List<String> words = List.of(line.split(" ", -1));
      if (words.get(0).equals("git")) {
        git(words);
      } else if (words.get(0).equals("linelore")) {
        ask(words.subList(1, words.size()));
      }
    }
  }

  private void ask(List<String> words) {
    var input = new ByteArrayInputStream("src/cart.py:1\nsrc/cart.py:99\n".getBytes(UTF_8));
    var environment = new HashMap<>(console.environment());
    environment.put("GH_ENTERPRISE_TOKEN", "sample");
    var screen = new OutputDevice(true, true, OutputDevice.NONE.columns());
    Cli.run(
        words,
        Console.of(
                input,
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                environment,
                sample)
            .withScreens(screen, screen));
  }

  private void git(List<String> command) throws IOException {
    Path history =
        Files.writeString(
            console.directory().resolve("history"), resource("sample.fast-import") + busyFile());
    var builder =
        new ProcessBuilder(command)
            .directory(sample.toFile())
            .redirectInput(history.toFile())
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD);
    builder.environment().put("GIT_DIR", sample.resolve(".git").toString());
    builder.environment().put("GIT_WORK_TREE", sample.toString());
    try {
      builder.start().onExit().join();
    } catch (IOException noGit) {
      // An empty .git keeps the questions out of any repository around the scratch folder.
      Files.writeString(sample.resolve(".git"), "");
    }
  }

  /** Returns commits to a file that is long enough for a blame to share it among threads. */
  private static String busyFile() {
    var stream = new StringBuilder();
    for (int version = 1; version <= BUSY_VERSIONS; version++) {
      stream.append(
          "commit refs/heads/busy\ncommitter Sample <sample@example.com> %d +0000\ndata <<END\nEdit (#%d)\nEND\n"
              .formatted(1_800_000_000 + version, 10 + version));
      stream
          .append(version == 1 ? "from refs/heads/main\n" : "")
          .append("M 100644 inline busy.py\ndata <<END\n");
      for (int line = 0; line < BUSY_LINES; line++) {
        stream.append(
            "value_%d = compute(%d)\n".formatted(line, line % BUSY_VERSIONS < version ? 1 : 0));
      }
      stream.append("END\n");
    }
    return stream.toString();
  }

  private static void serve(ServerSocket forge) {
    while (!forge.isClosed()) {
      try (Socket client = forge.accept()) {
        client.setSoTimeout(TIMEOUT_MILLIS);
        client.getOutputStream().write(EMPTY_LIST.getBytes(UTF_8));
        client.shutdownOutput();
        client.getInputStream().readAllBytes();
      } catch (IOException hungUp) {
        // A failed request trains as well as an answered one.
      }
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Training.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
