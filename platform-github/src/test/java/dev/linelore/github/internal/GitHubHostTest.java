package dev.linelore.github.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.testkit.ForgeRig;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GitHubHostTest {
  @RegisterExtension final FakeGitHub gitHub = new FakeGitHub();
  @TempDir Path home;
  private ForgeRig rig;

  @BeforeEach
  void setUp() {
    rig = new ForgeRig(home, new GitHubAdapter());
  }

  @AfterEach
  void tearDown() {
    rig.close();
  }

  @ParameterizedTest
  @CsvSource({
    "github.com, https://github.com, https://api.github.com",
    "ssh.github.com, https://github.com, https://api.github.com",
    "acme.ghe.com, https://acme.ghe.com, https://api.acme.ghe.com",
    "git.example:8443, https://git.example:8443, https://git.example:8443/api/v3"
  })
  void knowsWhereEachKindOfHostIs(String host, String web, String api) {
    rig.remote("https://" + host + "/acme/shop").variable("GH_HOST", "git.example");
    assertThat(rig.session().pullRequestUrl(7)).contains(URI.create(web + "/acme/shop/pull/7"));
    assertThat(rig.usualApi()).isEqualTo(api);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      github.com   | GITHUB_TOKEN GH_TOKEN                                 | GH_TOKEN
      acme.ghe.com | GITHUB_TOKEN                                          | GITHUB_TOKEN
      github.com   | GH_HOST=acme.ghe.com GH_TOKEN                         |
      acme.ghe.com | GH_HOST=acme.ghe.com GH_TOKEN                         | GH_TOKEN
      beta.ghe.com | GH_HOST=acme.ghe.com GITHUB_TOKEN                     |
      github.com   | GH_ENTERPRISE_TOKEN                                   |
      git.example  | GH_HOST=git.example GH_TOKEN GITHUB_TOKEN             |
      git.example  | GH_HOST=git.example GITHUB_ENTERPRISE_TOKEN           | GITHUB_ENTERPRISE_TOKEN
      git.example  | GITHUB_SERVER_URL=https://git.example GITHUB_TOKEN    | GITHUB_TOKEN
      github.com   | GITHUB_SERVER_URL=https://git.example GITHUB_TOKEN    |
      git.example  | GH_HOST=git.example CODESPACES=true GITHUB_SERVER_URL=https://github.com GITHUB_TOKEN |
      git.example  | GITHUB_SERVER_URL=https://git.example GH_ENTERPRISE_TOKEN | GH_ENTERPRISE_TOKEN
      git.example  | GITHUB_SERVER_URL=https://git.example GH_HOST=other.example GH_ENTERPRISE_TOKEN |
      github.com   | GITHUB_SERVER_URL=https://github.com GITHUB_TOKEN     | GITHUB_TOKEN
      """)
  void takesOnlyTheTokenThatIsMeantForTheHost(String host, String variables, String source) {
    rig.remote("https://" + host + "/acme/shop");
    Stream.of(variables.split(" ", -1))
        .map(entry -> (entry + "=secret").split("=", -1))
        .forEach(entry -> rig.variable(entry[0], entry[1]));
    assertThat(rig.session().platform()).contains("github");
    assertThat(rig.session().status().tokenSource()).isEqualTo(Optional.ofNullable(source));
  }

  @Test
  void needsNoSetUpForAHostThatGhIsLoggedInTo() throws IOException {
    logIn("    oauth_token: from-the-file\n");
    rig.variable("GH_ENTERPRISE_TOKEN", "for-another-host")
        .serve(gitHub.server.port(), FakeGitHub.API)
        .forge()
        .currentProject();
    assertThat(gitHub.events().get(0).getRequest().getHeader("Authorization"))
        .isEqualTo("Bearer from-the-file");
  }

  @Test
  void startsGhOnlyForARequestToAHostItIsLoggedInTo() throws IOException {
    Path calls = home.resolve("calls");
    Path gh =
        Files.writeString(
            home.resolve("gh"),
            "#!/bin/sh\necho \"$* $GH_TOKEN\" >> \"$HOME/calls\"\necho from-the-keyring\n");
    Files.setPosixFilePermissions(gh, PosixFilePermissions.fromString("rwx------"));
    gitHub.merged(7, Samples.HEAD);
    rig.named()
        .variable("PATH", home.toString())
        .variable("HOME", home.toString())
        .variable("GH_TOKEN", "for-github.com");
    rig.serve(gitHub.server.port(), FakeGitHub.API).forge().pullRequest(7);
    assertThat(calls).doesNotExist();
    logIn("    user: dev\n");
    rig.forge().pullRequest(7);
    assertThat(calls).as("the reply was cached").doesNotExist();
    rig.forge().pullRequestsOf(Samples.HEAD);
    assertThat(calls).hasContent("auth token --hostname forge.example ");
    assertThat(gitHub.events().get(1).getRequest().getHeader("Authorization"))
        .isEqualTo("Bearer from-the-keyring");
  }

  private void logIn(String entry) throws IOException {
    Files.writeString(
        Files.createDirectories(home.resolve(".config/gh")).resolve("hosts.yml"),
        "forge.example:\n" + entry);
  }
}
