package dev.linelore.blame.internal.tracking;

import dev.linelore.api.Confidence;
import dev.linelore.blame.internal.git.objects.content.FileText;
import dev.linelore.blame.internal.syntax.CosmeticJudge;
import dev.linelore.blame.internal.syntax.excerpt.Hunk;
import dev.linelore.blame.internal.tracking.match.WordIndex.Stretch;
import dev.linelore.internal.backend.LineOrigin;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows lines that one commit both moved and reformatted, as extracting a method or a file does.
 * Each new paragraph is put before the cosmetic judge beside the removed code that is most like it.
 * For one thread.
 */
final class ReformattedMoves {
  private final TrackingContext context;
  private final NewVersion newVersion;
  private final List<FileComparison> predecessors;
  private final RemovedCode removed;
  private final BitSet added = new BitSet();
  private final NavigableMap<Integer, Paragraph> paragraphs = new TreeMap<>();

  private record Paragraph(int end, Map<Integer, PreviousLine> sources) {}

  ReformattedMoves(
      TrackingContext context,
      NewVersion newVersion,
      ParentCommit parent,
      List<FileComparison> predecessors)
      throws IOException {
    this.context = context;
    this.newVersion = newVersion;
    this.predecessors = predecessors;
    this.removed = new RemovedCode(context, newVersion, parent, predecessors);
    added.set(0, newVersion.text().size());
    for (FileComparison predecessor : predecessors) {
      added.and(predecessor.added());
    }
  }

  Optional<Stretch<FileVersion>> removedCodeLike(int start, int end) throws IOException {
    return removed.like(start, end);
  }

  @Nullable PreviousLine sourceOf(int line) throws IOException {
    FileText text = newVersion.text();
    if (!added.get(line) || text.indent(line) < 0) {
      return null;
    }
    Map.Entry<Integer, Paragraph> known = paragraphs.floorEntry(line);
    if (known != null && line < known.getValue().end()) {
      return known.getValue().sources().get(line);
    }
    int start = line;
    while (start > 0 && isInParagraph(text, start - 1)) {
      start--;
    }
    int end = line + 1;
    while (end < text.size() && isInParagraph(text, end)) {
      end++;
    }
    var paragraph = new Paragraph(end, sourcesOf(text, start, end));
    paragraphs.put(start, paragraph);
    return paragraph.sources().get(line);
  }

  private boolean isInParagraph(FileText text, int line) {
    return text.indent(line) >= 0 && (added.get(line) || text.weight(line) == 0);
  }

  /** As for any move, only an unbroken block of some weight counts. */
  private Map<Integer, PreviousLine> sourcesOf(FileText text, int start, int end)
      throws IOException {
    int whole = IntStream.range(start, end).map(text::weight).sum();
    Stretch<FileVersion> source =
        whole < MoveDetector.COPY_WEIGHT ? null : removed.like(start, end).orElse(null);
    if (source == null || isInPlace(source, start, end)) {
      return Map.of();
    }
    CosmeticJudge.Comparison comparison =
        context
            .judge()
            .compareMoved(
                newVersion.path().toString(),
                FileComparison.linesOf(source.text()),
                FileComparison.linesOf(text),
                new Hunk(source.start(), source.end(), start, end));
    var sources = new HashMap<Integer, PreviousLine>();
    var block = new HashMap<Integer, PreviousLine>();
    int weight = 0;
    for (int line = start; line <= end; line++) {
      CosmeticJudge.Match match = line == end ? null : comparison.cosmeticSource(line).orElse(null);

      if (match != null) {
        block.put(
            line,
            new PreviousLine(
                source.source(),
                FileChangeView.distinctive(source.text(), match.beforeLines()),
                reasonFrom(source.source())));
        weight += text.weight(line);
      } else {
        sources.putAll(weight >= MoveDetector.COPY_WEIGHT ? block : Map.of());
        block.clear();
        weight = 0;
      }
    }
    return sources;
  }

  /** Code that was replaced where it stood has been judged already. */
  private boolean isInPlace(Stretch<FileVersion> source, int start, int end) throws IOException {
    for (FileComparison predecessor : predecessors) {
      for (Hunk hunk :
          predecessor.version().isSameAs(source.source()) ? predecessor.hunks() : List.<Hunk>of()) {
        if (hunk.newStart() < end
            && start < hunk.newEnd()
            && hunk.oldStart() < source.end()
            && source.start() < hunk.oldEnd()) {
          return true;
        }
      }
    }
    return false;
  }

  private PreviousLine.HopReason reasonFrom(FileVersion source) {
    String from =
        source.path().equals(newVersion.path()) ? "within the file" : "from " + source.path();
    return new PreviousLine.HopReason(
        LineOrigin.Kind.MOVED, Confidence.EXACT, "moved " + from + ", and reformatted");
  }
}
