package dev.linelore.github.internal;

import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.containing;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.jsonResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.extension.ResponseDefinitionTransformerV2;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import dev.linelore.api.CommitId;
import dev.linelore.testkit.ForgeRig;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** GitHub Enterprise Server on loopback, with the project acme/shop. */
final class FakeGitHub implements AfterEachCallback {
  static final String API = "/api/v3";
  static final String GRAPHQL = "/api/graphql";
  static final String TOKEN = "open-sesame-123";

  private static final Pattern ALIAS = Pattern.compile("(\\w+):(?:object|pullRequest)\\(");

  private final Map<String, String> aliases = new ConcurrentHashMap<>();
  final WireMockServer server =
      new WireMockServer(
          options().dynamicPort().bindAddress("127.0.0.1").extensions(new Batches()));

  FakeGitHub() {
    server.start();
    server.stubFor(any(anyUrl()).willReturn(jsonResponse("{\"message\": \"Not Found\"}", 404)));
    graphQl(okJson("").withTransformers("batches"));
  }

  /** Returns a rig whose remote is here, without a token. */
  ForgeRig rig(Path home) {
    return new ForgeRig(home, new GitHubAdapter()).named().serve(server.port(), API);
  }

  /** Serves JSON at a path under the project's. */
  void rest(String path, String json) {
    server.stubFor(get(urlPathEqualTo(API + "/repos/acme/shop" + path)).willReturn(okJson(json)));
  }

  void graphQl(ResponseDefinitionBuilder reply) {
    server.stubFor(post(GRAPHQL).willReturn(reply));
  }

  /** Answers the queries that mention a field with these members of the repository. */
  void graphQl(String field, String members) {
    server.stubFor(
        post(GRAPHQL).withRequestBody(containing(field)).willReturn(okJson(repository(members))));
  }

  /** Records, for both APIs, that a pull request was merged as a commit. */
  void merged(int number, CommitId commit) {
    rest("/commits/" + commit + "/pulls", "[" + Samples.pull(number, commit) + "]");
    rest("/pulls/" + number, Samples.pull(number, commit));
    batched(number, commit);
  }

  /** Records that for GraphQL alone. */
  void batched(int number, CommitId commit) {
    aliases.put("c" + commit, Samples.commitNode(Samples.pullNode(number, commit), false));
    aliases.put(
        "p" + number, Samples.pullNode(number, commit).replaceFirst("\\{", "{\"body\": \"Why\", "));
  }

  /** Returns the requests so far, oldest first. */
  List<ServeEvent> events() {
    var events = new ArrayList<>(server.getAllServeEvents());
    Collections.reverse(events);
    return events;
  }

  List<String> methods() {
    return events().stream().map(event -> event.getRequest().getMethod().getName()).toList();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    server.stop();
  }

  private static String repository(String members) {
    return "{\"data\": {\"repository\": {" + members + "}}}";
  }

  /** Answers each alias of a query, with null where nothing was recorded. */
  private final class Batches implements ResponseDefinitionTransformerV2 {
    @Override
    public ResponseDefinition transform(ServeEvent event) {
      String members =
          ALIAS
              .matcher(event.getRequest().getBodyAsString())
              .results()
              .map(alias -> "\"" + alias.group(1) + "\": " + aliases.get(alias.group(1)))
              .collect(Collectors.joining(", "));
      return okJson(repository(members)).build();
    }

    @Override
    public String getName() {
      return "batches";
    }

    @Override
    public boolean applyGlobally() {
      return false;
    }
  }
}
