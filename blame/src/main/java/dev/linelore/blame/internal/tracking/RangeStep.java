package dev.linelore.blame.internal.tracking;

import dev.linelore.blame.internal.git.objects.content.FileText;
import dev.linelore.blame.internal.tracking.match.WordIndex;
import dev.linelore.blame.internal.tracking.match.WordIndex.Stretch;
import dev.linelore.internal.backend.LineChange.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Takes a range of lines past one commit that touched its file. The range is a piece of code, such
 * as a method, so it goes on as a whole to where most of it was, or else was written here. For one
 * use.
 */
final class RangeStep {
  /** With less of it accounted for, by letters, a range is new, though it shares a line or two. */
  private static final double LEAST_SHARE = 0.5;

  /**
   * A block that is new itself needs more, since it may just have been put round old statements.
   */
  private static final double LEAST_SHARE_IN_NEW_BLOCK = 0.8;

  /**
   * So much of a first line, such as a signature, shows that the range is the same piece of code.
   */
  private static final double SAME_FIRST_LINE = 0.6;

  private static final double RELATED_FIRST_LINE = 0.3;

  /** Older lines that lie further apart than this belong to different pieces of code. */
  private static final int WIDEST_GAP = 60;

  /** A line that was moved joins the lines that stayed only if it was this near to them. */
  private static final int NEAR = 8;

  private final TrackingContext context;
  private final FileChangeView change;
  private final NavigableSet<Integer> lines;
  private final SortedSet<Kind> kinds = new TreeSet<>();

  /** The older lines that each version has of the range. */
  private final List<Piece> pieces = new ArrayList<>();

  private static final class Piece {
    final FileVersion version;
    final NavigableSet<Integer> lines = new TreeSet<>();
    int weight;

    boolean inPlace;
    double firstLineShare;

    Piece(FileVersion version) {
      this.version = version;
    }

    boolean hasFirstLine() {
      return inPlace && firstLineShare >= SAME_FIRST_LINE;
    }

    boolean takes(PreviousLine source) {
      int line = source.lines().get(0);
      int reach = source.isMove() && inPlace ? NEAR : WIDEST_GAP;
      return version.isSameAs(source.version())
          && !lines.subSet(line - reach, line + reach).isEmpty();
    }
  }

  RangeStep(TrackingContext context, FileChangeView change, NavigableSet<Integer> lines) {
    this.context = context;
    this.change = change;
    this.lines = lines;
  }

  /** Sends the lines on, and returns what the commit did to them, if anything. */
  Optional<Kind> take(BiConsumer<FileVersion, List<Integer>> receiver) throws IOException {
    FileText text = change.newVersion().text();
    int weight = 0;
    for (int line : lines) {
      weight += text.weight(line);
      place(line, text);
    }
    List<Piece> older = change.isMerge() || lines.size() == 1 ? pieces : mainPieces(weight);
    for (Piece piece : older) {
      if (!change.isMerge()) {
        takeRestOfBlock(piece, text);
        takeDeleted(piece);
      }
      receiver.accept(piece.version, List.copyOf(piece.lines));
    }
    if (older.isEmpty()) {
      return Optional.of(Kind.ADDED);
    }
    return kinds.isEmpty() ? Optional.empty() : Optional.of(kinds.last());
  }

  private void place(int line, FileText text) throws IOException {
    List<PreviousLine> sources = change.keptFrom(line);
    boolean inPlace = true;
    int weight = text.weight(line);
    if (sources.isEmpty()) {
      PreviousLine source = change.sourceOf(line);
      if (source == null) {
        kinds.add(kindOfWriting(text, line));
        source = change.replacedBy(line);
        weight =
            source == null
                ? 0
                : (int)
                    (weight
                        * WordIndex.shareOf(
                            new Stretch<>("", text, line, line + 1),
                            new Stretch<>(
                                "",
                                context.text(source.version()),
                                source.lines().get(0),
                                source.lines().get(0) + 1)));
      } else if (source.reason() != null) {
        kinds.add(source.isMove() ? Kind.MOVED : Kind.COSMETIC);
        inPlace = !source.isMove() || change.isRenameOf(source.version(), line);
      }
      sources = source == null ? List.of() : List.of(source);
    }
    for (PreviousLine source : sources) {
      Piece piece = pieceAt(source);
      piece.lines.addAll(source.lines());
      piece.weight += weight;
      piece.inPlace |= inPlace && weight > 0;
      if (line == lines.first()) {
        piece.firstLineShare = (double) weight / Math.max(1, text.weight(line));
      }
    }
  }

