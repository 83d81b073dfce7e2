package dev.linelore.internal.forge.http;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.absent;
import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.containing;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.equalToJson;
import static com.github.tomakehurst.wiremock.client.WireMock.forbidden;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.getRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.jsonResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.notFound;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.serviceUnavailable;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static com.github.tomakehurst.wiremock.client.WireMock.unauthorized;
import static com.github.tomakehurst.wiremock.client.WireMock.urlEqualTo;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static dev.linelore.internal.forge.http.Clients.TOKEN;
import static dev.linelore.internal.forge.http.Clients.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.http.Fault;
import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import com.github.tomakehurst.wiremock.stubbing.Scenario;
import dev.linelore.api.ErrorCode;
import dev.linelore.spi.Json;
import dev.linelore.testkit.ForgeRig;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApiClientTest {
  @RegisterExtension static final WireMockExtension FORGE = server();
  @RegisterExtension static final WireMockExtension ELSEWHERE = server();

  private final HttpTransport transport = new HttpTransport();
  private ForgeRig rig;

  @BeforeEach
  void setUp(@TempDir Path home) {
    rig = new ForgeRig(home).variable("FORGE_TOKEN", TOKEN);
  }

  @Test
  void sendsTheTokenAndAUserAgent() {
    reply(
        okJson(
            "{\"id\": 4294967296, \"at\": \"2024-03-01T12:30:00+02:00\", \"link\": \"javascript:x\"}"));
    Json json = client().get("thing").json();
    assertThat(json.get("id").number()).contains(1L << 32);
    assertThat(json.get("at").time()).contains(Instant.parse("2024-03-01T10:30:00Z"));
    assertThat(json.get("link").url()).isEmpty();
    FORGE.verify(
        getRequestedFor(urlEqualTo("/api/thing"))
            .withHeader("Authorization", equalTo("Bearer " + TOKEN))
            .withHeader("User-Agent", equalTo("linelore")));
  }

  @Test
  void joinsPages() {
    String links =
        "<"
            + FORGE.url("/api/x?page=9")
            + ">; rel=\"last\", <"
            + FORGE.url("/api/7/list?page=2")
            + ">; rel=\"next\"";
    FORGE.stubFor(get("/api/list").willReturn(okJson("[1, 2]").withHeader("Link", links)));
    FORGE.stubFor(get("/api/7/list?page=2").willReturn(okJson("[3]")));
    assertThat(client().getAll("list").json().items())
        .map(Json::requireInt)
        .containsExactly(1, 2, 3);
  }

  @Test
  void takesOnlyTheQueryOfALinkToAnotherOrigin() {
    FORGE.stubFor(
        get("/api/list")
            .willReturn(
                okJson("[1]")
                    .withHeader("Link", "<" + ELSEWHERE.url("/list?page=2") + ">; rel=\"next\"")));
    FORGE.stubFor(get("/api/list?page=2").willReturn(okJson("[2]")));
    assertThat(client().getAll("list").json().items()).hasSize(2);
    assertThat(ELSEWHERE.getAllServeEvents()).isEmpty();
  }

  @Test
  void doesNotPassOffPartOfAListAsAll() {
    FORGE.stubFor(
        get("/api/list").willReturn(okJson("[1]").withHeader("Link", "</api/gone>; rel=\"next\"")));
    FORGE.stubFor(get("/api/gone").willReturn(notFound()));
    assertFails(() -> client().getAll("list"), ErrorCode.CLI_NOT_AUTHENTICATED, "does not show");
  }

  @Test
  void takesNullForAnEmptyListAndALeadingSlashFromTheBase() {
    reply(okJson("null"));
    assertThat(client().getAll("/list").json().items()).isEmpty();
    assertThat(FORGE.getAllServeEvents().get(0).getRequest().getUrl()).isEqualTo("/api/list");
  }

  @Test
  void spacesOutRequestsAfterTheFirstFew() {
    List<Duration> waits = Stream.generate(() -> transport.reserve("quota", 1)).limit(42).toList();
    assertThat(waits.subList(0, 40)).allMatch(Duration::isZero);
    assertThat(waits.get(41)).isGreaterThan(Duration.ofMinutes(1));
  }

  @Test
  void stopsAtEndlessPages() {
    reply(okJson("[1]").withHeader("Link", "</api/list>; rel=\"next\""));
    assertFails(() -> client().getAll("list"), ErrorCode.LIMIT_EXCEEDED, "pages");
    assertThat(requests()).isEqualTo(ApiClient.MAX_PAGES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "<html>", "", "[1", "[1] x"})
  void takesNothingButAnArrayForAList(String body) {
    reply(ok(body));
    assertFails(() -> client().getAll("list"), ErrorCode.API_REQUEST_FAILED, "login page");
  }

  @ParameterizedTest
  @ValueSource(ints = {301, 302, 307})
  void followsARenameWithTheToken(int status) {
    FORGE.stubFor(
        get("/api/old").willReturn(status(status).withHeader("Location", FORGE.url("/api/new"))));
    FORGE.stubFor(
        get("/api/new").withHeader("Authorization", containing(TOKEN)).willReturn(okJson("true")));
    assertThat(client().get("old").json().isTrue()).isTrue();
  }

  @Test
  void keepsTheTokenFromAnotherOrigin() {
    reply(temporaryRedirect(ELSEWHERE.url("/there")));
    ELSEWHERE.stubFor(
        get("/there").withHeader("Authorization", absent()).willReturn(okJson("true")));
    assertThat(client().get("thing").json().isTrue()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/api/thing", "mailto:someone", "a b"})
  void refusesALoopOrANonsenseRedirect(String location) {
    reply(temporaryRedirect(location));
    assertFails(() -> client().get("thing"), ErrorCode.API_REQUEST_FAILED, "redirects");
  }

  @Test
  void revalidatesByETag() {
    reply(okJson("[5]").withHeader("ETag", "W/\"v1\""));
    client().getAll("list");
    FORGE.resetAll();
    FORGE.stubFor(
        get("/api/list").withHeader("If-None-Match", equalTo("W/\"v1\"")).willReturn(status(304)));
    assertThat(client().getAll("list").json().items()).map(Json::requireInt).containsExactly(5);
  }

  @Test
  void followsANewLinkFromAPageThatIsNotModified() {
    reply(okJson("[5]").withHeader("ETag", "\"v1\""));
    client().getAll("list");
    reply(status(304).withHeader("Link", "</api/more>; rel=\"next\""));
    FORGE.stubFor(get("/api/more").willReturn(okJson("[6]")));
    assertThat(client().getAll("list").json().items()).map(Json::requireInt).containsExactly(5, 6);
  }

  @Test
  void hidesATokenThatAReplyEchoesBeforeItIsKept() {
    reply(okJson("\"I saw " + TOKEN + "\"").withHeader("ETag", "\"v1\""));
    assertThat(client().get("thing").json().text()).contains("I saw ***");
    reply(status(304));
    assertThat(client().get("thing").json().text()).contains("I saw ***");
  }

  @Test
  void retriesAPassingFault() {
    replyInTurn(
        serviceUnavailable(),
        aResponse().withFault(Fault.CONNECTION_RESET_BY_PEER),
        okJson("true"));
    assertThat(client().get("thing").json().isTrue()).isTrue();
  }

  @Test
  void givesUpAfterTwoRetries() {
    reply(status(502));
    assertFails(
        () -> client().get("thing").json(), ErrorCode.API_REQUEST_FAILED, "502", "try again");
    assertThat(requests()).isEqualTo(3);
  }

  @Test
  void leavesAFailedQueryToTheAdapter() {
    reply(status(504));
    assertThat(client().post("graphql", Map.of("query", "{a}")).status()).isEqualTo(504);
    FORGE.verify(
        1, postRequestedFor(anyUrl()).withRequestBody(equalToJson("{\"query\": \"{a}\"}")));
  }

  @Test
  void waitsOutAShortThrottle() {
    replyInTurn(status(429).withHeader("Retry-After", "0"), okJson("true"));
    assertThat(client().get("thing").json().isTrue()).isTrue();
  }

  static Stream<Arguments> limits() {
    String date = "Fri, 01 Mar 2024 10:00:00 GMT";
    String reset = Long.toString(Instant.parse("2024-03-01T10:50:00Z").getEpochSecond());
    return Stream.of(
        Arguments.of(
            forbidden()
                .withHeader("x-ratelimit-remaining", "0")
                .withHeader("x-ratelimit-reset", reset)
                .withHeader("Date", date),
            50),
        Arguments.of(
            status(429)
                .withHeader("RateLimit-Remaining", "0")
                .withHeader("RateLimit-Reset", reset)
                .withHeader("Date", date),
            50),
        Arguments.of(forbidden().withHeader("Retry-After", "120"), 2),
        Arguments.of(
            status(429)
                .withHeader("Retry-After", "Fri, 01 Mar 2024 10:05:00 GMT")
                .withHeader("Date", date),
            5),
        Arguments.of(
            jsonResponse("{\"message\": \"You have exceeded a secondary rate limit\"}", 403), 1),
        Arguments.of(status(429), 1));
  }

  @ParameterizedTest
  @MethodSource("limits")
  void asksNoMoreOnceThrottled(ResponseDefinitionBuilder limit, int minutes) {
    reply(limit);
    assertFails(() -> client().get("thing"), ErrorCode.API_RATE_LIMITED, "in " + minutes + " min");
    assertFails(() -> client().get("other"), ErrorCode.API_RATE_LIMITED, "rate limit");
    assertThat(requests()).isEqualTo(1);
  }

  @Test
  void usesTheLastAllowedReplyAndThenRests() {
    reply(okJson("true").withHeader("x-ratelimit-remaining", "0"));
    ApiClient client = client();
    assertThat(client.get("thing").json().isTrue()).isTrue();
    assertThat(client.requestsLeft()).hasValue(0);
    assertFails(() -> client.get("other"), ErrorCode.API_RATE_LIMITED, "rate limit");
    assertThat(client.post("graphql", Map.of()).status())
        .as("GraphQL has its own limit")
        .isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      401 | X | x | {"message": "Bad credentials open-sesame-123"} | rejected the token from FORGE_TOKEN (Bad credentials ***)
      403 | X-GitHub-SSO | required; url=x | {} | single sign-on
      404 | X-GitHub-SSO | required; url=x | {} | single sign-on
      403 | X-Accepted-GitHub-Permissions | pull_requests=read | {"message": "Resource not accessible"} | (pull_requests=read)
      403 | X | x | {"error": "insufficient_scope"} | (insufficient_scope)
      403 | X | x | {"message": "a\\u001b[2J\\nb"} | (a [2J b)
      404 | X | x | {} | if it is private
      """)
  void explainsARefusal(int status, String header, String value, String body, String words) {
    reply(jsonResponse(body, status).withHeader(header, value));
    assertFails(() -> client().get("thing").json(), ErrorCode.CLI_NOT_AUTHENTICATED, words);
    assertThat(requests())
        .as("a refused token is followed by one try without")
        .isEqualTo(status == 404 || words.contains("needs a token") ? 1 : 2);
  }

  @Test
  void tellsAnAnonymousCallerHowToGetAToken() {
    rig.variable("FORGE_TOKEN", " ");
    reply(unauthorized());
    assertFails(
        () -> client().get("thing").json(),
        ErrorCode.CLI_NOT_AUTHENTICATED,
        "needs a token; set FORGE_TOKEN");
    FORGE.verify(anyRequestedFor(anyUrl()).withoutHeader("Authorization"));
  }

  @Test
  void neverSendsOrShowsAMalformedToken() {
    rig.variable("FORGE_TOKEN", TOKEN + "\nmore");
    assertFails(
        () -> client().get("thing"), ErrorCode.CLI_NOT_AUTHENTICATED, "FORGE_TOKEN has characters");
    assertThat(requests()).isZero();
  }

  @Test
  void givesUpOnASilentOrTricklingServer() {
    for (var slow :
        List.of(
            okJson("1").withFixedDelay(1500),
            okJson("1".repeat(15)).withChunkedDribbleDelay(15, 1500))) {
      reply(slow);
      var client = Clients.of(rig, transport, FORGE.url("/api"), Duration.ofMillis(150));
      assertFails(
          () -> client.get("thing"), ErrorCode.API_REQUEST_FAILED, "did not answer in time");
    }
  }

  @Test
  void capsAReplyEvenIfItIsSmallWhenPacked() {
    reply(okJson(" ".repeat(HttpTransport.MAX_REPLY_BYTES) + "1"));
    assertFails(() -> client().get("thing"), ErrorCode.LIMIT_EXCEEDED, "16 MB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://forge.example/api",
        "https://me:open-sesame-123@forge.example",
        "forge.example",
        "http://127.0.0.1.example/"
      })
  void refusesAnUnsafeBaseBeforeConnecting(String api) {
    var client = Clients.of(rig, transport, api, Duration.ZERO);
    assertFails(client::authenticated, ErrorCode.INVALID_REMOTE_URL, "linelore.forge.example.api");
  }

  private ApiClient client() {
    return Clients.of(rig, transport, FORGE.url("/api"), Duration.ofMinutes(1));
  }

  private static void reply(ResponseDefinitionBuilder response) {
    FORGE.stubFor(any(anyUrl()).willReturn(response));
  }

  private static void replyInTurn(ResponseDefinitionBuilder... responses) {
    for (int turn = 0; turn < responses.length; turn++) {
      FORGE.stubFor(
          any(anyUrl())
              .inScenario("turns")
              .whenScenarioStateIs(turn == 0 ? Scenario.STARTED : "turn " + turn)
              .willSetStateTo("turn " + (turn + 1))
              .willReturn(responses[turn]));
    }
  }

  private static int requests() {
    return FORGE.getAllServeEvents().size();
  }

  private static WireMockExtension server() {
    return WireMockExtension.newInstance()
        .options(options().dynamicPort().bindAddress("127.0.0.1"))
        .build();
  }
}
