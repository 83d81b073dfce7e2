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
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Lists the changes that some lines went through. Unlike a search for origins, it goes on past an
 * edit with the line that was replaced, and up every side of a merge. For one thread, and one use.
 */
final class ChangeSearch implements HistoryWalk.Visitor<Integer> {
  private final HistoryWalk<Integer> walk;
  private final TrackingContext context;
  private final OpenFile file;
  private final BlobPrefetcher prefetcher;
  private final Map<String, LineChange> changes = new LinkedHashMap<>();
  private @Nullable LineLoreException failure;

  ChangeSearch(TrackingContext context, OpenFile file) {
    this.file = file;
    this.context = context;
    this.walk = new HistoryWalk<>(context, this);
    this.prefetcher = new BlobPrefetcher(context);
  }

  /** Returns the changes to lines counted from 0, newest first. */
  List<LineChange> of(List<Integer> lines) throws IOException {
    if (file.isCommitted()) {
      walk.carry(new FileVersion(file), lines);
    } else {
      new RangeStep(
              context,
              new FileChangeView(
                  context, new NewVersion(context, file), ParentCommit.of(context.objects(), file)),
              new TreeSet<>(lines))
          .take(walk::carry);
    }
    walk.run();
    if (failure != null) {
      throw failure;
    }
    return List.copyOf(changes.values());
  }

  @Override
  public void visit(
      Header commit, FileVersion version, FileChangeView change, List<Integer> payload)
      throws IOException {
    prefetcher.fetchAhead(change, walk);
    var lines = new TreeSet<>(payload);
    Optional<Kind> kind = new RangeStep(context, change, lines).take(walk::carry);
    if (kind.isPresent()) {
      FileText text = change.newVersion().text();
      List<LineChange.Line> shown =
          lines.stream().map(line -> new LineChange.Line(line + 1, file.show(text, line))).toList();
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
  public void fail(List<Integer> payload, LineLoreException cause) {
    failure = failure == null ? cause : failure;
  }

  @Override
  public void progress() {
    context.query().progress("listing changes", changes.size(), 0);
  }
}
