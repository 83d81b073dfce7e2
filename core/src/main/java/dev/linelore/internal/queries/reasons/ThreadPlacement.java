package dev.linelore.internal.queries.reasons;

import dev.linelore.api.CommitId;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.SourceFile;
import dev.linelore.internal.location.LineRange;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Tells whether a review thread is about some lines, though it was written on another version of
 * their file. The best evidence that is here decides: that version, else the thread's excerpt, else
 * its line numbers. Not thread-safe.
 */
final class ThreadPlacement {
  private final LineTracker lines;
  private final PullRequest pullRequest;
  private final Map<Version, Optional<List<String>>> files = new HashMap<>();

  ThreadPlacement(LineTracker lines, PullRequest pullRequest) {
    this.lines = lines;
    this.pullRequest = pullRequest;
  }

  boolean touches(ReviewThread thread, List<LineOrigin.Place> places) {
    var ranges = new HashMap<Version, LineRange>();
    for (LineOrigin.Place place : places) {
      LineRange range =
          ranges.computeIfAbsent(
              new Version(place.commit(), place.path()), version -> rangeIn(version, thread));
      if (range.first() <= place.line() && place.line() <= range.last()) {
        return true;
      }
    }
    return false;
  }

  private LineRange rangeIn(Version target, ReviewThread thread) {
    var stated = new LineRange(thread.startLine(), thread.endLine());
    List<String> text = read(target).orElse(List.of());
    Optional<List<String>> reviewed =
        thread.commit().flatMap(commit -> read(new Version(commit, thread.path())));
    if (!thread.path().equals(target.path())) {
      return reviewed
          .filter(
              old ->
                  read(new Version(target.commit(), thread.path())).isEmpty()
                      && LineMapping.isSameFile(old, text))
          .map(renamed -> LineMapping.map(renamed, stated, text))
          .orElse(LineMapping.NOWHERE);
    }
    return reviewed
        .map(old -> LineMapping.map(old, stated, text))
        .or(() -> thread.excerpt().flatMap(excerpt -> ReviewedLines.locate(excerpt, stated, text)))
        .or(() -> asMerged(thread).map(merged -> LineMapping.map(merged, stated, text)))
        .orElse(stated);
  }

  /** A current thread's numbers are those of the branch's last version, which the merge is near. */
  private Optional<List<String>> asMerged(ReviewThread thread) {
    return pullRequest
        .mergeCommit()
        .filter(merge -> !thread.outdated())
        .flatMap(merge -> read(new Version(merge, thread.path())));
  }

  private Optional<List<String>> read(Version version) {
    return files.computeIfAbsent(
        version,
        wanted -> {
          try {
            return lines.readAt(wanted.commit(), wanted.path()).map(SourceFile::lines);
          } catch (LineLoreException notHere) {
            return Optional.empty();
          }
        });
  }

  private record Version(CommitId commit, String path) {}
}
