package dev.linelore.blame.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.blame.internal.syntax.CosmeticJudge.Match;
import dev.linelore.blame.internal.syntax.excerpt.Excerpt;
import dev.linelore.blame.internal.syntax.excerpt.Outline;
import dev.linelore.blame.internal.syntax.language.Languages;
import dev.linelore.blame.internal.syntax.lexing.TextLines;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What the parser is spared must never change a verdict. */
class ExcerptTest {
  private static final String CART =
      """
      class Cart {
        int size;

        void clear() {
          size = 0;
        }

        int total() {
          return sum(%s);
        }

        void drop() {
          size--;
        }
      }
      """;

  @Test
  void leavesOutTheStatementsThatDidNotChange() {
    TextLines text = Judging.lines(CART.formatted("a, b").getBytes(UTF_8));

    Excerpt excerpt =
        new Outline(text, 0, text.size(), Languages.named("java").orElseThrow().lexical())
            .around(8, 9);

    assertThat(excerpt.source().text())
        .isEqualToIgnoringWhitespace("class Cart { int total() { return sum(a, b); } }");
    assertThat(excerpt.source().line(excerpt.lineOf(8))).contains("return sum(a, b);");
  }

  @Test
  void keepsTheNumbersOfLines() {
    assertThat(verdict("Cart.java", CART, "a,\n b", "a, b", 8).map(Match::beforeLines))
        .contains(List.of(8, 9));
  }

  @Test
  void seesAMentionThatARenameLeftBehind() {
    String function =
        """
        def total(cart):
            %1$s = cart.first()
            log(%1$s)
            step()

            check(cart)

            use(%2$s)
        """;

    assertThat(rename(function, "cart")).isPresent();
    assertThat(rename(function, "item")).isEmpty();
  }

  @Test
  void seesThatUnchangedLinesOpenAString() {
    String file =
        """
        x = 1

        y = '''

        z = 1
        f(%s)
        z = 2

        w = '''
        """;

    assertThat(verdict("a.py", file, "\"a\"", "'a'", 5)).isEmpty();
  }

  @Test
  void seesThatUnchangedLinesOpenAHeredoc() {
    String file =
        """
        x = 1

        y = <<~RUBY

        z = 1
        f(%s)
        z = 2
        RUBY
        """;

    assertThat(verdict("a.rb", file, "\"a\"", "'a'", 5)).isEmpty();
  }

  @Test
  void seesTheItemThatACommaKeepsApart() {
    String file = "names = [\n  'a'%s\n\n  # More\n\n  'b',\n]\n";

    assertThat(verdict("a.py", file, "", ",", 1)).isEmpty();
  }

  @Test
  void seesTheStatementThatASemicolonKeepsApart() {
    assertThat(verdict("a.js", "a = b%s\n\n(run)()\n", "", ";", 0)).isEmpty();
    assertThat(verdict("a.js", "a = b%s\n\nrun()\n", "", ";", 0)).isPresent();
    assertThat(verdict("a.js", "a = b\n\n// Go\n%s[1].map(f)\n", "", ";", 3)).isEmpty();
  }

  @Test
  void readsItAllWhereIndentationMisleads() {
    String file =
        """
        int size;

        int total() {

        step();
        return sum(%s);
        }
        """;

    assertThat(verdict("a.c", file, "a,\n b", "a, b", 5)).isPresent();
  }

  private static Optional<Match> rename(String function, String last) {
    return Judging.compare(
            "a.py", function.formatted("item", last), function.formatted("chosen", last))
        .cosmeticSource(2);
  }

  private static Optional<Match> verdict(
      String path, String frame, String before, String after, int line) {
    return Judging.compare(path, frame.formatted(before), frame.formatted(after))
        .cosmeticSource(line);
  }
}
