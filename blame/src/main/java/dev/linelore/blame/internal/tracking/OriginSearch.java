package dev.linelore.blame.internal.tracking;

import dev.linelore.api.CommitId;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.objects.ObjectStore.Header;
import dev.linelore.blame.internal.git.objects.content.ObjectSource;
import dev.linelore.blame.internal.git.worktree.OpenFile;
import dev.linelore.internal.backend.LineOrigin.Hop;
import dev.linelore.internal.backend.LineOrigin.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;

/** Follows lines of any number of files to their origins, in one walk. For one thread. */
final class OriginSearch implements Walk.Visitor<Strand> {
  private final Workbench bench;
  private final LongConsumer onPlaced;
  private final Walk<Strand> walk;
  private final Scout scout;

  /**
   * The commit being visited, and its rank. The walk's order holds even where clocks were wrong.
   */
  private ObjectId visiting = ObjectId.zeroId();

  private int rank;
  private long placed;

  /** Makes a search that tells now and then how many more lines it has placed. */
  OriginSearch(Workbench bench, LongConsumer onPlaced) {
    this.bench = bench;
    this.onPlaced = onPlaced;
    this.walk = new Walk<>(bench, this);
    this.scout = new Scout(bench);
  }

  /** Adds lines of a file to be followed. */
  void add(OpenFile file, List<Strand> strands) {
    if (file.isCommitted()) {
      add(new Version(file), strands);
      return;
    }
    try {
      explain(
          new Touch(bench, new Subject(bench, file), Parent.of(bench.objects(), file)),
          strands,
          null,
          false);
    } catch (IOException e) {
      fail(strands, ObjectSource.explain(e));
    } catch (LineLoreException e) {
      fail(strands, e);
    }
  }

  void add(Version version, List<Strand> strands) {
    if (!strands.isEmpty()) {
      walk.carry(version, strands);
    }
  }

  /** Ends every strand that was added. */
  void run() {
    walk.run();
  }

  @Override
  public void visit(Header commit, Version version, Touch touch, List<Strand> strands)
      throws IOException {
    if (!visiting.equals(commit.id())) {
      visiting = commit.id();
      rank++;
    }
    scout.fetchAhead(touch, walk);
    explain(touch, strands, version.commitId(), commit.isShallowBoundary());
  }

  @Override
  public void fail(List<Strand> strands, LineLoreException failure) {
    strands.forEach(strand -> strand.fail(failure));
  }

  @Override
  public void progress() {
    onPlaced.accept(placed);
    placed = 0;
  }

  /** Sends on or ends each strand. An uncommitted edit has no commit. */
  private void explain(Touch touch, List<Strand> strands, @Nullable CommitId commit, boolean cut)
      throws IOException {
    boolean ignored = commit != null && bench.rules().ignored().contains(visiting);
    String path = touch.subject().path().toString();
    var shipments = new Shipments<Strand>();
    for (Strand strand : distinct(strands)) {
      Source source = touch.sourceOf(strand.line());
      if (source == null && ignored) {
        source = touch.replacedBy(strand.line());
      }
      if (source == null) {
        strand.endAt(
            commit == null
                ? Optional.empty()
                : Optional.of(new Place(commit, path, strand.line() + 1)),
            cut,
            rank);
        placed++;
      } else if (source.passage() == null) {
        strand.moveTo(source.lines().get(0));
        shipments.add(source.version(), strand);
      } else {
        hop(strand, source, commit, shipments);
      }
    }
    shipments.forEach(walk::carry);
  }

  private static void hop(
      Strand strand, Source source, @Nullable CommitId commit, Shipments<Strand> shipments) {
    var parts = new ArrayList<Strand>(source.lines().size());
    for (int line : source.lines()) {
      var part = new Strand(line);
      parts.add(part);
      shipments.add(source.version(), part);
    }
    Source.Passage passage = Objects.requireNonNull(source.passage());
    strand.continueIn(
        parts,
        commit == null
            ? null
            : new Hop(commit, passage.kind(), passage.confidence(), passage.note()));
  }

  /**
   * Lets strands that have met on one line go on as one, or splits and joins would multiply them.
   */
  private static List<Strand> distinct(List<Strand> strands) {
    Collections.sort(strands);
    var distinct = new ArrayList<Strand>(strands.size());
    Strand previous = null;
    for (Strand strand : strands) {
      if (previous != null && previous.line() == strand.line()) {
        strand.continueIn(List.of(previous), null);
      } else {
        distinct.add(strand);
        previous = strand;
      }
    }
    return distinct;
  }
}
