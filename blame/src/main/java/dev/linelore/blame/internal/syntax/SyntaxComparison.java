package dev.linelore.blame.internal.syntax;

import dev.linelore.blame.internal.syntax.CosmeticJudge.Comparison;
import dev.linelore.blame.internal.syntax.CosmeticJudge.Match;
import dev.linelore.blame.internal.syntax.excerpt.ChangedRegions;
import dev.linelore.blame.internal.syntax.excerpt.ChangedRegions.Region;
import dev.linelore.blame.internal.syntax.excerpt.Hunk;
import dev.linelore.blame.internal.syntax.excerpt.Outline;
import dev.linelore.blame.internal.syntax.language.Section;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final boolean wholeDiff;
  private final SpacingJudge spacing;
  private final Map<List<Integer>, WordFilter> filters = new HashMap<>();
  private final Map<List<Integer>, ExcerptComparison> excerpts = new HashMap<>();
  private @Nullable ChangedRegions regions;
  private @Nullable NewNames newNames;
  private @Nullable Boolean mostlyReformatted;

  SyntaxComparison(
      SourceVersion before, SourceVersion after, Supplier<List<Hunk>> hunks, boolean wholeDiff) {
    this.wholeDiff = wholeDiff;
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
    return sourceIn(region, line)
        .or(() -> mostlyReformatted() ? sourceIn(regions().whole(), line) : Optional.empty());
  }

  /**
   * A diff of lines goes astray in a file whose lines have nearly all changed, and its regions too.
   */
  private boolean mostlyReformatted() {
    if (mostlyReformatted == null) {
      mostlyReformatted = wholeDiff && regions().keepsItsLetters(before.lines());
    }
    return mostlyReformatted;
  }

  private Optional<Match> sourceIn(Region region, int line) {
    Section section = after.sectionOf(line);
    WordFilter filter =
        filters.computeIfAbsent(
            List.of(section.start(), region.lines().newStart(), region.lines().newEnd()),
            key -> new WordFilter(before.lines(), after.lines(), region, section.language()));
    boolean mayBeRenamed =
        wholeDiff
            && section.language().locals().canBeRenamed()
            && filter.mayBeRenamed(line, (name, lost) -> newNames().replacesAny(name, lost));
    if (!mayBeRenamed && !filter.mayBeReformatted(line)) {
      return Optional.empty();
    }
    ExcerptComparison excerpt = excerpt(section, region.lines(), false);
    Optional<Match> match = excerpt.sourceOf(line);
    if (match.isEmpty() && excerpt.needsMoreContext()) {
      // What was left out may be what the parser missed.
      match =
          excerpt(section, withTopLevelStatements(section, region.lines()), false).sourceOf(line);
    }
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

  private Hunk withTopLevelStatements(Section section, Hunk lines) {
    Outline outline = after.outline(section);
    return wholeDiff
        ? regions()
            .covering(
                outline.topLevelBefore(lines.newStart()), outline.topLevelFrom(lines.newEnd()))
        : lines;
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

  private NewNames newNames() {
    if (newNames == null) {
      newNames = new NewNames(before.lines(), after.lines(), hunks.get());
    }
    return newNames;
  }
}
