package dev.linelore.blame.internal.git.remote;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemoteUrlTest {
  @ParameterizedTest
  @CsvSource({
    "https://GitHub.com/acme/shop.git/, github.com, acme/shop, https://github.com",
    "https://ci:sesame@github.com:443/acme/shop?token=x, github.com, acme/shop, https://github.com",
    "http://example.com:8080/git/a/b.git, example.com, git/a/b, http://example.com:8080",
    "https://example.com:8443/a/b@c, example.com, a/b@c, https://example.com:8443",
    "git@github.com:acme/shop.git, github.com, acme/shop, https://github.com",
    "github.com:/acme/shop, github.com, acme/shop, https://github.com",
    "ssh://git@example.com:2222/group/sub/shop, example.com, group/sub/shop, https://example.com",
    "ssh://git@github.com:acme/shop, '', '',",
    "git+ssh://example.com/~dev/shop, example.com, ~dev/shop, https://example.com",
    "git://example.com:9418/shop.git, example.com, shop, https://example.com",
    "[git@example.com:2222]:acme/shop, example.com, acme/shop, https://example.com",
    "git@[2001:db8::1]:acme/shop, [2001:db8::1], acme/shop, https://[2001:db8::1]",
    "http://[::1]:3000/acme/shop, [::1], acme/shop, http://[::1]:3000",
    "hg::https://example.com/shop, example.com, shop, https://example.com",
    "file:///srv/shop.git, '', srv/shop,",
    "/srv/a:b/shop/.git, '', srv/a:b/shop,",
    "../shop, '', ../shop,",
    "C:\\repos\\shop, '', C:/repos/shop,"
  })
  void readsEveryForm(String text, String host, String path, URI web) {
    RemoteUrl url = RemoteUrl.parse(text);
    assertThat(url.host()).isEqualTo(host);
    assertThat(url.path()).isEqualTo(path);
    assertThat(url.webOrigin()).isEqualTo(Optional.ofNullable(web));
  }

  @Property(seed = "7", tries = 500)
  void aPasswordIsNeverKept(
      @ForAll @Chars({'x', '1', ':', '@', '/', '#', '?', '%'}) @StringLength(max = 6)
          String password) {
    String text = "https://ci:x" + password + "sesame@example.com/acme/shop";
    // A slash after an unescaped @ ends the host for git too, which then reaches no such remote.
    if (!password.matches(".*@.*/.*")) {
      assertThat(RemoteUrl.parse(text))
          .isEqualTo(new RemoteUrl("https", "example.com", -1, "acme/shop"));
    }
    assertThat(RemoteUrl.withoutCredentials("at " + text))
        .isEqualTo("at https://example.com/acme/shop");
  }

  @Property(seed = "7")
  void anyTextGivesACleanHostAndPath(
      @ForAll
          @Chars({'a', 'B', '1', ':', '@', '/', '[', ']', '.', '-', ' '})
          @StringLength(max = 12)
          String text) {
    for (String scheme : List.of("", "https://", "ssh://")) {
      RemoteUrl url = RemoteUrl.parse(scheme + text);
      assertThat(url.host()).doesNotContain("@", "/", " ", "B");
      assertThat(url.path()).doesNotStartWith("/").doesNotEndWith("/");
      url.webOrigin()
          .ifPresent(origin -> assertThat(origin.toString()).startsWith("https://" + url.host()));
    }
  }
}
