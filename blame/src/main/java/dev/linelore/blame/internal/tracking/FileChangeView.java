package dev.linelore.blame.internal.tracking;

import dev.linelore.api.Confidence;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.content.FileText;
import dev.linelore.blame.internal.syntax.CosmeticJudge;
import dev.linelore.blame.internal.tracking.PreviousLine.HopReason;
import dev.linelore.blame.internal.tracking.match.BlockSearch.Block;
import dev.linelore.blame.internal.tracking.match.LineAlignment;
import dev.linelore.blame.internal.tracking.match.WordIndex;
import dev.linelore.internal.backend.LineOrigin.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one commit, or an uncommitted edit, did to one file. For one thread.
 *
 * <p>Each line's answer is worked out from whole files, never from the other lines asked about.
 * That is why an origin does not depend on the range. The cheap explanations are tried first.
 */
final class FileChangeView {
  private static final HopReason RESPACED =
      new HopReason(Kind.COSMETIC, Confidence.EXACT, "whitespace only");
  private static final HopReason MOVED_WITHIN =
      new HopReason(Kind.MOVED, Confidence.EXACT, "moved or copied within the file");
  private static final HopReason IGNORED =
      new HopReason(Kind.IGNORED, Confidence.HEURISTIC, "on the ignore list");

  /** Any diff can pair these with any other, so a line of nothing else tells nothing. */
  private static final String FILLER = "()[]{},; \t";

  private final TrackingContext context;
  private final NewVersion newVersion;
  private final List<ParentCommit> parents;
  private final List<FileComparison> samePath = new ArrayList<>();
  private final List<ParentCommit> lacking = new ArrayList<>();
  private final Map<ObjectId, FileComparison> blockSources = new HashMap<>();
  private @Nullable List<FileComparison> predecessors;
  private @Nullable MoveDetector moves;
  private @Nullable ReformattedMoves reformattedMoves;

  FileChangeView(TrackingContext context, NewVersion newVersion, List<ParentCommit> parents)
      throws IOException {
    this.context = context;
    this.newVersion = newVersion;
    this.parents = parents;
    for (ParentCommit parent : parents) {
      Optional<FileVersion> version = parent.find(newVersion.path());
      if (version.isPresent()) {
        samePath.add(new FileComparison(context, newVersion, version.get()));
      } else {
        lacking.add(parent);
      }
    }
  }

  NewVersion newVersion() {
    return newVersion;
  }

  /** Returns the versions that the parents have under the same path. */
  List<FileVersion> sameNamedFiles() {
    return samePath.stream().map(FileComparison::version).toList();
  }

  boolean isMerge() {
    return parents.size() > 1;
  }

  /**
   * Returns a line's place in the first of the {@link #sameNamedFiles}, if it is there to the
   * letter.
   */
  int keptInSameNamedFile(int line) throws IOException {
    return samePath.isEmpty() ? LineAlignment.NEW : samePath.get(0).keptToTheLetter(line);
  }

  /** Returns a line's place in each parent that has it, under the same path, to the letter. */
  List<PreviousLine> keptFrom(int line) throws IOException {
    var sources = new ArrayList<PreviousLine>();
    for (FileComparison comparison : samePath) {
      PreviousLine source = unchanged(List.of(comparison), line);
      if (source != null) {
        sources.add(source);
      }
    }
    return sources;
  }

  /** Returns where a line was before, or null if it was written here. */
  @Nullable PreviousLine sourceOf(int line) throws IOException {
    PreviousLine source = unchanged(samePath, line);
    if (source == null) {
      source = unchanged(predecessors(), line);
    }
    if (source == null) {
      source = respaced(line);
    }
    if (source == null && context.rules().cosmetics()) {
      source = reformatted(line);
    }
    if (source == null && context.rules().moves() && !parents.isEmpty()) {
      source = moved(line);
    }
    if (source == null && context.rules().cosmetics() && parents.size() == 1) {
      source = reformattedMoves().sourceOf(line);
    }
    return source;
  }

  /**
   * Returns the code that the commit removed from any file, if it is much like some of the lines.
   */
  Optional<WordIndex.Stretch<FileVersion>> removedCodeLike(int start, int end) throws IOException {
    return parents.isEmpty() ? Optional.empty() : reformattedMoves().removedCodeLike(start, end);
  }

