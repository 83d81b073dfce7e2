package dev.linelore.internal.forge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PermalinkTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      https://github.com/acme/shop/blob/main/a.py#L3                      | github.com  | acme/shop    | main/a.py          | 3
      https://www.GitHub.com/acme/shop/blame/abc/src/a.py?plain=1#L3C2-L9C4 | github.com | acme/shop   | abc/src/a.py       | 3,9
      https://github.com/acme/blob/blob/fix/x/blob/v/a%20b+c.py           | github.com  | acme/blob    | fix/x/blob/v/a b+c.py |
      https://github.com/acme/shop/blob/main/100%.md#intro                | github.com  | acme/shop    | main/100%.md       |
      https://gitlab.com/a/b/c/-/blob/main/x.py?ref_type=heads#L3-9       | gitlab.com  | a/b/c        | main/x.py          | 3,9
      https://gitlab.com/a/b/blob/c/-/blame/main/x.py#L3                  | gitlab.com  | a/b/blob/c   | main/x.py          | 3
      http://git.example:3000/acme/shop/src/commit/abc/a.py#L1-L2         | git.example | acme/shop    | abc/a.py           | 1,2
      https://me:pw@git.example/sub/acme/shop/blame/branch/main/a.py#L1   | git.example | sub/acme/shop | main/a.py         | 1
      """)
  void readsALink(String link, String host, String project, String rest, String range) {
    assertThat(Permalink.parse(link))
        .contains(new Permalink(host, project, rest, Optional.ofNullable(range)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a/b/blob/main/a.py#L3",
        "https://github.com/acme/shop/pull/3",
        "https://github.com/acme/shop/blob/main",
        "https://"
      })
  void leavesAllElse(String text) {
    assertThat(Permalink.parse(text)).isEmpty();
  }
}
