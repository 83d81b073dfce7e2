package dev.linelore.blame.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.blame.internal.syntax.CosmeticJudge.Comparison;
import dev.linelore.internal.backend.Environment;
import java.nio.file.Path;
import java.util.Map;

/** One judge for all tests, whose native libraries go into the build folder. */
final class Judging {
  private static final CosmeticJudge JUDGE =
      new SyntaxJudge(
          new Environment(Map.of("HOME", Path.of("target", "home").toAbsolutePath().toString())),
          warning -> {
            throw new AssertionError(warning);
          });

  private Judging() {}

  static Comparison compare(String path, String before, String after) {
    return compare(path, before.getBytes(UTF_8), after.getBytes(UTF_8));
  }

  static Comparison compare(String path, byte[] before, byte[] after) {
    return JUDGE.compare(path, before, after);
  }
}
