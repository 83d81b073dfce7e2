package dev.linelore.it;

import static dev.linelore.testkit.TestRepository.code;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.testkit.TestRepository;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Scanner;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs {@code linelore.cmd} under Wine, on the Windows JDK that {@code WINDOWS_JAVA_HOME} names.
 */
@Tag("external")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WindowsIT {
  private static final String FILE = "src/café cart.py";

  private Path scratch;
  private TestRepository shop;
  private Installation installed;
  private Installation windows;

  @BeforeAll
  void install(@TempDir Path folder) {
    String java = System.getenv("WINDOWS_JAVA_HOME");
    assertThat(java).as("WINDOWS_JAVA_HOME, which .ci/run sets").isNotNull();
    scratch = folder;
    shop = TestRepository.create(folder.resolve("my work"));
    shop.mergePr(
        12,
        FILE,
        "def total(price):\n    return round_money(price, 'up')\n",
        "src/tax.py",
        code("tax"),
        "old.py",
        code("old"));
    shop.squashPr(
        13,
        FILE,
        "def total(price):\n    return round_money(\n        price, \"up\"\n    )\n",
        "old.py",
        null);
    installed = Installation.built().copyTo(folder.resolve("linelore"));
    windows =
        installed
            .through(Path.of("wine"))
            .with("WINEPREFIX", folder.resolve("wine").toString())
            .with("WINEDEBUG", "-all")
            .with("JAVA_HOME", onDriveZ(Path.of(java)))
            .with("LINELORE_CACHE_DIR", onDriveZ(folder.resolve("cache")));
    assertThat(windows.run(shop, "wineboot", "--init").status()).isZero();
  }

  @AfterAll
  void stopWine() {
    windows.through(Path.of("wineserver")).run(shop, "--kill");
    windows.through(Path.of("wineserver")).run(shop, "--wait");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "trace|src\\café cart.py:2",
        "trace|src\\café cart.py::total|--why|--json",
        "commit|HEAD~1",
        "blame|src\\tax.py",
        "blame|src/t*.py",
        "history|src\\café cart.py:2",
        "removed|old.py",
        "shortlog|--|src\\tax.py",
        "diff|HEAD~1|HEAD|--output|markdown",
        "graph|pr|12",
        "completion|bash",
        "--describe"
      })
  void printsWhatLinuxPrints(String words) {
    Run expected = installed.run(shop, words.replace('\\', '/').split("\\|", -1));
    assertThat(expected.out() + expected.err()).isNotEmpty();
    assertThat(run(windows, "", words.split("\\|", -1))).isEqualTo(expected);
  }

  @Test
  void reportsOnItself() {
    assertThat(run(windows, "", "health", "--json").json().get("platform").asText())
        .isEqualTo("github");
    assertThat(run(windows, "", "plugins").out()).isEqualTo(installed.run(shop, "plugins").out());
    assertThat(run(windows, "", "cache", "clear").status()).isZero();
  }

  @Test
  void theAgentsServerTakesAPathWithADrive() throws IOException {
    String file = onDriveZ(shop.path().resolve(FILE)).replace("\\", "\\\\");
    String requests =
        """
        {"jsonrpc":"2.0","id":1,"method":"initialize","params":{"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"test","version":"1"}}}
        {"jsonrpc":"2.0","method":"notifications/initialized"}
        {"jsonrpc":"2.0","id":2,"method":"tools/call","params":{"name":"trace","arguments":{"file":"%s","line":2}}}
        """
            .formatted(file);
    Process server = windows.process(shop, command("serve", "--mcp")).start();
    server.getOutputStream().write(requests.getBytes(UTF_8));
    server.getOutputStream().flush();
    try (var replies = server.inputReader(UTF_8)) {
      assertThat(replies.lines().skip(1).findFirst().orElseThrow()).contains("\"prNumber\":12");
      server.getOutputStream().close();
      assertThat(Installation.await(server)).isZero();
    }
  }

  @Test
  void theEditorsServerTakesAnEscapedDrive() throws IOException {
    String uri = "file:///z%3A" + shop.path().resolve(FILE).toUri().getRawPath();
    Process server = windows.process(shop, command("serve", "--lsp")).start();
    for (String message :
        List.of(
            "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}",
            "{\"jsonrpc\":\"2.0\",\"id\":2,\"method\":\"textDocument/hover\",\"params\":{\"textDocument\":{\"uri\":\""
                + uri
                + "\"},\"position\":{\"line\":1,\"character\":0}}}")) {
      server
          .getOutputStream()
          .write(("Content-Length: " + message.length() + "\r\n\r\n" + message).getBytes(UTF_8));
    }
    server.getOutputStream().flush();
    try (var replies = new Scanner(server.getInputStream(), UTF_8)) {
      assertThat(replies.findWithinHorizon("\"id\":2,\"result\":(null|[^}]*})", 0))
          .contains("/pull/12");
      server.getOutputStream().close();
      assertThat(Installation.await(server)).isZero();
    }
  }

  @Test
  void aRunMakesTheClassArchiveThatLaterRunsUse() throws InterruptedException {
    run(windows.with("LINELORE_OPTS", ""), "", "--version");
    Path loaded = scratch.resolve("loaded.txt");
    Installation logging =
        windows.with("LINELORE_OPTS", "-Dlinelore.warmup=false -Xlog:class+load:file=" + loaded);
    for (int tries = 0; tries < 600 && !hasClassArchive(); tries++) {
      Thread.sleep(1000);
    }
    run(logging, "", "--version");
    assertThat(read(loaded)).contains("dev.linelore.cli.internal.Main source: shared objects file");
  }

  private boolean hasClassArchive() {
    File[] ready =
        installed
            .home()
            .resolve("var")
            .toFile()
            .listFiles(slot -> new File(slot, "ready").exists());
    return ready != null && ready.length > 0;
  }

  private Run run(Installation installation, String input, String... words) {
    Run run = installation.run(shop, input.getBytes(UTF_8), command(words));
    return new Run(run.status(), run.out(), run.err().replaceAll("(?m)^wine: .*\\R", ""));
  }

  private String[] command(String... words) {
    return Stream.concat(
            Stream.of("cmd", "/c", onDriveZ(installed.home().resolve("bin/linelore.cmd"))),
            Stream.of(words))
        .toArray(String[]::new);
  }

  private static String read(Path file) {
    try {
      return Files.readString(file, ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String onDriveZ(Path path) {
    return "Z:" + path.toString().replace('/', '\\');
  }
}
