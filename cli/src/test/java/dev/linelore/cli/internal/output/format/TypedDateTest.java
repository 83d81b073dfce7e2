package dev.linelore.cli.internal.output.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedDateTest {
  private static final Clock NOW =
      Clock.fixed(Instant.parse("2024-03-15T10:00:00Z"), ZoneOffset.ofHours(1));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2024-03-01                     | 2024-02-29T23:00:00Z
      2024/3/1 9:30                  | 2024-03-01T08:30:00Z
      2024-03-01T12:00:00Z           | 2024-03-01T12:00:00Z
      2024-03-01 12:00:00 -0500      | 2024-03-01T17:00:00Z
      Fri, 1 Mar 2024 12:00:00 +0000 | 2024-03-01T12:00:00Z
      Fri Mar 1 12:00:00 2024 +0000  | 2024-03-01T12:00:00Z
      March 1, 2024                  | 2024-02-29T23:00:00Z
      2.weeks.ago                    | 2024-03-01T10:00:00Z
      1 year 2 days ago              | 2023-03-13T10:00:00Z
      last month                     | 2024-02-15T10:00:00Z
      yesterday                      | 2024-03-14T10:00:00Z
      @1700000000                    | 2023-11-14T22:13:20Z
      """)
  void readsTheUsualForms(String typed, Instant meant) {
    assertThat(TypedDate.start(typed, NOW)).isEqualTo(meant);
  }

  @Test
  void endsADayAtItsLastMoment() {
    assertThat(TypedDate.end("2024-03-01", NOW))
        .isEqualTo(Instant.parse("2024-03-01T23:00:00Z").minusNanos(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "01/02/2024", "01/02/03", "2024-13-01", "2 weeks hence"})
  void refusesToGuess(String typed) {
    assertThatThrownBy(() -> TypedDate.start(typed, NOW)).hasMessageContaining("is not a date");
  }
}
