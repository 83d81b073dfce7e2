package dev.linelore.blame.internal.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.Confidence;
import dev.linelore.blame.internal.syntax.CosmeticJudge.Comparison;
import dev.linelore.blame.internal.syntax.CosmeticJudge.Match;
import dev.linelore.internal.backend.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxJudgeTest {
  @TempDir Path home;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void namesEveryLineThatWasJoined() {
    Comparison comparison = Judging.compare("a.py", "x = 1\r\nf(a,\r\n  b)\r\n", "\uFEFFf(a, b)\n");

    assertThat(comparison.cosmeticSource(0))
        .contains(new Match(List.of(1, 2), Confidence.EXACT, "formatting only"));
  }

  @Test
  void placesALoneParenthesisWithWhatItEncloses() {
    Comparison comparison = Judging.compare("a.py", "x = a + \\\n  b\n", "x = (\n  a + b\n)\n");

    assertThat(comparison.cosmeticSource(2).map(Match::beforeLines)).contains(List.of(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      a.py   | x=1                  | x = 1               | false
      a.py   | f('a','b')           | f('a', 'b')         | false
      a.py   | f('a b')             | f('a  b')           | true
      a.py   | x = 1 #it's so       | x = 1  # it's  so   | false
      a.py   | x = '''¶a b¶'''      | x = '''¶a  b¶'''    | true
      a.py   | x = '''¶a¶'''        | x = '''¶  a¶'''     | false
      a.py   | x = '''¶a ¶'''       | x = '''¶a¶'''       | true
      a.py   | '''Sums¶up. ¶'''     | '''Sums¶up.¶'''     | false
      a.py   | f('a b' ?            | f('a  b' ?          | true
      a.js   | x = a + +b           | x = a ++b           | true
      a.js   | x = /a b/            | x = /a  b/          | true
      a.js   | x = a/b              | x = a / b           | false
      a.c    | §#define F(a) (a)§   | §#define F (a) (a)§ | true
      a.c    | int x=-1;            | int x = -1;         | false
      a.rs   | static A: &str = "¶a b¶"; | static A: &str = "¶a  b¶"; | true
      a.rb   | x = <<A¶a b¶A        | x = <<A¶a  b¶A      | true
      a.json | {"a":1}              | { "a": 1 }          | false
      a.sh   | echo "a b"           | echo "ab"           | true
      """)
  void tellsWhetherWhitespaceMatters(String path, String before, String after, boolean matters) {
    int line = before.contains("¶") ? 1 : 0;
    Comparison comparison =
        Judging.compare(path, before.replace('¶', '\n') + "\n", after.replace('¶', '\n') + "\n");

    assertThat(comparison.whitespaceMatters(line, line)).isEqualTo(matters);
  }

  @Test
  void tellsMalformedBytesApart() {
    byte[] before = "f('é')\ng('è')\n".getBytes(ISO_8859_1);
    byte[] after = "f(\"è\")\ng(\"é\")\n".getBytes(ISO_8859_1);

    assertThat(Judging.compare("a.py", before, after).cosmeticSource(0)).isEmpty();
  }

  @Test
  void survivesAVeryDeepTree() {
    String deep = "x = " + "[".repeat(20_000) + "]".repeat(20_000) + "\n";

    assertThat(Judging.compare("a.js", deep + "f('a')\n", deep + "f(\"a\")\n").cosmeticSource(1))
        .isPresent();
  }

  @Test
  void judgesAChangeAmongFunctionsThatItLeavesOut() {
    String others =
        IntStream.range(0, 50)
            .mapToObj(i -> "def f" + i + "():\n  a = 1\n  return a\n")
            .collect(Collectors.joining());

    Comparison comparison =
        Judging.compare(
            "a.py", others + "g('a')\n" + others, "\n" + others + "g(\"a\")\n" + others);

    assertThat(comparison.cosmeticSource(151).map(Match::beforeLines)).contains(List.of(150));
  }

  @Test
  void unpacksNothingForPlainChanges() {
    CosmeticJudge judge = judge();

    assertThat(compare(judge, "a.py", "f(a < b)\n", "f(a <= b)\n").cosmeticSource(0)).isEmpty();
    assertThat(compare(judge, "a.py", "f(a)\n", "f(b)\n").cosmeticSource(0)).isEmpty();
    assertThat(compare(judge, "a.py", "f(a)\n", "f(a)\nf(a)\n").cosmeticSource(1)).isEmpty();
    assertThat(compare(judge, "a.py", "f('a',b)\n", "  f('a', b)\n").whitespaceMatters(0, 0))
        .isFalse();
    assertThat(home).isEmptyDirectory();
  }

  @Test
  void warnsAlikeEachTimeThatNativeCodeCannotBeUnpacked() throws IOException {
    Files.writeString(home.resolve("cache"), "a file where a folder should be");
    CosmeticJudge judge = judge();

    assertThat(compare(judge, "a.py", "f('a')\n", "f(\"a\")\n").cosmeticSource(0)).isEmpty();
    assertThat(compare(judge, "a.js", "f('a b')\n", "f('ab')\n").whitespaceMatters(0, 0)).isTrue();
    assertThat(compare(judge, "a.md", "a b\n", "a\nb\n").cosmeticSource(0)).isPresent();
    assertThat(Set.copyOf(warnings))
        .singleElement()
        .asString()
        .contains("tree-sitter-python", "--no-ast");
  }

  private CosmeticJudge judge() {
    String cache = home.resolve("cache").toString();
    return new SyntaxJudge(
        new Environment(Map.of("XDG_CACHE_HOME", cache, "LOCALAPPDATA", cache)), warnings::add);
  }

  private static Comparison compare(CosmeticJudge judge, String path, String before, String after) {
    return Judging.compare(judge, path, before.getBytes(UTF_8), after.getBytes(UTF_8));
  }
}
