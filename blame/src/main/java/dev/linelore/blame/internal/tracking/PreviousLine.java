package dev.linelore.blame.internal.tracking;

import dev.linelore.api.Confidence;
import dev.linelore.internal.backend.LineOrigin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a line stood before a commit that did not write it.
 *
 * @param lines its older lines; several if the commit joined them
 * @param reason what the commit did to it; null if nothing
 */
record PreviousLine(FileVersion version, List<Integer> lines, @Nullable HopReason reason) {
  PreviousLine(FileVersion version, int line, @Nullable HopReason reason) {
    this(version, List.of(line), reason);
  }

  boolean isMove() {
    return reason != null && reason.kind() == LineOrigin.Kind.MOVED;
  }

  /** A hop, without its commit. */
  record HopReason(LineOrigin.Kind kind, Confidence confidence, String note) {}
}
