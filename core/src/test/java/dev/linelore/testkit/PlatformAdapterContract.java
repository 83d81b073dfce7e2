package dev.linelore.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.linelore.api.Comment;
import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import dev.linelore.spi.PlatformAdapter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What every {@link PlatformAdapter} must do. Extend it with what your forge would reply about the
 * project {@code acme/shop}; it is served on loopback.
 */
public abstract class PlatformAdapterContract {
  /** The commit that the pull request was merged as. */
  protected static final CommitId COMMIT = CommitId.of("c0ffee".repeat(6) + "c0de");

  /** The number of that pull request. */
  protected static final int NUMBER = 7;

  private static final String TOKEN = "open-sesame-123";

  private final List<String> headersSeen = new CopyOnWriteArrayList<>();
  private volatile int forcedStatus;
  private HttpServer server;
  private ForgeRig rig;

  /** Makes the contract. */
  protected PlatformAdapterContract() {}

  /** Returns the adapter under test. */
  protected abstract PlatformAdapter adapter();

  /** Returns the variable that holds the token for a self-hosted forge. */
  protected abstract String tokenVariable();

  /**
   * Returns JSON replies by their path under the API's base, with or without its query: those about
   * the project, about {@link #COMMIT} and about pull request {@link #NUMBER}. Other paths get 404.
   */
  protected abstract Map<String, String> replies();

  /** Returns the project's path in a remote, where the forge needs more than {@code acme/shop}. */
  protected String remotePath() {
    return "acme/shop";
  }

  /** Returns what the project's web pages have in their paths. */
  protected String webPath() {
    return remotePath();
  }

  /** Returns the path of the API's base, by which an adapter may tell one edition from another. */
  protected String apiPath() {
    return "/api/";
  }

  /** Returns the headers of a reply, by its path and query. */
  protected Map<String, String> headers(String pathAndQuery) {
    return Map.of();
  }

  /**
   * Returns the comments of the review threads that the replies give on several pages, a list for
   * each thread. With none, paging is not checked.
   */
  protected List<List<String>> pagedThreads() {
    return List.of();
  }

  /**
   * Returns the resource {@code samples/NAME.json}, with the API's base in place of {@code @api@}.
   */
  protected final String sample(String name) {
    try (InputStream in = getClass().getResourceAsStream("/samples/" + name + ".json")) {
      return new String(in.readAllBytes(), UTF_8).replace("@api@", api());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the adapter as linelore runs it against the replies, for tests of your own. */
  protected final ForgeRig rig() {
    return rig;
  }

  /** Returns the base at which the replies are served, for {@code linelore.HOST.api}. */
  protected final String api() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + apiPath();
  }

  @BeforeEach
  final void startForge(@TempDir Path home) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(apiPath(), this::reply);
    server.start();
    rig =
        new ForgeRig(home, adapter())
            .remote("https://forge.example/" + remotePath())
            .named()
            .variable(tokenVariable(), TOKEN)
            .file(COMMIT, "README", "")
            .serve(server.getAddress().getPort(), apiPath());
  }

  @AfterEach
  final void stopForge() {
    rig.close();
    server.stop(0);
  }

  @Test
  final void isRegisteredUnderAnIdFitForSettings() {
    assertThat(adapter().id()).matches("[a-z][a-z0-9-]*");
    assertThat(ServiceLoader.load(PlatformAdapter.class, adapter().getClass().getClassLoader()))
        .map(PlatformAdapter::id)
        .contains(adapter().id());
  }

  @Test
  final void leavesAHostThatOnlyLooksLikeItsOwn() {
    rig.remote("https://" + adapter().id() + ".com.example/acme/shop");
    assertThat(rig.session().platform()).isEmpty();
    assertThat(rig.warnings()).isEmpty();
  }

  @Test
  final void linksWithoutAsking() {
    assertThat(rig.session().pullRequestUrl(NUMBER).orElseThrow().toString())
        .contains(webPath(), Integer.toString(NUMBER));
    assertThat(headersSeen).isEmpty();
  }

  @Test
  final void findsTheMergedPullRequestOfACommit() {
    assertThat(rig.forge().pullRequestsOf(COMMIT).orElseThrow())
        .extracting(PullRequest::number, PullRequest::state)
        .contains(tuple(NUMBER, Optional.of(PullRequest.State.MERGED)));
  }

  @Test
  final void describesAPullRequestSoThatAClaimCanBeChecked() {
    PullRequest found = rig.forge().pullRequest(NUMBER).orElseThrow();
    assertThat(found.state()).contains(PullRequest.State.MERGED);
    assertThat(found.mergeCommit()).contains(COMMIT);
    assertThat(found.title()).isPresent();
  }

  @Test
  final void saysQuietlyThatANumberIsNoPullRequest() {
    assertThat(rig.forge().pullRequest(NUMBER + 1)).isEmpty();
    assertThat(rig.warnings()).isEmpty();
  }

  @Test
  final void seesItsProjectWithTheToken() {
    assertThat(rig.forge().currentProject()).contains(rig.forge().project());
    assertThat(headersSeen)
        .isNotEmpty()
        .allMatch(
            headers ->
                headers.contains(TOKEN)
                    || headers.contains(
                        Base64.getEncoder().encodeToString((":" + TOKEN).getBytes(UTF_8))));
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 401, 403, 429, 501})
  final void warnsOfAFailureAndDoesNotTakeItForNone(int status) {
    forcedStatus = status;
    assertThat(rig.forge().pullRequestsOf(COMMIT)).isEmpty();
    assertThat(rig.warnings()).singleElement().asString().doesNotContain(TOKEN);
  }

  @Test
  final void doesNotTakeA404ForNone() {
    forcedStatus = 404;
    assertThat(rig.forge().pullRequestsOf(COMMIT)).isEmpty();
  }

  @Test
  final void warnsOfAForgeThatIsDown() {
    server.stop(0);
    assertThat(rig.forge().pullRequestsOf(COMMIT)).isEmpty();
    assertThat(rig.warnings()).singleElement().asString().contains("could not be reached");
  }

  @Test
  final void leavesAForgeAloneOnceItThrottles() {
    forcedStatus = 429;
    assertThat(rig.forge().pullRequestsOf(COMMIT)).isEmpty();
    int requests = headersSeen.size();
    assertThat(rig.forge().pullRequest(NUMBER)).isEmpty();
    assertThat(rig.warnings()).singleElement().asString().contains("rate limit");
    assertThat(headersSeen).hasSize(requests);
  }

  @Test
  final void readsEveryPageOfAList() {
    assumeFalse(pagedThreads().isEmpty());
    assertThat(rig.forge().reviewThreads(NUMBER))
        .map(thread -> thread.comments().stream().map(Comment::body).toList())
        .isEqualTo(pagedThreads());
    assertThat(rig.warnings()).isEmpty();
  }

  private void reply(HttpExchange exchange) throws IOException {
    headersSeen.add(exchange.getRequestHeaders().values().toString());
    String path = exchange.getRequestURI().getRawPath().substring(apiPath().length());
    String withQuery = path + "?" + exchange.getRequestURI().getRawQuery();
    String json = forcedStatus == 0 ? replies().getOrDefault(withQuery, replies().get(path)) : null;
    byte[] body = (json == null ? "<html>" : json).getBytes(UTF_8);
    headers(withQuery).forEach(exchange.getResponseHeaders()::add);
    exchange.sendResponseHeaders(
        json != null ? 200 : forcedStatus == 0 ? 404 : forcedStatus, body.length);
    try (OutputStream out = exchange.getResponseBody()) {
      out.write(body);
    }
  }
}
