package dev.linelore.blame.internal.tracking;

import dev.linelore.api.CommitId;
import dev.linelore.api.Confidence;
import dev.linelore.api.LineLoreException;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.backend.LineOrigin.Hop;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of one line's way back. It ends at an origin, in a failure, or at a hop, from where
 * other traces go on: one, or several if the hop joined lines.
 */
final class LineTrace implements Comparable<LineTrace> {
  private int line;
  private @Nullable Hop hop;
  private List<LineTrace> older = List.of();
  private @Nullable End end;

  private boolean partOfJoin;
  private @Nullable CommitId firstChange;

  LineTrace(int line) {
    this.line = line;
  }

  /**
   * Returns whether its origin will be weighed against those of the lines that it was joined with.
   */
  boolean isPartOfJoin() {
    return partOfJoin;
  }

  /** Returns the commit that last changed the file in which it started. */
  Optional<CommitId> firstChange() {
    return Optional.ofNullable(firstChange);
  }

  void reach(CommitId change) {
    firstChange = firstChange == null ? change : firstChange;
  }

  /** Returns its line in the version that it has reached. */
  int line() {
    return line;
  }

  void moveTo(int olderLine) {
    line = olderLine;
  }

  void continueIn(List<LineTrace> lineTraces, @Nullable Hop through) {
    older = lineTraces;
    hop = through;
    for (LineTrace part : lineTraces) {
      part.partOfJoin |= partOfJoin || lineTraces.size() > 1;
    }
  }

  /** Ends it. Of two ends, the one with the lower rank is the newer. */
  void endAt(Optional<LineOrigin.Place> place, boolean cut, int rank) {
    end = new End(new LineOrigin(place, cut, Confidence.EXACT, List.of()), rank, null);
  }

  /** Ends it with the rest of its way, which is known. It must be no part of a join. */
  void endWith(LineOrigin rest) {
    end = new End(rest, 0, null);
  }

  void fail(LineLoreException failure) {
    end =
        new End(
            new LineOrigin(Optional.empty(), false, Confidence.EXACT, List.of()),
            Integer.MIN_VALUE,
            failure);
  }

  /**
   * Returns its origin, once the walk is over. That of a joined line is the newest of its parts'
   * origins, so that a real change to any part is never passed.
   *
   * @throws LineLoreException if it, or any part, could not be followed
   */
  LineOrigin origin() {
    End last = settle();
    if (last.failure != null) {
      throw last.failure;
    }
    var hops = new ArrayList<Hop>();
    Confidence confidence = last.rest.confidence();
    for (LineTrace trace = this; !trace.older.isEmpty(); trace = trace.older.get(0)) {
      if (trace.hop != null) {
        hops.add(trace.hop);
        confidence =
            trace.hop.confidence().compareTo(confidence) > 0 ? trace.hop.confidence() : confidence;
      }
    }
    if (hops.isEmpty()) {
      return last.rest;
    }
    hops.addAll(last.rest.hops());
    return new LineOrigin(last.rest.place(), last.rest.cut(), confidence, List.copyOf(hops));
  }

  /** Keeps of each join only its newest part. Hops can be too many for recursion. */
  private End settle() {
    if (end != null) {
      return end;
    }
    var unsettled = new ArrayDeque<LineTrace>();
    unsettled.push(this);
    while (!unsettled.isEmpty()) {
      LineTrace trace = unsettled.element();
      int before = unsettled.size();
      for (LineTrace part : trace.older) {
        if (part.end == null) {
          unsettled.push(part);
        }
      }
      if (unsettled.size() == before) {
        unsettled.pop().keepNewestPart();
      }
    }
    return Objects.requireNonNull(end);
  }

  private void keepNewestPart() {
    for (LineTrace part : older) {
      End candidate = Objects.requireNonNull(part.end);
      if (end == null || candidate.rank < end.rank) {
        end = candidate;
        older = List.of(part);
      }
    }
  }

  @Override
  public int compareTo(LineTrace other) {
    return Integer.compare(line, other.line);
  }

  private record End(LineOrigin rest, int rank, @Nullable LineLoreException failure) {}
}
