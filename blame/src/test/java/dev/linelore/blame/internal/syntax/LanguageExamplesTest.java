package dev.linelore.blame.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.Confidence;
import dev.linelore.blame.internal.syntax.CosmeticJudge.Comparison;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each language's examples, which read like diffs. A line's first character says what it is:
 * {@code #} a title, a space in both versions, {@code -} in the older only; and in the newer only,
 * {@code =} reformatted, {@code ~} renamed, {@code !} really changed.
 */
class LanguageExamplesTest {
  private static final List<String> EXTENSIONS =
      List.of(
          "c", "cpp", "cs", "css", "go", "java", "js", "kt", "md", "php", "py", "rb", "rs", "scala",
          "sh", "swift", "ts", "tsx", "vue", "yml");

  static List<Arguments> examples() throws IOException {
    List<Arguments> examples = new ArrayList<>();
    for (String extension : EXTENSIONS) {
      try (InputStream file =
          LanguageExamplesTest.class.getResourceAsStream(extension + ".examples")) {
        for (String example :
            new String(Objects.requireNonNull(file).readAllBytes(), UTF_8).split("\n\n", -1)) {
          List<String> lines = example.lines().toList();
          examples.add(
              Arguments.of(
                  "a." + extension, Named.of(lines.get(0), lines.subList(1, lines.size()))));
        }
      }
    }
    return examples;
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("examples")
  void judgesEachLineAsMarked(String path, List<String> lines) {
    List<String> before =
        lines.stream().filter(line -> line.startsWith(" ") || line.startsWith("-")).toList();
    List<String> after = lines.stream().filter(line -> !line.startsWith("-")).toList();
    Comparison comparison = Judging.compare(path, withoutMarks(before), withoutMarks(after));

    List<String> judged = new ArrayList<>();
    for (int i = 0; i < after.size(); i++) {
      String line = after.get(i);
      judged.add(line.startsWith(" ") ? line : markOf(comparison, i) + line.substring(1));
    }

    assertThat(judged).isEqualTo(after);
  }

  private static String markOf(Comparison comparison, int line) {
    return comparison
        .cosmeticSource(line)
        .map(match -> match.confidence() == Confidence.STRUCTURAL ? "~" : "=")
        .orElse("!");
  }

  private static String withoutMarks(List<String> lines) {
    return lines.stream().map(line -> line.substring(1) + "\n").collect(Collectors.joining());
  }
}
