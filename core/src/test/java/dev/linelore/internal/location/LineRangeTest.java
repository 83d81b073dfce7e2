package dev.linelore.internal.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linelore.api.Attempt;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineRangeTest {
  private static final List<String> LINES =
      List.of("import os", "def total(items):", "  return 1", "a/b", "def tax():", "  return 2");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2             | 2 | 2
      2,4           | 2 | 4
      2-4           | 2 | 4
      ' 2, 4 '      | 2 | 4
      4,2           | 2 | 4
      2,+3          | 2 | 4
      4,-2          | 3 | 4
      2,-9          | 1 | 2
      5,            | 5 | 6
      ,2            | 1 | 2
      5,99999999999 | 5 | 6
      /tax/         | 5 | 5
      /^def/,/^def/ | 2 | 5
      /total(/,+2   | 2 | 3
      /tax()/       | 5 | 5
      /a\\/b/       | 4 | 4
      4,/return/    | 4 | 6
      """)
  void readsEachForm(String text, int first, int last) {
    assertThat(LineRange.parse(text, "a.py", LINES)).isEqualTo(new LineRange(first, last));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      7      | a.py has only 6 lines
      0      | count from 1
      2,+0   | count from 1
      ''     | not a range
      -2     | not a range
      2x     | not a range
      1,2,3  | not a range
      /open  | not a range
      /none/ | no line of a.py matches
      """)
  void saysWhatIsWrong(String text, String cause) {
    assertThatThrownBy(() -> LineRange.parse(text, "a.py", LINES))
        .isInstanceOf(LineLoreException.class)
        .hasMessageContaining(cause);
  }

  @Property(tries = 2000, seed = "7")
  void anyTextIsARangeInTheFileOrATypedError(
      @ForAll
          @StringLength(max = 8)
          @Chars({'0', '1', '5', '9', ',', '+', '-', '/', '\\', '(', '.', ' ', 'e'})
          String text) {
    Attempt<LineRange> attempt = Attempt.of(() -> LineRange.parse(text, "a.py", LINES));

    attempt
        .value()
        .ifPresentOrElse(
            range -> assertThat(List.of(1, range.first(), range.last(), LINES.size())).isSorted(),
            () ->
                assertThat(attempt.error())
                    .map(LineLoreException::code)
                    .contains(ErrorCode.INVALID_LINE));
  }

  @ParameterizedTest
  @CsvSource({"/(.*a){20}$/, 50", "/(a|b)*$/, 1000000"})
  void aPatternThatWouldNotFinishIsRefused(String range, int length) {
    List<String> lines = List.of("a".repeat(length) + "!");

    assertThat(Attempt.of(() -> LineRange.parse(range, "a.py", lines)).error())
        .map(LineLoreException::code)
        .contains(ErrorCode.LIMIT_EXCEEDED);
  }
}
