package dev.linelore.blame.internal.tracking;

import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.objects.ObjectStore.Header;
import dev.linelore.blame.internal.git.objects.content.FileText;
import dev.linelore.blame.internal.git.worktree.OpenFile;
import dev.linelore.internal.backend.LineChange;
import dev.linelore.internal.backend.LineChange.Kind;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Lists the changes that some lines went through. Unlike a search for origins, it goes on past an
 * edit with the line that was replaced, and up every side of a merge. For one thread, and one use.
 */
final class ChangeSearch implements HistoryWalk.Visitor<Integer> {
  private final HistoryWalk<Integer> walk;
  private final TrackingContext context;
  private final BlobPrefetcher prefetcher;
  private final Map<String, LineChange> changes = new LinkedHashMap<>();
  private @Nullable LineLoreException failure;

  ChangeSearch(TrackingContext context) {
    this.context = context;
    this.walk = new HistoryWalk<>(context, this);
    this.prefetcher = new BlobPrefetcher(context);
  }

  /** Returns the changes to lines counted from 0, newest first. */
  List<LineChange> of(OpenFile file, List<Integer> lines) throws IOException {
    if (file.isCommitted()) {
      walk.carry(new FileVersion(file), lines);
    } else {
      new Step(
              new FileChangeView(
                  context, new NewVersion(context, file), ParentCommit.of(context.objects(), file)))
          .take(new TreeSet<>(lines));
    }
    walk.run();
    if (failure != null) {
      throw failure;
    }
    return List.copyOf(changes.values());
  }

  @Override
  public void visit(Header commit, FileVersion version, FileChangeView change, List<Integer> cargo)
      throws IOException {
    prefetcher.fetchAhead(change, walk);
    var lines = new TreeSet<>(cargo);
    Optional<Kind> kind = new Step(change).take(lines);
    if (kind.isPresent()) {
      FileText text = change.newVersion().text();
      List<LineChange.Line> shown =
          lines.stream().map(line -> new LineChange.Line(line + 1, text.line(line))).toList();
      changes.putIfAbsent(
          change.newVersion().version(),
          new LineChange(
              version.commitId(),
              kind.get(),
              version.path().toString(),
              shown,
              commit.isShallowBoundary()));
    }
  }

  @Override
  public void fail(List<Integer> cargo, LineLoreException cause) {
    failure = failure == null ? cause : failure;
  }

  @Override
  public void progress() {
    context.query().progress("listing changes", changes.size(), 0);
  }

  /** Takes lines past one touch. */
  private final class Step {
    private final FileChangeView change;
    private final LinesByParent<Integer> linesByParent = new LinesByParent<>();
    private final SortedSet<Kind> kinds = new TreeSet<>();
    private boolean anyOlder;

    Step(FileChangeView change) {
      this.change = change;
    }

    /** Sends the lines on, and returns what the touch did to them, if anything. */
    Optional<Kind> take(SortedSet<Integer> lines) throws IOException {
      for (int line : lines) {
        List<PreviousLine> kept = change.keptFrom(line);
        if (kept.isEmpty()) {
          takeChanged(line);
        }
        kept.forEach(this::ship);
        if (!kept.isEmpty() && !change.isMerge() && lines.contains(line - 1)) {
          takeDeletedAbove(line, kept.get(0));
        }
      }
      linesByParent.forEach(walk::carry);
      return kinds.isEmpty() ? Optional.empty() : Optional.of(anyOlder ? kinds.last() : Kind.ADDED);
    }

    private void takeChanged(int line) throws IOException {
      PreviousLine source = change.sourceOf(line);
      if (source == null) {
        kinds.add(kindOfWriting(change.newVersion().text(), line));
        source = change.replacedBy(line);
      } else if (source.passage() != null) {
        kinds.add(source.isMove() ? Kind.MOVED : Kind.COSMETIC);
      }
      if (source != null) {
        ship(source);
      }
    }

    /** Lines deleted from the middle of the range were part of it, so they are followed too. */
    private void takeDeletedAbove(int line, PreviousLine below) throws IOException {
      for (PreviousLine above : change.keptFrom(line - 1)) {
        for (int gone = above.lines().get(0) + 1; gone < below.lines().get(0); gone++) {
          kinds.add(kindOfWriting(context.text(below.version()), gone));
          linesByParent.add(below.version(), gone);
        }
      }
    }

    private void ship(PreviousLine source) {
      anyOlder = true;
      source.lines().forEach(line -> linesByParent.add(source.version(), line));
    }

    private static Kind kindOfWriting(FileText text, int line) {
      return text.indent(line) < 0 ? Kind.COSMETIC : Kind.EDITED;
    }
  }
}
