package dev.linelore.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosingKeywordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Fixes #1, #2 and CLOSED: #3, fixes #1           | a/b#1 a/b#3
      resolve c/d.js#4; fix GH-5                      | c/d.js#4 a/b#5
      Closes https://forge.example/c/d/issues/6       | c/d#6
      Closes https://other.example/c/d/issues/6       | ''
      prefixes #1, see #2, fixes #3a, fixes a/..#4    | ''
      <!-- Fixes #1 --> `fixes #2` ```fixes #3``` ok  | ''
      """)
  void readsADescriptionAsGitHubDoes(String description, String issues) {
    assertThat(
            ClosingKeywords.in(description, "a/b", "https://forge.example").stream()
                .map(issue -> issue.project().orElseThrow() + "#" + issue.number())
                .collect(Collectors.joining(" ")))
        .isEqualTo(issues);
  }
}
