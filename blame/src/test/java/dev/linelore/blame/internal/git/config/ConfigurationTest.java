package dev.linelore.blame.internal.git.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.ErrorCode;
import dev.linelore.blame.internal.repository.RepositoryFixture;
import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.Environment;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest extends RepositoryFixture {
  private static final String KEY = "linelore.pattern";

  private Path define(String file, String value) {
    return save(file, "[linelore]\npattern = " + value + '\n');
  }

  private void assertValues(TestRepository repository, String... expected) {
    assertThat(open(repository).configuration().all(KEY)).containsExactly(expected);
    assertThat(repository.run(variables, new byte[0], "config", "--get-all", KEY).lines())
        .containsExactly(expected);
  }

  @Test
  void layersComeInGitsOrder() {
    variables.put("GIT_CONFIG_NOSYSTEM", "0");
    variables.put("GIT_CONFIG_SYSTEM", define("system", "system").toString());
    define("home/.config/git/config", "xdg");
    define("home/.gitconfig", "global");
    shop.git("config", KEY, "local");
    shop.git("config", "extensions.worktreeConfig", "true");
    shop.git("config", "--worktree", KEY, "worktree");
    variables.putAll(
        Map.of(
            "GIT_CONFIG_COUNT",
            "1",
            "GIT_CONFIG_KEY_0",
            "LineLore.Pattern",
            "GIT_CONFIG_VALUE_0",
            "counted"));
    variables.put("GIT_CONFIG_PARAMETERS", "'linelore.pattern=old' 'linelore.pattern'='it'\\''s'");

    assertValues(shop, "system", "xdg", "global", "local", "worktree", "counted", "old", "it's");
    assertThat(backend.userConfiguration(new Environment(variables)).all(KEY))
        .containsExactly("system", "xdg", "global", "counted", "old", "it's");
  }

  @Test
  void variablesMoveTheGlobalFiles() {
    define("home/.gitconfig", "global");
    define("xdg/git/config", "xdg");
    variables.put("XDG_CONFIG_HOME", scratch.resolve("xdg").toString());
    assertValues(shop, "xdg", "global");

    variables.put("GIT_CONFIG_GLOBAL", define("other", "other").toString());
    assertValues(shop, "other");
  }

  @Test
  void includesTakeEffectWhereTheyStand() {
    save(
        "home/.gitconfig",
        "[linelore]\npattern = a\n[include]\npath = inc/one\npath = absent\n[linelore]\npattern = d");
    save("home/inc/one", "[linelore]\npattern = b\n[include]\npath = ~/two");
    define("home/two", "c");
    assertValues(shop, "a", "b", "c", "d");
  }

  @ParameterizedTest
  @CsvSource({
    "gitdir:SCRATCH/, true",
    "gitdir:shop/.git, true",
    "gitdir:s[a-h]o?/, true",
    "gitdir:./shop/, true",
    "gitdir:SCRATCH/*/.git, true",
    "gitdir:SCRATCH/*, false",
    "gitdir:SHOP/, false",
    "gitdir/i:SHOP/, true",
    "gitdir:~/, false",
    "onbranch:ma*, true",
    "onbranch:topic/, false",
    "hasconfig:remote.*.url:https://github.com/acme/**, true",
    "hasconfig:remote.*.url:https://*, false",
    "unknown:x, false"
  })
  void conditionsHoldAsInGit(String condition, boolean holds) {
    define("work", "included");
    String text =
        "[linelore]\npattern = always\n[includeIf \"%s\"]\npath = work"
            .formatted(condition.replace("SCRATCH", scratch.toString()));
    variables.put("GIT_CONFIG_GLOBAL", save("global", text).toString());
    assertValues(shop, holds ? new String[] {"always", "included"} : new String[] {"always"});
  }

  @Test
  void syntaxIsGits() {
    Path file =
        save(
            "home/.gitconfig",
            "\uFEFF# note\r\n[T] a = one two  ; note\r\n[t \"Sub \\\"x\\\".y\"]\n\tB-2=\" q#\\\\\\n\\t\" r \\\n s\n[T.Old]\nc=\nd = größe\\\r\n");
    String listed =
        shop.run(Map.of(), new byte[0], "config", "--file", file.toString(), "--list", "-z");

    assertThat(
            open().configuration().startingWith("t.").entrySet().stream()
                .map(key -> key.getKey() + '\n' + key.getValue().get(0)))
        .containsExactlyInAnyOrder(listed.substring(0, listed.length() - 1).split("\0", -1));
  }

  @Test
  void readsBooleansAndPaths() {
    save(
        "home/.gitconfig",
        "[t]\nbare\nyes = On\ntwo = 2\nno = off\nempty =\nbad = perhaps\npath = ~/x\npath =\npath = y");
    Configuration configuration = open().configuration();

    assertThat(
            Stream.of("bare", "yes", "two", "no", "empty", "unset")
                .filter(name -> configuration.isTrue("t." + name)))
        .containsExactly("bare", "yes", "two");
    assertFails(ErrorCode.INVALID_OPTION, "t.bad", () -> configuration.isTrue("t.bad"));
    assertThat(configuration.paths("t.path"))
        .containsExactly(scratch.resolve("home/x"), Path.of(""), Path.of("y"));
  }

  @Test
  void theClosestHttpScopeWins() {
    save(
        "home/.gitconfig",
        Stream.of(
                "https://example.com/api/v3",
                "https://example.com",
                "https://*.example.com",
                "https://example.com:8443/",
                "https://me@example.com",
                "http://example.com:80")
            .map("[http \"%1$s\"]\nproxy = %1$s\n"::formatted)
            .collect(Collectors.joining("", "", "[http]\nproxy = any")));
    Configuration configuration = open().configuration();
    for (String url :
        List.of(
            "https://example.com/api/v3/x",
            "https://EXAMPLE.com:443/api/v33",
            "https://git.example.com",
            "https://a.b.example.com",
            "https://example.com:8443/api/v3",
            "https://me@example.com/",
            "https://me@example.com/api/v3",
            "http://example.com/")) {
      assertThat(configuration.http(URI.create(url), "Proxy"))
          .as(url)
          .contains(shop.git("config", "--get-urlmatch", "http.proxy", url));
    }
  }

  @Test
  void theVariableOverridesTheOfflineSetting() {
    shop.git("config", "linelore.offline", "true");
    variables.remove("LINELORE_OFFLINE");
    assertThat(open().offline()).isTrue();
    variables.put("LINELORE_OFFLINE", "0");
    assertThat(open().offline()).isFalse();
  }

  @Test
  void mistakesAreNamed() {
    Path file = save("home/.gitconfig", "[t]\na = \"open\n");
    assertFails(ErrorCode.INVALID_OPTION, "line 2 of " + file, this::open);
    save("home/.gitconfig", "[include]\npath = .gitconfig");
    assertFails(ErrorCode.INVALID_OPTION, "include each other", this::open);
    save("home/.gitconfig", "");
    variables.put("GIT_CONFIG_COUNT", "1");
    assertFails(ErrorCode.INVALID_OPTION, "GIT_CONFIG_KEY_0", this::open);
  }

  @Test
  void includesByWorkTree() {
    define("home/work", "included");
    save(
        "home/.gitconfig",
        "[includeIf \"worktree/i:LINKED\"]\npath = work\n[includeIf \"worktree:**/other\"]\npath = work");
    shop.git("worktree", "add", "-q", "../linked");

    assertThat(open().configuration().all("linelore.pattern")).isEmpty();
    assertThat(open(shop.at(scratch.resolve("linked"))).configuration().all("linelore.pattern"))
        .containsExactly("included");
  }

  @Test
  void aRelativeConditionStartsWhereALinkedFileReallyIs() throws IOException {
    define("home/work", "included");
    Path real = save("a[1]/settings", "[includeIf \"gitdir:./clone/\"]\npath = work");
    Files.createSymbolicLink(scratch.resolve("home/linked"), real);
    variables.put("GIT_CONFIG_GLOBAL", scratch.resolve("home/linked").toString());

    assertValues(shop.cloneAs("a[1]/clone"), "included");
  }
}
