package dev.linelore.blame.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.blame.internal.git.objects.content.FileText;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.blame.internal.syntax.CosmeticJudge.Comparison;
import dev.linelore.blame.internal.syntax.excerpt.Hunk;
import dev.linelore.blame.internal.syntax.lexing.TextLines;
import dev.linelore.internal.backend.Environment;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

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
    return compare(JUDGE, path, before, after);
  }

  /** Lines that differ only in whitespace are put before the judge too. */
  static Comparison compare(CosmeticJudge judge, String path, byte[] before, byte[] after) {
    List<Hunk> hunks =
        new HistogramDiff()
            .diff(RawTextComparator.DEFAULT, new RawText(before), new RawText(after)).stream()
                .map(
                    edit ->
                        new Hunk(
                            edit.getBeginA(), edit.getEndA(), edit.getBeginB(), edit.getEndB()))
                .toList();
    return judge.compare(path, lines(before), lines(after), () -> hunks);
  }

  static TextLines lines(byte[] text) {
    FileText file = FileText.of(TreePath.of("a"), text);
    return new TextLines(file.bytes(), file.lineStarts());
  }
}
