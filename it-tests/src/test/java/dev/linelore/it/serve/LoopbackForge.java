package dev.linelore.it.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.linelore.it.Installation;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A GitHub on loopback that knows pull request 12, its review, and the issue that it closed. */
public final class LoopbackForge implements AutoCloseable {
  private static final String SHOP = "/repos/acme/shop";

  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final Map<String, String> replies;
  private final CompletableFuture<Void> asked = new CompletableFuture<>();
  private volatile CompletableFuture<Void> gate = CompletableFuture.completedFuture(null);

  /**
   * Becomes the forge of a repository whose HEAD merged pull request 12, with a comment on a file.
   */
  public LoopbackForge(TestRepository shop, String reviewedFile) throws IOException {
    String head = shop.git("rev-parse", "HEAD^2");
    String pull =
        """
        {"number": 12, "title": "Charge per item", "body": "Fixes #7", "state": "closed", "user": {"login": "ada"},
         "html_url": "https://localhost/acme/shop/pull/12", "merged_at": "2024-03-01T12:00:00Z", "merge_commit_sha": "%s",
         "head": {"sha": "%s"}, "base": {"ref": "main", "repo": {"full_name": "acme/shop"}}}
        """
            .formatted(shop.head(), head);
    String comments =
        """
        [{"id": 1, "path": "%s", "line": 1, "side": "RIGHT", "commit_id": "%s", "diff_hunk": "@@ -0,0 +1 @@\\n+reviewed line",
          "body": "Why not a sum?", "user": {"login": "bo"}, "created_at": "2024-02-29T09:00:00Z"}]
        """
            .formatted(reviewedFile, head);
    replies =
        Map.of(
            SHOP,
            "{\"full_name\": \"acme/shop\"}",
            SHOP + "/commits/" + head + "/pulls",
            "[" + pull + "]",
            SHOP + "/pulls/12",
            pull,
            SHOP + "/pulls/12/reviews",
            "[{\"state\": \"APPROVED\", \"user\": {\"login\": \"bo\"}}]",
            SHOP + "/pulls/12/comments",
            comments,
            SHOP + "/issues/7",
            "{\"number\": 7, \"title\": \"Totals are wrong\", \"state\": \"closed\", \"labels\": [\"bug\"]}");
    server.createContext("/", this::answer);
    server.start();
    shop.git("remote", "set-url", "origin", "git@localhost:acme/shop.git");
    shop.git("config", "linelore.localhost.platform", "github");
    shop.git(
        "config", "linelore.localhost.api", "http://localhost:" + server.getAddress().getPort());
  }

  /** Returns linelore with the network on, for a repository that has this forge. */
  public static Installation online() {
    return Installation.built().with("LINELORE_OFFLINE", "");
  }

  /** Holds every reply back until {@link #release}. */
  public void stall() {
    gate = new CompletableFuture<>();
  }

  void release() {
    gate.complete(null);
  }

  void awaitRequest() {
    asked.orTimeout(1, TimeUnit.MINUTES).join();
  }

  @Override
  public void close() {
    release();
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      asked.complete(null);
      gate.join();
      String path = exchange.getRequestURI().getPath();
      byte[] body = replies.getOrDefault(path, "{}").getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      int unknown = path.startsWith(SHOP + "/commits/") ? 422 : 404;
      exchange.sendResponseHeaders(replies.containsKey(path) ? 200 : unknown, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
