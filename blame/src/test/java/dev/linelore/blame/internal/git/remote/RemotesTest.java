package dev.linelore.blame.internal.git.remote;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.Options;
import dev.linelore.blame.internal.repository.RepositoryFixture;
import dev.linelore.spi.Remote;
import dev.linelore.testkit.TestRepository;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RemotesTest extends RepositoryFixture {
  private Remote remoteAt(String url) {
    shop.git("config", "remote.origin.url", url);
    return open().remote().orElseThrow();
  }

  private Optional<String> chosen() {
    return open().remote().map(Remote::name);
  }

  @Test
  void choosesUpstreamThenOriginThenTheOnlyOne() {
    shop.git("remote", "add", "my.fork", "git@github.com:dev/shop.git");
    assertThat(chosen()).contains("origin");
    shop.git("remote", "add", "upstream", TestRepository.GITHUB);
    assertThat(chosen()).contains("upstream");
    shop.git("remote", "remove", "upstream");
    shop.git("remote", "rename", "origin", "other");
    assertThat(chosen()).isEmpty();
    shop.git("remote", "remove", "other");
    assertThat(chosen()).contains("my.fork");
    shop.git("remote", "remove", "my.fork");
    assertThat(chosen()).isEmpty();
  }

  @Test
  void ghsDefaultWinsOverTheUsualNames() {
    shop.git("remote", "add", "acme", "git@github.com:dev/shop.git");
    shop.git("config", "remote.acme.gh-resolved", "base");

    assertThat(chosen()).contains("acme");
  }

  @Test
  void aHostNameThatIsOnlyARouteLeavesTheForgesName() {
    save(
        "home/.ssh/config",
        "Host github.com git.example.com\n HostName relay.example\nHost code.example.com\n HostName 10.0.0.7\n");
    shop.git("config", "linelore.git.example.com.platform", "github");

    for (String host : List.of("github.com", "git.example.com", "code.example.com")) {
      assertThat(remoteAt("git@" + host + ":a/b").host()).isEqualTo(host);
    }
  }

  @Test
  void theOptionWinsOverTheSetting() {
    shop.git("remote", "add", "fork", "git@github.com:dev/shop.git");
    shop.git("config", "linelore.remote", "fork");
    assertThat(chosen()).contains("fork");
    assertThat(open(shop, Options.builder().remote("origin").build()).remote().map(Remote::name))
        .contains("origin");
    assertFails(
        ErrorCode.INVALID_REMOTE_URL,
        "fork, origin",
        () -> open(shop, Options.builder().remote("orign").build()).remote());
  }

  @Test
  void theLongestInsteadOfWins() {
    shop.git("config", "url.https://github.com/.insteadOf", "hub:");
    shop.git("config", "url.https://git.example.com/team/.insteadOf", "hub:acme/");
    shop.git("config", "url.https://push.example.com/.pushInsteadOf", "hub:acme/s");
    assertThat(remoteAt("hub:dev/shop").host()).isEqualTo("github.com");
    assertThat(remoteAt("hub:acme/shop"))
        .extracting(Remote::host, Remote::path)
        .containsExactly("git.example.com", "team/shop");
  }

  @Test
  void sshAliasesApplyToSshAlone() {
    save(
        "home/.ssh/config",
        """
        Include conf.d/* config
        Host play work # two
          User git
          HostName=GitHub.com
        Host git-* !git-raw
          hostname "%h.example.com"
        Match exec "true"
          HostName wrong.example.com
        Match host matched
          HostName matched.example.com
        Host work
          HostName late.example.com
        """);
    save("home/.ssh/conf.d/lab", "Host lab\r\n\tHostName gitlab.com\r\n");

    assertThat(
            Stream.of(
                    "git@work:a/b",
                    "ssh://git@lab:22/a/b",
                    "git-eu:a/b",
                    "git-raw:a/b",
                    "matched:a/b",
                    "https://work/a/b")
                .map(url -> remoteAt(url).host()))
        .containsExactly(
            "github.com",
            "gitlab.com",
            "git-eu.example.com",
            "git-raw",
            "matched.example.com",
            "work");
  }
}
