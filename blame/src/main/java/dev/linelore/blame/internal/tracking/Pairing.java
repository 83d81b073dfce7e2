package dev.linelore.blame.internal.tracking;

import dev.linelore.blame.internal.git.objects.content.Text;
import dev.linelore.blame.internal.syntax.CosmeticJudge;
import dev.linelore.blame.internal.tracking.match.Alignment;
import dev.linelore.blame.internal.tracking.match.Counterparts;
import java.io.IOException;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A subject beside one older file, compared only as far as lines ask for it. For one thread. */
final class Pairing {
  private final Workbench bench;
  private final Subject subject;
  private final Version version;
  private @Nullable Text text;
  private @Nullable Alignment alignment;
  private @Nullable BitSet removed;
  private @Nullable Counterparts counterparts;
  private CosmeticJudge.@Nullable Comparison comparison;

  Pairing(Workbench bench, Subject subject, Version version) {
    this.bench = bench;
    this.subject = subject;
    this.version = version;
  }

  Version version() {
    return version;
  }

  Text text() throws IOException {
    if (text == null) {
      text = bench.text(version);
    }
    return text;
  }

  /** Returns the older line that the diff keeps as a line, or {@link Alignment#NEW}. */
  int kept(int line) throws IOException {
    return version.blob().equals(subject.blob()) ? line : covering(line).older(line);
  }

  boolean isRespaced(int line) throws IOException {
    return !version.blob().equals(subject.blob()) && covering(line).isRespaced(line);
  }

  /** Returns whether two lines say the same: any difference is in whitespace without meaning. */
  boolean saySame(int olderLine, int line) throws IOException {
    return switch (subject.text().compare(line, text(), olderLine)) {
      case SAME, INDENTED -> true;
      case RESPACED -> !comparison().whitespaceMatters(olderLine, line);
      case DIFFERENT -> false;
    };
  }

  /** Returns a line's older form. Where the diff only adds lines, nothing was reformatted. */
  Optional<CosmeticJudge.Match> cosmeticSource(int line) throws IOException {
    return removed().isEmpty() ? Optional.empty() : comparison().cosmeticSource(line);
  }

  Counterparts counterparts() throws IOException {
    if (counterparts == null) {
      counterparts = new Counterparts(text(), subject.text(), complete());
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

  private Alignment covering(int line) throws IOException {
    Alignment known = known();
    return known.covers(line) ? known : complete();
  }

  private Alignment complete() throws IOException {
    Alignment known = known();
    return known.isComplete() ? known : remember(known.completed(text(), subject.text()));
  }

  private Alignment known() throws IOException {
    if (alignment == null) {
      alignment = bench.memory().alignments.get(key());
    }
    return alignment != null ? alignment : remember(Alignment.ofEnds(text(), subject.text()));
  }

  private Alignment remember(Alignment found) {
    alignment = found;
    bench.memory().alignments.put(key(), found, found.bytesUsed());
    return found;
  }

  private String key() {
    return version.blob().name() + subject.blob().name();
  }

  private CosmeticJudge.Comparison comparison() throws IOException {
    if (comparison == null) {
      comparison =
          bench.judge().compare(subject.path().toString(), text().utf8(), subject.text().utf8());
    }
    return comparison;
  }
}
