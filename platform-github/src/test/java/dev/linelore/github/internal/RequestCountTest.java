package dev.linelore.github.internal;

import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.api.CommitReport;
import dev.linelore.api.LineLore;
import dev.linelore.api.OperatingLevel;
import dev.linelore.api.Options;
import dev.linelore.api.PullRequest;
import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a batch costs, through the Java API with a real repository and cache. */
class RequestCountTest {
  private static final int COMMITS = 500;

  @RegisterExtension final FakeGitHub gitHub = new FakeGitHub();
  private TestRepository repository;
  private List<String> commits;

  @BeforeEach
  void setUp(@TempDir Path scratch) {
    repository = TestRepository.create(scratch);
    repository.git("remote", "set-url", "origin", "git@localhost:acme/shop.git");
    repository.git("config", "linelore.localhost.platform", "github");
    repository.git(
        "config",
        "linelore.localhost.api",
        "http://127.0.0.1:" + gitHub.server.port() + FakeGitHub.API);
    String history =
        IntStream.rangeClosed(1, COMMITS)
            .mapToObj(
                number ->
                    "commit refs/heads/many\ncommitter Dev <dev@example.com> %1$d +0000\ndata <<END\nChange (#%1$d)\nEND\n"
                        .formatted(number))
            .collect(Collectors.joining());
    repository.run(Map.of(), history.getBytes(UTF_8), "fast-import", "--quiet");
    repository.checkout("many");
    commits = repository.git("rev-list", "--reverse", "many").lines().toList();
  }

  @ParameterizedTest
  @CsvSource({"0, 5", "1000, 10"})
  void fiveHundredCommitsTakeFewRequestsAndThenNone(int misnumbering, int requests) {
    for (int i = 0; i < COMMITS; i++) {
      gitHub.batched(i + 1 + misnumbering, CommitId.of(commits.get(i)));
    }
    for (int run = 0; run < 2; run++) {
      try (LineLore lineLore = online()) {
        assertThat(lineLore.commitAll(commits, Options.defaults()))
            .map(attempt -> attempt.get().pullRequest().orElseThrow().number() - misnumbering)
            .isEqualTo(IntStream.rangeClosed(1, COMMITS).boxed().toList());
      }
      assertThat(gitHub.events()).hasSize(requests);
    }
  }

  @Test
  void questionsToASilentForgeWaitOnceAndKeepTheLocalAnswer() {
    gitHub.server.stubFor(any(anyUrl()).willReturn(ok().withFixedDelay(700)));
    repository.git("config", "linelore.timeout", "0.2");
    try (LineLore lineLore = online()) {
      for (int number = 1; number <= 3; number++) {
        CommitReport report = lineLore.commit(commits.get(number - 1), Options.defaults());
        assertThat(report.pullRequest().map(PullRequest::number)).contains(number);
        assertThat(report.warnings()).singleElement().asString().contains("did not answer in time");
        assertThat(report.operatingLevel()).isEqualTo(OperatingLevel.RECOGNISED);
      }
    }
    assertThat(gitHub.events()).hasSizeLessThanOrEqualTo(1);
  }

  private LineLore online() {
    Map<String, String> environment = repository.environment();
    environment.remove("LINELORE_OFFLINE");
    environment.put("GH_ENTERPRISE_TOKEN", FakeGitHub.TOKEN);
    return LineLore.builder().directory(repository.path()).environment(environment).build();
  }
}
