package dev.linelore.internal.location;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.Attempt;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Location;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParsedLocationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.py:42                    | a.py 42
      a.py:10-20                 | a.py 10-20
      a.py:10,+5                 | a.py 10,+5
      a.py:/def f/               | a.py /def f/
      a.py#L42                   | a.py 42
      a.py#L10C3-L20C9           | a.py 10,20
      a.py:42:7                  | a.py 42; a.py:42 7
      a.py:42:7: error: no x     | a.py 42; a.py:42 7
      C:\\src\\a.py:42           | C:\\src\\a.py 42
      """)
  void givesEachReadingLikeliestFirst(String text, String readings) {
    assertThat(ParsedLocation.of(Location.parse(text)))
        .map(reading -> reading.file() + " " + reading.range())
        .containsExactly(readings.split("; ", -1));
  }

  @Test
  void aNameIsTakenWholeWhenTheRangeIsGiven() {
    assertThat(ParsedLocation.of(Location.of(Path.of("notes:42"), 1)))
        .map(ParsedLocation::file)
        .containsExactly("notes:42");
  }

  @Property(tries = 2000, seed = "7")
  void anyTextStartsWithItsFileOrIsATypedError(
      @ForAll @StringLength(max = 10) @Chars({'a', ':', '#', 'L', '4', '-', ',', '/', '\n'})
          String text) {
    Attempt<List<ParsedLocation>> attempt =
        Attempt.of(() -> ParsedLocation.of(Location.parse(text)));

    attempt
        .value()
        .ifPresentOrElse(
            readings ->
                assertThat(readings)
                    .isNotEmpty()
                    .allMatch(
                        reading -> !reading.file().isEmpty() && text.startsWith(reading.file())),
            () ->
                assertThat(attempt.error())
                    .map(LineLoreException::code)
                    .contains(ErrorCode.INVALID_LINE));
  }
}
