package dev.linelore.blame.internal.git.objects.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.testkit.TestRepository;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineSplitterTest {
  private static final TreePath PATH = TreePath.of("a");

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void anotherVersionNeverChangesHowATextIsSplit(int seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(TestRepository.code("cart", 50));
    FileText last = FileText.of(PATH, text.toString().getBytes(UTF_8));
    for (int edit = 0; edit < 300; edit++) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          at + random.nextInt(60),
          List.of("", "\n", "x", TestRepository.code("tax", 2)).get(random.nextInt(4)));
      byte[] bytes = text.toString().getBytes(UTF_8);
      assertThat(last.keys()).hasSize(last.size());
      last = FileText.of(PATH, bytes, last);
      assertThat(last.lineStarts()).isEqualTo(FileText.of(PATH, bytes).lineStarts());
      assertThat(last.keys()).isEqualTo(FileText.of(PATH, bytes).keys());
    }
  }
}