  /** Returns whether a line has its place in a version that this file was renamed from. */
  boolean isRenameOf(FileVersion version, int line) throws IOException {
    for (FileComparison comparison : predecessors()) {
      if (comparison.version().isSameAs(version) && comparison.kept(line) != LineAlignment.NEW) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether an older line is still in its place in this file. */
  boolean keeps(FileVersion version, int olderLine) throws IOException {
    for (FileComparison comparison : predecessors()) {
      if (comparison.version().isSameAs(version)) {
        return !comparison.removed().get(olderLine);
      }
    }
    return false;
  }

  /** Returns whether the commit took most of some older lines away, and did not just copy them. */
  boolean removes(FileVersion version, Set<Integer> olderLines) throws IOException {
    Optional<FileText> left = parents.get(0).newerText(version.path());
    if (left.isEmpty()) {
      return true;
    }
    FileText text = context.text(version);
    BitSet removed = LineAlignment.ofEnds(text, left.get()).completed(text, left.get()).removed();
    return 2 * olderLines.stream().filter(removed::get).count() > olderLines.size();
  }

  private ReformattedMoves reformattedMoves() throws IOException {
    if (reformattedMoves == null) {
      reformattedMoves = new ReformattedMoves(context, newVersion, parents.get(0), predecessors());
    }
    return reformattedMoves;
  }

  /** Guesses which older line a line that was written here replaced; null if it is wholly new. */
  @Nullable PreviousLine replacedBy(int line) throws IOException {
    for (FileComparison comparison : predecessors()) {
      int older = comparison.counterparts().of(line);
      if (older != LineAlignment.NEW) {
        return new PreviousLine(comparison.version(), older, IGNORED);
      }
    }
    return null;
  }

  private @Nullable PreviousLine unchanged(List<FileComparison> pairings, int line)
      throws IOException {
    for (FileComparison comparison : pairings) {
      int older = comparison.keptToTheLetter(line);
      if (older != LineAlignment.NEW) {
        // If any parent has the new name, this is a merge, and the rename was another commit's.
        return new PreviousLine(
            comparison.version(),
            older,
            samePath.isEmpty() ? movedFrom("renamed from ", comparison.version()) : null);
      }
    }
    return null;
  }

  private @Nullable PreviousLine respaced(int line) throws IOException {
    for (FileComparison comparison : predecessors()) {
      int older = comparison.kept(line);
      if (older != LineAlignment.NEW && comparison.saySame(older, line)) {
        return new PreviousLine(comparison.version(), older, RESPACED);
      }
    }
    return null;
  }

  private @Nullable PreviousLine reformatted(int line) throws IOException {
    for (FileComparison comparison : predecessors()) {
      CosmeticJudge.Match match = comparison.cosmeticSource(line).orElse(null);
      if (match != null && !match.beforeLines().isEmpty()) {
        var reason = new HopReason(Kind.COSMETIC, match.confidence(), match.note());
        return new PreviousLine(
            comparison.version(), distinctive(comparison.text(), match.beforeLines()), reason);
      }
    }
    return null;
  }

  private @Nullable PreviousLine moved(int line) throws IOException {
    if (moves == null) {
      moves = new MoveDetector(context, newVersion, parents, predecessors());
    }
    Block<FileVersion> block = moves.blockOf(line);
    if (block == null) {
      return null;
    }
    FileVersion source = block.source();
    FileComparison comparison =
        blockSources.computeIfAbsent(
            source.blob(), blob -> new FileComparison(context, newVersion, source));
    if (!comparison.saySame(line + block.shift(), line)) {
      return null;
    }
    HopReason reason =
        source.path().equals(newVersion.path())
            ? MOVED_WITHIN
            : movedFrom("moved or copied from ", source);
    return new PreviousLine(source, line + block.shift(), reason);
  }

  /** Returns the file's versions in the parents: under the same path first, then renamed. */
  private List<FileComparison> predecessors() throws IOException {
    if (predecessors == null) {
      var found = new ArrayList<>(samePath);
      for (ParentCommit parent : lacking) {
        RenameSearch.source(context, newVersion, parent)
            .ifPresent(version -> found.add(new FileComparison(context, newVersion, version)));
      }
      predecessors = found;
    }
    return predecessors;
  }

  private static HopReason movedFrom(String words, FileVersion source) {
    return new HopReason(Kind.MOVED, Confidence.EXACT, words + source.path());
  }

  static List<Integer> distinctive(FileText text, List<Integer> lines) {
    if (lines.size() == 1) {
      return lines;
    }
    List<Integer> distinctive =
        lines.stream()
            .filter(line -> text.line(line).chars().anyMatch(c -> FILLER.indexOf(c) < 0))
            .toList();
    return distinctive.isEmpty() ? lines : distinctive;
  }
}
