package dev.linelore.cli.internal.command;

import static dev.linelore.testkit.TestRepository.code;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damages one file of a repository at random, again and again, and asks the same question. */
class DamagedInputTest {
  private static final int TRIES = 60;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "objects/pack/*.pack",
        "objects/pack/*.idx",
        "objects/info/commit-graph",
        "index",
        "config",
        "packed-refs",
        "HEAD"
      })
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void givesTheRightAnswerOrNoneOrAClearError(String glob, @TempDir Path scratch)
      throws IOException {
    TestRepository shop = TestRepository.create(scratch);
    shop.mergePr(11, "a.py", code("cart", 30));
    shop.squashPr(12, "a.py", code("cart", 30) + code("tax", 1));
    shop.squashPr(13, "a.py", code("cart", 30) + code("tax", 1) + code("fee", 1));
    shop.git("-c", "pack.threads=1", "gc", "-q");
    Path file = find(shop.path().resolve(".git"), glob);
    byte[] sound = Files.readAllBytes(file);
    var random = new Random(glob.hashCode());
    int noticed = 0;
    for (int i = 0; i < TRIES; i++) {
      Files.delete(file);
      Files.write(file, damaged(sound, random));
      Shell.Result result =
          new Shell(shop).run("blame", "a.py", "-L", "31", "--no-cache", "--output", "jsonl");
      assertThat(result.err()).as("try %d", i).doesNotContain("unexpected", "\tat ");
      assertThat(result.out()).as("try %d", i).doesNotContainPattern("\"prNumber\":(?!12\\b)");
      noticed +=
          result.status() == ExitStatus.ANSWERED && result.out().contains("\"prNumber\":12")
              ? 0
              : 1;
    }
    assertThat(noticed > 0 || glob.endsWith("graph")).as("the damage reached the reader").isTrue();
  }

  @Test
  void anyLocationIsAnsweredOrRefused(@TempDir Path scratch) {
    TestRepository shop = TestRepository.create(scratch);
    var random = new Random(7);
    List<String> forms =
        List.of(
            "README:1,+2",
            "README:/A/,/p/",
            "README::A",
            "https://github.com/acme/shop/blob/main/README#L1-L2",
            "file:///README:1",
            "File \"README\", line 1",
            "at a.B.c(B.java:1)",
            "\"READ\\115E\":1");
    String input =
        IntStream.range(0, 800)
            .mapToObj(
                i ->
                    new String(
                        damaged(forms.get(i % forms.size()).getBytes(UTF_8), random), ISO_8859_1))
            .collect(joining("\n"));
    Shell.Result result = new Shell(shop).pipe(input, "trace", "--stdin", "--output", "jsonl");
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).contains("\"spans\"", "\"error\"").doesNotContain("UNKNOWN\"");
  }

  private static byte[] damaged(byte[] sound, Random random) {
    byte[] bytes =
        Arrays.copyOf(
            sound, random.nextInt(6) == 0 ? 1 + random.nextInt(sound.length) : sound.length);
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }

  private static Path find(Path folder, String glob) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(
              file ->
                  folder
                      .getFileSystem()
                      .getPathMatcher("glob:" + glob)
                      .matches(folder.relativize(file)))
          .findFirst()
          .orElseThrow();
    }
  }
}
