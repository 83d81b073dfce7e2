package dev.linelore.internal.queries.blame;

import dev.linelore.api.Attempt;
import dev.linelore.api.BlameReport;
import dev.linelore.api.BlameRequest;
import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Node;
import dev.linelore.api.Options;
import dev.linelore.api.Report;
import dev.linelore.api.Span;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.SourceFile;
import dev.linelore.internal.location.LineRange;
import dev.linelore.internal.location.LocatedFile;
import dev.linelore.internal.lookup.PullRequestKey;
import dev.linelore.internal.queries.trace.Spans;
import dev.linelore.internal.session.DelegatingReport;
import dev.linelore.internal.session.Session;
import dev.linelore.internal.session.Sessions;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Traces whole files in batches, and hands each on in order. Files of one batch share their walks
 * over history, so a batch is as large as a small heap allows.
 */
public final class FileBlames {
  private static final int BATCH_LINES = 100_000;
  private static final int BATCH_CHARACTERS = 16 << 20;

  private final Session session;
  private final Optional<String> range;
  private final Consumer<BlameReport.File> receiver;
  private final List<LineTracker.Selection> batch = new ArrayList<>();
  private final NavigableMap<PullRequestKey, Node> pullRequests = new TreeMap<>();
  private long batchLines;
  private long batchCharacters;
  private boolean answered;
  private @Nullable LineLoreException firstError;

  private FileBlames(Session session, Optional<String> range, Consumer<BlameReport.File> receiver) {
    this.session = session;
    this.range = range;
    this.receiver = receiver;
  }

  public static BlameReport of(
      Sessions sessions,
      BlameRequest request,
      Options options,
      Consumer<BlameReport.File> receiver) {
    FileSelection choice = FileSelection.of(request.pathspecs(), sessions);
    try (Session session = sessions.open(choice.repository(), options)) {
      Optional<CommitId> revision =
          request.revision().map(name -> session.repository().revision(name).id());
      return new FileBlames(session, request.range(), receiver)
          .blame(choice.paths(session, revision), revision);
    }
  }

  private BlameReport blame(List<String> paths, Optional<CommitId> revision) {
    for (String path : paths) {
      session.query().checkCancelled();
      Attempt<LineTracker.Selection> selection = Attempt.of(() -> select(path, revision));
      selection.value().ifPresent(this::add);
      selection.error().ifPresent(error -> skip(path, error));
      if (batchLines >= BATCH_LINES || batchCharacters >= BATCH_CHARACTERS) {
        flush();
      }
    }
    flush();
    if (!answered && firstError != null) {
      throw firstError;
    }
    return new Blamed(List.copyOf(pullRequests.values()), session.finish());
  }

  private LineTracker.Selection select(String path, Optional<CommitId> revision) {
    GitRepository repository = session.repository();
    SourceFile file =
        repository
            .lines()
            .read(
                LocatedFile.resolve(repository.location().root(), path),
                revision,
                Optional.empty());
    LineRange lines =
        range
            .map(text -> LineRange.parse(text, file, repository.lines()))
            .orElse(new LineRange(1, file.lines().size()));
    return new LineTracker.Selection(file, lines.first(), lines.last());
  }

  private void add(LineTracker.Selection selection) {
    batch.add(selection);
    batchLines += selection.file().lines().size();
    for (String line : selection.file().lines()) {
      batchCharacters += line.length();
    }
  }

  private void flush() {
    Iterator<Attempt<List<Span>>> traced =
        new Spans(session).of(batch.stream().filter(FileBlames::hasLines).toList()).iterator();
    for (LineTracker.Selection selection : batch) {
      String path = selection.file().path();
      Attempt<List<Span>> spans = hasLines(selection) ? traced.next() : Attempt.of(List::of);
      spans.value().ifPresent(found -> deliver(new BlamedFile(path, found)));
      spans.error().ifPresent(error -> skip(path, error));
    }
    batch.clear();
    batchLines = 0;
    batchCharacters = 0;
  }

  private void deliver(BlamedFile file) {
    for (Span span : file.spans()) {
      span.answer().ifPresent(node -> pullRequests.putIfAbsent(PullRequestKey.of(node), node));
    }
    answered = true;
    receiver.accept(file);
  }

  private void skip(String path, LineLoreException error) {
    if (firstError == null) {
      firstError = error;
    }
    if (error.code() != ErrorCode.BINARY_FILE) {
      session.query().warn("skipped " + path + ": " + error.getMessage() + "; " + error.hint());
    }
  }

  private static boolean hasLines(LineTracker.Selection selection) {
    return selection.first() <= selection.last();
  }

  record BlamedFile(String path, List<Span> spans) implements BlameReport.File {}

  private record Blamed(List<Node> pullRequests, Report metadata)
      implements BlameReport, DelegatingReport {}
}
