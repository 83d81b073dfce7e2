package dev.linelore.it;

import static dev.linelore.testkit.TestRepository.code;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.linelore.api.CommitId;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where GitHub and GitLab do what their documents say, and a client would not expect. */
class ForgeQuirksIT {
  private static final Reply NOT_FOUND =
      new Reply(404, Map.of(), "{\"message\": \"404 Project Not Found\"}");

  private final List<String> seen = new CopyOnWriteArrayList<>();
  private volatile BiFunction<String, String, Reply> forge = (path, login) -> NOT_FOUND;
  private HttpServer server;
  private TestRepository shop;
  private Installation linelore = Installation.built().with("LINELORE_OFFLINE", "");
  private CommitId commit;

  private record Reply(int status, Map<String, String> headers, String body) {
    Reply(String body) {
      this(200, Map.of(), body);
    }
  }

  @BeforeEach
  void start(@TempDir Path scratch) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
    shop = TestRepository.create(scratch);
    shop.git("remote", "set-url", "origin", "git@localhost:acme/shop.git");
    commit = shop.commit("Add the cart", "a.py", code("cart"));
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void aListThatIsHiddenIsNotCachedAsEmpty() {
    name("gitlab", "/api/v4");
    forge =
        (path, login) ->
            path.endsWith("/merge_requests")
                ? new Reply("[" + mergeRequest() + "]")
                : path.endsWith("/closes_issues") && !login.isEmpty()
                    ? new Reply("[{\"iid\": 3, \"title\": \"No cart\"}]")
                    : NOT_FOUND;
    assertThat(trace("--graph-depth", "1").err()).contains("set GITLAB_TOKEN");
    linelore = linelore.with("GITLAB_TOKEN", "open-sesame");
    assertThat(trace("--graph-depth", "1").out()).contains("No cart");
  }

  @ParameterizedTest
  @ValueSource(ints = {401, 403})
  void aRefusedTokenLeavesAPublicProjectReadable(int status) {
    name("github", "/api/v3");
    linelore = linelore.with("GH_ENTERPRISE_TOKEN", "open-sesame");
    forge =
        (path, login) ->
            login.isEmpty()
                ? new Reply("[" + pull() + "]")
                : new Reply(status, Map.of(), "{\"message\": \"IP allow list\"}");
    Run run = trace("-q", "--verbose");
    assertThat(run.out()).isEqualTo("7\n");
    assertThat(run.err())
        .contains("IP allow list", "asked without one", "/pulls?per_page=100: " + status)
        .doesNotContain("sesame");
  }

  @Test
  void anIssueBehindSingleSignOnCostsOnlyItself() {
    name("github", "/api/v3");
    forge =
        (path, login) ->
            switch (path.substring(path.lastIndexOf('/') + 1)) {
              case "pulls" -> new Reply("[" + pull() + "]");
              case "7" -> new Reply(pull());
              case "3" -> new Reply("{\"number\": 3, \"title\": \"No cart\"}");
              default ->
                  new Reply(
                      403,
                      Map.of("X-GitHub-SSO", "required; url=https://localhost/orgs/corp/sso"),
                      "{}");
            };
    for (int question = 0; question < 2; question++) {
      Run run = trace("--graph-depth", "1");
      assertThat(run.out()).contains("No cart");
      assertThat(run.err()).contains("corp/plans#9 is left out", "https://localhost/orgs/corp/sso");
    }
  }

  @Test
  void aRetiredApiVersionIsNoMissingPullRequest() {
    name("github", "/api/v3");
    forge =
        (path, login) ->
            new Reply(410, Map.of(), "{\"message\": \"This API version is no longer supported\"}");
    assertThat(linelore.run(shop, "graph", "pr", "7").err()).contains("update linelore");
  }

  @Test
  void glabRenewsABrowserLogin() throws IOException {
    name("gitlab", "/api/v4");
    forge =
        (path, login) ->
            login.equals("Bearer fresh-token") ? new Reply("[" + mergeRequest() + "]") : NOT_FOUND;
    TestRepository home = shop.at(shop.path().resolveSibling("home"));
    home.write(
        ".config/glab-cli/config.yml",
        "hosts:\n  localhost:\n    token: stale\n    is_oauth2: \"true\"\n    oauth2_expiry_date: \"2024-03-01T12:30:00Z\"\n");
    assertThat(trace().err()).contains("has expired");
    home.write("bin/glab", "#!/bin/sh\ngrep -q host=localhost && echo password=fresh-token\n");
    assertThat(home.path().resolve("bin/glab").toFile().setExecutable(true)).isTrue();
    linelore = linelore.with("PATH", home.path().resolve("bin") + ":" + System.getenv("PATH"));
    assertThat(trace("-q").out()).isEqualTo("7\n");
  }

  @Test
  void anSshRemoteHasNoRelativeRoot() {
    shop.git("remote", "set-url", "origin", "git@localhost:code/acme/shop.git");
    name("gitlab", "/code/api/v4");
    trace();
    assertThat(seen.get(0)).startsWith("/code/api/v4/projects/code%2Facme%2Fshop/");
  }

  @ParameterizedTest
  @ValueSource(strings = {"remote.origin.proxy", "http.https://localhost/acme/shop.git.proxy"})
  void theRemotesProxyServesAnApiOnAnotherHost(String key) throws IOException {
    shop.git("config", "linelore.localhost.platform", "github");
    shop.git(
        "config", "linelore.localhost.api", "https://127.0.0.1:" + server.getAddress().getPort());
    shop.git("config", "linelore.timeout", "60");
    try (var proxy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      shop.git("config", key, "http://127.0.0.1:" + proxy.getLocalPort());
      Process trace = linelore.process(shop, "trace", "a.py:1").start();
      proxy.setSoTimeout(60_000);
      try (Socket client = proxy.accept()) {
        assertThat(new String(client.getInputStream().readNBytes(17), UTF_8))
            .isEqualTo("CONNECT 127.0.0.1");
      } finally {
        trace.destroyForcibly().onExit().join();
      }
    }
  }

  private Run trace(String... more) {
    return linelore.run(
        shop, Stream.concat(Stream.of("trace", "a.py:1"), Stream.of(more)).toArray(String[]::new));
  }

  private void name(String platform, String api) {
    shop.git("config", "linelore.localhost.platform", platform);
    shop.git(
        "config",
        "linelore.localhost.api",
        "http://127.0.0.1:" + server.getAddress().getPort() + api);
  }

  private String pull() {
    return "{\"number\": 7, \"body\": \"Fixes corp/plans#9, fixes #3\", \"merged_at\": \"2024-03-01T10:30:00Z\", \"merge_commit_sha\": \""
        + commit
        + "\"}";
  }

  private String mergeRequest() {
    return "{\"iid\": 7, \"state\": \"merged\", \"squash_commit_sha\": \"" + commit + "\"}";
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getRawPath();
      seen.add(path);
      Reply reply =
          forge.apply(
              path,
              Objects.requireNonNullElse(
                  exchange.getRequestHeaders().getFirst("Authorization"), ""));
      reply.headers().forEach(exchange.getResponseHeaders()::add);
      exchange.sendResponseHeaders(reply.status(), 0);
      exchange.getResponseBody().write(reply.body().getBytes(UTF_8));
    }
  }
}