  private Piece pieceAt(PreviousLine source) {
    for (Piece piece : pieces) {
      if (piece.takes(source)) {
        return piece;
      }
    }
    var piece = new Piece(source.version());
    pieces.add(piece);
    return piece;
  }

  /**
   * Returns the piece that the range was, if any: the one with its first line, else the largest.
   */
  private List<Piece> mainPieces(int weight) throws IOException {
    Piece main =
        pieces.stream()
            .max(Comparator.comparing(Piece::hasFirstLine).thenComparing(piece -> piece.weight))
            .orElse(null);
    if (main != null && accountsFor(main, weight)) {
      if (pieces.size() > 1
          && pieces.stream().anyMatch(piece -> !piece.equals(main) && piece.weight > 0)) {
        kinds.add(Kind.EDITED);
      }
      return List.of(main);
    }
    Optional<Stretch<FileVersion>> removed =
        context.rules().moves() && (main == null || !main.inPlace)
            ? change.removedCodeLike(lines.first(), lines.last() + 1)
            : Optional.empty();
    kinds.add(Kind.EDITED);
    return removed.stream()
        .map(
            stretch -> {
              var piece = new Piece(stretch.source());
              IntStream.range(stretch.start(), stretch.end()).forEach(piece.lines::add);
              return piece;
            })
        .toList();
  }

  /** A range that was copied, and is still where it was, is new as well. */
  private boolean accountsFor(Piece piece, int weight) throws IOException {
    boolean newBlock = piece.inPlace && piece.firstLineShare < RELATED_FIRST_LINE && opensBlock();
    return (piece.hasFirstLine()
            || piece.weight >= (newBlock ? LEAST_SHARE_IN_NEW_BLOCK : LEAST_SHARE) * weight)
        && (piece.inPlace || weight == 0 || change.removes(piece.version, piece.lines));
  }

  private boolean opensBlock() throws IOException {
    String first = change.newVersion().text().line(lines.first()).strip();
    return first.endsWith("{") || first.endsWith(":");
  }

  /** A range that is a whole block goes on as one, though its body was longer before. */
  private void takeRestOfBlock(Piece piece, FileText newer) throws IOException {
    if (lines.size() > 1
        && piece.firstLineShare >= SAME_FIRST_LINE
        && endOfBlock(newer, lines) == lines.last()) {
      int end = endOfBlock(context.text(piece.version), piece.lines);
      if (piece.lines.add(end)) {
        kinds.add(Kind.EDITED);
      }
    }
  }

  /** Returns the last line that follows a range and is indented beyond its first, else its last. */
  private static int endOfBlock(FileText text, NavigableSet<Integer> range) {
    int margin = text.indent(range.first());
    int end = range.last();
    for (int line = end + 1; line < text.size(); line++) {
      if (text.indent(line) > margin) {
        end = line;
      } else if (text.indent(line) >= 0) {
        boolean closes = end > range.last() && text.weight(line) == 0;
        return closes ? line : end;
      }
    }
    return end;
  }

  /**
   * A diff pairs a closing bracket with any other, so one that lies beyond whole paragraphs goes.
   */
  private static void dropStrayEnd(Piece piece, FileText text) {
    Integer last =
        piece.lines.descendingSet().stream()
            .filter(line -> text.weight(line) > 0)
            .findFirst()
            .orElse(null);
    if (last != null) {
      int end = last + 1;
      while (end <= piece.lines.last() && text.indent(end) >= 0) {
        end++;
      }
      if (end <= piece.lines.last() && text.indent(end - 1) <= text.indent(piece.lines.first())) {
        piece.lines.tailSet(end).clear();
      }
    }
  }

  /**
   * Lines that were deleted from the middle of the range were part of it, so they are followed too.
   */
  private void takeDeleted(Piece piece) throws IOException {
    FileText text = context.text(piece.version);
    dropStrayEnd(piece, text);
    for (int line = piece.lines.first(); line < piece.lines.last(); line++) {
      if (!piece.lines.contains(line) && !change.keeps(piece.version, line)) {
        piece.lines.add(line);
        kinds.add(
            text.weight(line) == 0 && kinds.contains(Kind.COSMETIC)
                ? Kind.COSMETIC
                : kindOfWriting(text, line));
      }
    }
  }

  private static Kind kindOfWriting(FileText text, int line) {
    return text.indent(line) < 0 ? Kind.COSMETIC : Kind.EDITED;
  }
}
