package dev.linelore.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The {@code gitea} on the PATH, on loopback with SQLite. It has the users dev and reviewer. */
final class GiteaServer implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int TRIES = 240;

  private final HttpClient http =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private final Map<String, String> tokens = new HashMap<>();
  private final Path folder;
  private final int port;
  private final Process process;

  GiteaServer(Path folder) throws IOException, InterruptedException {
    this.folder = Files.createDirectories(folder);
    try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Files.writeString(
        folder.resolve("app.ini"),
        """
        I_AM_BEING_UNSAFE_RUNNING_AS_ROOT = %s
        [server]
        HTTP_ADDR = 127.0.0.1
        HTTP_PORT = %d
        ROOT_URL = %s/
        DISABLE_SSH = true
        OFFLINE_MODE = true
        [database]
        DB_TYPE = sqlite3
        SQLITE_JOURNAL_MODE = WAL
        [security]
        INSTALL_LOCK = true
        [api]
        MAX_RESPONSE_ITEMS = 2
        [cron.update_checker]
        ENABLED = false
        """
            .formatted(System.getProperty("user.name").equals("root"), port, origin()));
    run("migrate");
    for (String user : List.of("dev", "reviewer")) {
      run(
          "admin",
          "user",
          "create",
          "--username",
          user,
          "--random-password",
          "--email",
          user + "@example.com",
          "--must-change-password=false");
      tokens.put(
          user,
          run(
                  "admin",
                  "user",
                  "generate-access-token",
                  "--username",
                  user,
                  "--scopes",
                  "all",
                  "--raw")
              .lines()
              .filter(line -> line.matches("\\p{XDigit}{40}"))
              .findFirst()
              .orElseThrow());
    }
    process = command("web").redirectOutput(folder.resolve("log.txt").toFile()).start();
  }

  String origin() {
    return "http://127.0.0.1:" + port;
  }

  String token() {
    return tokens.get("dev");
  }

  /**
   * Posts until it is accepted, since Gitea starts, reads pushes and tests merges in the
   * background.
   */
  JsonNode post(String user, String path, Map<String, ?> body)
      throws IOException, InterruptedException {
    return send("POST", user, path, body);
  }

  JsonNode send(String method, String user, String path, Map<String, ?> body)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(origin() + "/api/v1" + path))
            .header("Authorization", "token " + tokens.get(user))
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body)))
            .build();
    String last = "";
    for (int i = 0; i < TRIES; i++) {
      try {
        HttpResponse<String> reply = http.send(request, HttpResponse.BodyHandlers.ofString());
        if (reply.statusCode() < 300) {
          return JSON.readTree(reply.body());
        }
        last = reply.body();
      } catch (IOException starting) {
        last = starting.toString();
      }
      Thread.sleep(250);
    }
    throw new AssertionError(path + ": " + last);
  }

  @Override
  public void close() {
    process.destroy();
    Installation.await(process);
  }

  private String run(String... words) throws IOException {
    Process done = command(words).start();
    String output = new String(done.getInputStream().readAllBytes(), UTF_8);
    assertThat(Installation.await(done)).as(output).isZero();
    return output;
  }

  private ProcessBuilder command(String... words) {
    var builder =
        new ProcessBuilder(
                "gitea",
                "--work-path",
                folder.toString(),
                "--config",
                folder.resolve("app.ini").toString())
            .redirectErrorStream(true);
    builder.command().addAll(List.of(words));
    builder.environment().put("HOME", folder.toString());
    return builder;
  }
}
