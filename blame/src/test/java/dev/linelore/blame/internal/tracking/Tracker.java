package dev.linelore.blame.internal.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Options;
import dev.linelore.blame.internal.repository.DiskBackend;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.backend.SourceFile;
import dev.linelore.internal.backend.TrackedFiles;
import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The tracker on a test repository. Each call is a new question to one long-lived backend. */
public final class Tracker {
  private final DiskBackend backend = new DiskBackend();
  private final TestRepository repository;
  private final Map<String, String> variables;
  private Options options = Options.defaults();
  private QueryContext query = new QueryContext(options);

  public Tracker(TestRepository repository) {
    this.repository = repository;
    this.variables = repository.environment();
    variables.put("XDG_CACHE_HOME", Path.of("target", "user-cache").toAbsolutePath().toString());
  }

  public Tracker with(UnaryOperator<Options.Builder> change) {
    options = change.apply(Options.builder()).build();
    return this;
  }

  public Tracker withVariable(String name, String value) {
    variables.put(name, value);
    return this;
  }

  public LineTracker lines() {
    var environment = new Environment(variables);
    query = new QueryContext(options);
    return backend
        .open(backend.locate(repository.path(), repository.path(), environment), environment, query)
        .lines();
  }

  /** Returns the last question. */
  public QueryContext query() {
    return query;
  }

  public SourceFile read(String file) {
    return lines().read(repository.path().resolve(file), Optional.empty(), Optional.empty());
  }

  public SourceFile read(String file, CommitId revision) {
    return lines().read(repository.path().resolve(file), Optional.of(revision), Optional.empty());
  }

  public List<LineOrigin> origins(SourceFile file, int first, int last) {
    return lines()
        .track(List.of(new LineTracker.Selection(file, first, last)), TrackedFiles.NONE)
        .get(0)
        .get();
  }

  public LineOrigin origin(String file, int line) {
    return origins(read(file), line, line).get(0);
  }

  /** Returns the commit that wrote a line, or null if it is uncommitted. */
  public CommitId writer(String file, int line) {
    return commitOf(origin(file, line));
  }

  public List<CommitId> writers(String file) {
    return writers(read(file));
  }

  public List<CommitId> writers(SourceFile file) {
    return origins(file, 1, file.lines().size()).stream().map(Tracker::commitOf).toList();
  }

  public static CommitId commitOf(LineOrigin origin) {
    return origin.place().map(LineOrigin.Place::commit).orElse(null);
  }

  /** Runs work that must fail with a code, and returns its error. */
  public static LineLoreException failure(ErrorCode code, Runnable work) {
    var error = catchThrowableOfType(LineLoreException.class, work::run);
    assertThat(error).isNotNull().extracting(LineLoreException::code).isEqualTo(code);
    return error;
  }
}
