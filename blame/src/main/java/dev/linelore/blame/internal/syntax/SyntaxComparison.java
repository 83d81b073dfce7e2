package dev.linelore.blame.internal.syntax;

import dev.linelore.blame.internal.syntax.CosmeticJudge.Comparison;
import dev.linelore.blame.internal.syntax.CosmeticJudge.Match;
import dev.linelore.blame.internal.syntax.excerpt.ChangedRegions;
import dev.linelore.blame.internal.syntax.excerpt.ChangedRegions.Region;
import dev.linelore.blame.internal.syntax.excerpt.Hunk;
import dev.linelore.blame.internal.syntax.language.Section;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Two versions of a file. A line is judged in three steps, each far dearer than the last and far
 * rarer: by the words of its region, by an excerpt around that region, and for a renamed local by
 * its whole function.
 */
final class SyntaxComparison implements Comparison {
  private final SourceVersion before;
  private final SourceVersion after;
  private final Supplier<List<Hunk>> hunks;
  private final boolean renames;
  private final SpacingJudge spacing;
  private final Map<List<Integer>, WordFilter> filters = new HashMap<>();
  private final Map<List<Integer>, ExcerptComparison> excerpts = new HashMap<>();
  private @Nullable ChangedRegions regions;
  private @Nullable NewNames newNames;

  SyntaxComparison(
      SourceVersion before, SourceVersion after, Supplier<List<Hunk>> hunks, boolean renames) {
    this.renames = renames;
    this.before = before;
    this.after = after;
    this.hunks = hunks;
    this.spacing = new SpacingJudge(before, after);
  }

  @Override
  public Optional<Match> cosmeticSource(int line) {
    Region region = regions().of(line).orElse(null);
    if (region == null) {
      return Optional.empty();
    }
    Section section = after.sectionOf(line);
    WordFilter filter =
        filters.computeIfAbsent(
            List.of(section.start(), region.lines().newStart()),
            key -> new WordFilter(before.lines(), after.lines(), region, section.language()));
    boolean mayBeRenamed =
        renames
            && section.language().locals().canBeRenamed()
            && filter.mayBeRenamed(line, this::replacesAny);
    if (!mayBeRenamed && !filter.mayBeReformatted(line)) {
      return Optional.empty();
    }
    ExcerptComparison excerpt = excerpt(section, region.lines(), false);
    Optional<Match> match = excerpt.sourceOf(line);
    if (match.isPresent() || !mayBeRenamed) {
      return match;
    }
    return excerpt
        .functionWithVariable(line, filter::isNew, section.language().locals())
        .map(
            start ->
                regions()
                    .covering(
                        start, Math.max(line + 1, after.outline(section).endOfStatement(start))))
        .flatMap(function -> excerpt(section, function, true).sourceOf(line));
  }

  @Override
  public boolean whitespaceMatters(int beforeLine, int afterLine) {
    return spacing.matters(beforeLine, afterLine);
  }

  private ExcerptComparison excerpt(Section section, Hunk lines, boolean wholeFunctions) {
    return excerpts.computeIfAbsent(
        List.of(section.start(), lines.newStart(), lines.newEnd(), wholeFunctions ? 1 : 0),
        key ->
            new ExcerptComparison(
                before,
                before.outline(olderSection(section)).around(lines.oldStart(), lines.oldEnd()),
                after,
                after.outline(section).around(lines.newStart(), lines.newEnd()),
                section.language(),
                wholeFunctions));
  }

  /** Blocks correspond by their order; where their number has changed, the whole file stands in. */
  private Section olderSection(Section section) {
    List<Section> older = before.sections();
    boolean block = older.size() > 1 && older.size() == after.sections().size();
    return older.get(block ? after.sections().indexOf(section) : older.size() - 1);
  }

  private ChangedRegions regions() {
    if (regions == null) {
      regions = new ChangedRegions(after.lines(), hunks.get());
    }
    return regions;
  }

  private boolean replacesAny(String name, Set<String> lost) {
    if (newNames == null) {
      newNames = new NewNames(before.lines(), after.lines(), hunks.get());
    }
    return newNames.replacesAny(name, lost);
  }
}
