package dev.linelore.blame.internal.tracking;

import dev.linelore.blame.internal.git.objects.content.FileText;
import dev.linelore.blame.internal.syntax.CosmeticJudge;
import dev.linelore.blame.internal.syntax.excerpt.Hunk;
import dev.linelore.blame.internal.syntax.lexing.TextLines;
import dev.linelore.blame.internal.tracking.match.EditedLineMatcher;
import dev.linelore.blame.internal.tracking.match.LineAlignment;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A subject beside one older file, compared only as far as lines ask for it. For one thread. */
final class FileComparison {
  private final TrackingContext context;
  private final NewVersion newVersion;
  private final FileVersion version;
  private @Nullable FileText text;
  private @Nullable LineAlignment alignment;
  private @Nullable BitSet removed;
  private List<Hunk> hunks = List.of();
  private @Nullable EditedLineMatcher counterparts;
  private CosmeticJudge.@Nullable Comparison comparison;

  FileComparison(TrackingContext context, NewVersion newVersion, FileVersion version) {
    this.context = context;
    this.newVersion = newVersion;
    this.version = version;
  }

  FileVersion version() {
    return version;
  }

  FileText text() throws IOException {
    if (text == null) {
      text = context.text(version);
    }
    return text;
  }

  /** Returns the older line that the diff keeps as a line, or {@link LineAlignment#NEW}. */
  int kept(int line) throws IOException {
    return version.blob().equals(newVersion.blob()) ? line : covering(line).older(line);
  }

  /** As {@link #kept}, unless the line's whitespace has changed. */
  int keptToTheLetter(int line) throws IOException {
    LineAlignment known = alignment;
    if (known == null || !known.covers(line)) {
      if (version.blob().equals(newVersion.blob())) {
        return line;
      }
      known = covering(line);
    }
    return known.isRespaced(line) ? LineAlignment.NEW : known.older(line);
  }

  /** Returns whether two lines say the same: any difference is in whitespace without meaning. */
  boolean saySame(int olderLine, int line) throws IOException {
    return switch (newVersion.text().compare(line, text(), olderLine)) {
      case SAME, INDENTED -> true;
      case RESPACED -> !comparison().whitespaceMatters(olderLine, line);
      case DIFFERENT -> false;
    };
  }

  /** Returns a line's older form. Where the diff only adds lines, nothing was reformatted. */
  Optional<CosmeticJudge.Match> cosmeticSource(int line) throws IOException {
    return removed().isEmpty() || hunks().isEmpty()
        ? Optional.empty()
        : comparison().cosmeticSource(line);
  }

  List<Hunk> hunks() throws IOException {
    if (hunks.isEmpty()) {
      hunks = complete().hunks();
    }
    return hunks;
  }

  EditedLineMatcher counterparts() throws IOException {
    if (counterparts == null) {
      counterparts = new EditedLineMatcher(text(), newVersion.text(), complete());
    }
    return counterparts;
  }

  BitSet added() throws IOException {
    return complete().added();
  }

  BitSet removed() throws IOException {
    if (removed == null) {
      removed = complete().removed();
    }
    return removed;
  }

  private LineAlignment covering(int line) throws IOException {
    LineAlignment known = known();
    return known.covers(line) ? known : complete();
  }

  private LineAlignment complete() throws IOException {
    LineAlignment known = known();
    return known.isComplete() ? known : remember(known.completed(text(), newVersion.text()));
  }

  private LineAlignment known() throws IOException {
    if (alignment == null) {
      alignment = context.memory().alignments.get(key());
    }
    return alignment != null
        ? alignment
        : remember(LineAlignment.ofEnds(text(), newVersion.text()));
  }

  private LineAlignment remember(LineAlignment found) {
    alignment = found;
    context.memory().alignments.put(key(), found, found.bytesUsed());
    return found;
  }

  private String key() {
    return version.blob().name() + newVersion.blob().name();
  }

  private CosmeticJudge.Comparison comparison() throws IOException {
    if (comparison == null) {
      comparison =
          context
              .judge()
              .compare(
                  newVersion.path().toString(),
                  linesOf(text()),
                  linesOf(newVersion.text()),
                  () -> hunks);
    }
    return comparison;
  }

  static TextLines linesOf(FileText text) {
    return new TextLines(text.bytes(), text.lineStarts());
  }
}
