package dev.linelore.blame.internal.tracking;

import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.objects.ObjectStore.Header;
import dev.linelore.blame.internal.git.objects.content.Text;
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
final class ChangeSearch implements Walk.Visitor<Integer> {
  private final Walk<Integer> walk;
  private final Workbench bench;
  private final Scout scout;
  private final Map<String, LineChange> changes = new LinkedHashMap<>();
  private @Nullable LineLoreException failure;

  ChangeSearch(Workbench bench) {
    this.bench = bench;
    this.walk = new Walk<>(bench, this);
    this.scout = new Scout(bench);
  }

  /** Returns the changes to lines counted from 0, newest first. */
  List<LineChange> of(OpenFile file, List<Integer> lines) throws IOException {
    if (file.isCommitted()) {
      walk.carry(new Version(file), lines);
    } else {
      new Step(new Touch(bench, new Subject(bench, file), Parent.of(bench.objects(), file)))
          .take(new TreeSet<>(lines));
    }
    walk.run();
    if (failure != null) {
      throw failure;
    }
    return List.copyOf(changes.values());
  }

  @Override
  public void visit(Header commit, Version version, Touch touch, List<Integer> cargo)
      throws IOException {
    scout.fetchAhead(touch, walk);
    var lines = new TreeSet<>(cargo);
    Optional<Kind> kind = new Step(touch).take(lines);
    if (kind.isPresent()) {
      Text text = touch.subject().text();
      List<LineChange.Line> shown =
          lines.stream().map(line -> new LineChange.Line(line + 1, text.line(line))).toList();
      changes.putIfAbsent(
          touch.subject().version(),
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
    bench.inquiry().progress("listing changes", changes.size(), 0);
  }

  /** Takes lines past one touch. */
  private final class Step {
    private final Touch touch;
    private final Shipments<Integer> shipments = new Shipments<>();
    private final SortedSet<Kind> kinds = new TreeSet<>();
    private boolean anyOlder;

    Step(Touch touch) {
      this.touch = touch;
    }

    /** Sends the lines on, and returns what the touch did to them, if anything. */
    Optional<Kind> take(SortedSet<Integer> lines) throws IOException {
      for (int line : lines) {
        List<Source> kept = touch.keptFrom(line);
        if (kept.isEmpty()) {
          takeChanged(line);
        }
        kept.forEach(this::ship);
        if (!kept.isEmpty() && !touch.isMerge() && lines.contains(line - 1)) {
          takeDeletedAbove(line, kept.get(0));
        }
      }
      shipments.forEach(walk::carry);
      return kinds.isEmpty() ? Optional.empty() : Optional.of(anyOlder ? kinds.last() : Kind.ADDED);
    }

    private void takeChanged(int line) throws IOException {
      Source source = touch.sourceOf(line);
      if (source == null) {
        kinds.add(kindOfWriting(touch.subject().text(), line));
        source = touch.replacedBy(line);
      } else if (source.passage() != null) {
        kinds.add(source.isMove() ? Kind.MOVED : Kind.COSMETIC);
      }
      if (source != null) {
        ship(source);
      }
    }

    /** Lines deleted from the middle of the range were part of it, so they are followed too. */
    private void takeDeletedAbove(int line, Source below) throws IOException {
      for (Source above : touch.keptFrom(line - 1)) {
        for (int gone = above.lines().get(0) + 1; gone < below.lines().get(0); gone++) {
          kinds.add(kindOfWriting(bench.text(below.version()), gone));
          shipments.add(below.version(), gone);
        }
      }
    }

    private void ship(Source source) {
      anyOlder = true;
      source.lines().forEach(line -> shipments.add(source.version(), line));
    }

    private static Kind kindOfWriting(Text text, int line) {
      return text.indent(line) < 0 ? Kind.COSMETIC : Kind.EDITED;
    }
  }
}
