package dev.linelore.blame.internal.tracking;

import dev.linelore.api.Confidence;
import dev.linelore.internal.backend.LineOrigin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a line stood before a commit that did not write it.
 *
 * @param lines its older lines; several if the commit joined them
 * @param passage what the commit did to it; null if nothing
 */
record PreviousLine(FileVersion version, List<Integer> lines, @Nullable Passage passage) {
  PreviousLine(FileVersion version, int line, @Nullable Passage passage) {
    this(version, List.of(line), passage);
  }

  boolean isMove() {
    return passage != null && passage.kind() == LineOrigin.Kind.MOVED;
  }

  /** A hop, without its commit. */
  record Passage(LineOrigin.Kind kind, Confidence confidence, String note) {}
}
