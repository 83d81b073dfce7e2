package dev.linelore.gitlab.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.testkit.ForgeRig;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GitLabHostTest {
  @TempDir Path home;
  private ForgeRig rig;

  @BeforeEach
  void setUp() {
    rig = new ForgeRig(home, new GitLabAdapter());
  }

  @AfterEach
  void tearDown() {
    rig.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      gitlab.com/a/b/c          | gitlab.com                 | https://gitlab.com         | a/b/c
      altssh.gitlab.com/a/b     | gitlab.com                 | https://gitlab.com         | a/b
      git.example/a/b           | git.example                | https://git.example        | a/b
      git.example/gitlab/a/b    | https://git.example/gitlab/ | https://git.example/gitlab | a/b
      git.example/a/b           | https://git.example/gitlab | https://git.example/gitlab | a/b
      git.example/gitlab/b      | https://git.example/gitlab | https://git.example/gitlab | gitlab/b
      """)
  void tellsASubPathFromAGroup(String remote, String gitlabHost, String root, String project) {
    rig.remote("https://" + remote).variable("GITLAB_HOST", gitlabHost);
    assertThat(rig.forge().project()).isEqualTo(project);
    assertThat(rig.session().pullRequestUrl(7))
        .contains(URI.create(root + "/" + project + "/-/merge_requests/7"));
    assertThat(rig.usualApi()).isEqualTo(root + "/api/v4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"https://git.example/gitlab/api/v4", "https://gateway.example/gitlab/api/v4/"})
  void learnsTheSubPathFromTheApiSetting(String api) {
    rig.remote("https://git.example/gitlab/a/b").named().set("linelore.git.example.api", api);
    assertThat(rig.session().pullRequestUrl(7))
        .contains(URI.create("https://git.example/gitlab/a/b/-/merge_requests/7"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      gitlab.com  | OAUTH_TOKEN GITLAB_TOKEN                                    | GITLAB_TOKEN
      gitlab.com  | GITLAB_HOST=git.example GITLAB_TOKEN                        |
      git.example | GL_HOST=git.example GITLAB_ACCESS_TOKEN                     | GITLAB_ACCESS_TOKEN
      git.example | CI_SERVER_URL=https://git.example CI_JOB_TOKEN              | CI_JOB_TOKEN
      git.example | CI_SERVER_URL=https://git.example CI_JOB_TOKEN GITLAB_TOKEN | GITLAB_TOKEN
      gitlab.com  | CI_SERVER_URL=https://git.example CI_JOB_TOKEN GITLAB_TOKEN |
      gitlab.com  | CI_SERVER_URL=https://gitlab.com GITLAB_HOST=git.example GITLAB_TOKEN CI_JOB_TOKEN | CI_JOB_TOKEN
      git.example | GL_HOST=git.example GITLAB_HOST=other.example GITLAB_TOKEN  |
      """)
  void takesOnlyTheTokenThatIsMeantForTheHost(String host, String variables, String source) {
    rig.remote("https://" + host + "/acme/shop");
    Stream.of(variables.split(" ", -1))
        .map(entry -> (entry + "=secret").split("=", -1))
        .forEach(entry -> rig.variable(entry[0], entry[1]));
    assertThat(rig.session().platform()).contains("gitlab");
    assertThat(rig.session().status().tokenSource()).isEqualTo(Optional.ofNullable(source));
  }

  @ParameterizedTest
  @CsvSource({
    "2999-01-02T03:04:05Z, glab's config.yml",
    "2001-01-02T03:04:05Z,",
    "02 Jan 68 03:04 CET, glab's config.yml",
    "02 Jan 21 03:04 CET,",
    "02 Jan 21 03:04 UTC,"
  })
  void needsNoSetUpWhileGlabsLoginLasts(String expiry, String source) throws IOException {
    logIn(
        "forge.example",
        "token: from-the-file",
        "is_oauth2: \"true\"",
        "oauth2_expiry_date: " + expiry);
    rig.variable("GITLAB_TOKEN", "for-gitlab.com");
    assertThat(rig.session().platform()).contains("gitlab");
    assertThat(rig.session().status().tokenSource()).isEqualTo(Optional.ofNullable(source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      git.example      | api_host: git.example        | git.example        | git.example
      git.example      | api_host: gitlab.com         | git.example        | git.example
      git.example:8443 | api_host: git.example        | git.example:8443   | git.example:8443
      git.example      | api_host: git.example:8443   | git.example:8443   | git.example:8443
      git.example      | api_host: api.example        | git.example        | api.example
      git.example      | api_host: git.example/gitlab | git.example/gitlab | git.example/gitlab
      git.example      | subfolder: gitlab            | git.example/gitlab | git.example/gitlab
      git.example      | subfolder: /apps/lab/        | git.example/apps/lab | git.example/apps/lab
      """)
  void findsTheApiWhereGlabDoes(String host, String entry, String web, String api)
      throws IOException {
    logIn(host, entry);
    rig.remote("https://" + host + "/a/b");
    assertThat(rig.session().pullRequestUrl(7))
        .contains(URI.create("https://" + web + "/a/b/-/merge_requests/7"));
    assertThat(rig.usualApi()).isEqualTo("https://" + api + "/api/v4");
  }

  @ParameterizedTest
  @CsvSource({"git.example, api.example", "other.example, other.example", "gitlab.com, gitlab.com"})
  void takesTheApiVariableOnlyForTheHostThatItGoesWith(String host, String api) {
    rig.remote("https://" + host + "/a/b")
        .variable("GITLAB_HOST", "git.example")
        .variable("GITLAB_API_HOST", "api.example");
    assertThat(rig.usualApi()).isEqualTo("https://" + api + "/api/v4");
  }

  @ParameterizedTest
  @CsvSource({"git.example, GITLAB_TOKEN", "gitlab.com,"})
  void keepsTheVariableForGlabsDefaultHost(String host, String source) throws IOException {
    Files.writeString(
        Files.createDirectories(home.resolve(".config/glab-cli")).resolve("config.yml"),
        "host: git.example\nhosts:\n  git.example:\n    api_protocol: https\n");
    rig.remote("https://" + host + "/acme/shop").variable("GITLAB_TOKEN", "secret");
    assertThat(rig.session().status().tokenSource()).isEqualTo(Optional.ofNullable(source));
  }

  private void logIn(String host, String... entries) throws IOException {
    Files.writeString(
        Files.createDirectories(home.resolve(".config/glab-cli")).resolve("config.yml"),
        "hosts:\n  " + host + ":\n    " + String.join("\n    ", entries));
  }
}
