package dev.linelore.blame.internal.tracking;

import dev.linelore.api.Attempt;
import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.io.BackgroundReader;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.io.ObjectIds;
import dev.linelore.blame.internal.git.objects.ObjectStore;
import dev.linelore.blame.internal.git.objects.OverlayStore;
import dev.linelore.blame.internal.git.objects.content.ContentReader;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.blame.internal.git.worktree.IgnoredRevisions;
import dev.linelore.blame.internal.git.worktree.MissingFileHints;
import dev.linelore.blame.internal.git.worktree.OpenFile;
import dev.linelore.blame.internal.git.worktree.SlashPaths;
import dev.linelore.blame.internal.git.worktree.Snapshots;
import dev.linelore.blame.internal.git.worktree.SourceFiles;
import dev.linelore.blame.internal.git.worktree.pathspec.PathPatterns;
import dev.linelore.blame.internal.syntax.CosmeticJudge;
import dev.linelore.blame.internal.syntax.SyntaxJudge;
import dev.linelore.blame.internal.syntax.definitions.DefinitionFinder;
import dev.linelore.internal.backend.Definition;
import dev.linelore.internal.backend.DiffSides;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.LineChange;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.Pathspec;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.backend.RemovalStatus;
import dev.linelore.internal.backend.SourceFile;
import dev.linelore.internal.backend.TrackedFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a repository's files and follows their lines, for one question. Thread-safe. */
public final class RepositoryLines implements LineTracker {
  private final ObjectStore store;
  private final GitRepository repository;
  private final QueryContext query;
  private final Environment environment;
  private final TrackingCache memory;
  private final CosmeticJudge judge;
  private @Nullable TrackingOptions rules;

  public RepositoryLines(
      ObjectStore store,
      GitRepository repository,
      QueryContext query,
      Environment environment,
      TrackingCache memory) {
    this.store = store;
    this.repository = repository;
    this.query = query;
    this.environment = environment;
    this.memory = memory;
    this.judge = new SyntaxJudge(environment, query::degrade);
  }

  @Override
  public SourceFile read(Path file, Optional<CommitId> revision, Optional<byte[]> contents) {
    return reading(objects -> files(objects).read(file, revision, contents));
  }

  @Override
  public Optional<SourceFile> readAt(CommitId commit, String path) {
    return reading(objects -> files(objects).readAt(commit, path).map(SourceFile.class::cast));
  }

  @Override
  public SourceFile onCommit(SourceFile file, CommitId onto) {
    return reading(objects -> files(objects).onCommit((OpenFile) file, onto));
  }

  @Override
  public List<Attempt<List<LineOrigin>>> track(List<Selection> selections, TrackedFiles earlier) {
    var batch =
        new ParallelTracker(
            selections, context(rules(), new ContentReader(store, memory.objects)), earlier);
    BackgroundReader ahead =
        store.readAhead(
            selections.isEmpty() ? List.of() : ((OpenFile) selections.get(0).file()).commits());
    try (ahead) {
      return batch.track();
    }
  }

  @Override
  public Optional<List<Definition>> definitions(SourceFile file) {
    return new DefinitionFinder(environment).find(file.path(), file.lines());
  }

  @Override
  public List<Selection> deletedLines(DiffSides sides, Pathspec pathspec) {
    var uncommitted = new OverlayStore(store);
    var objects = new ContentReader(uncommitted, memory.objects);
    try {
      var snapshots = new Snapshots(repository, objects, uncommitted, query);
      ObjectId base = ContentReader.idOf(sides.base());
      ObjectId older =
          sides.target() == DiffSides.Target.WORK_TREE_FROM_INDEX ? snapshots.ofIndex(base) : base;
      ObjectId newer =
          switch (sides.target()) {
            case COMMIT -> ContentReader.idOf(sides.commit().orElseThrow());
            case INDEX -> snapshots.ofIndex(base);
            case WORK_TREE, WORK_TREE_FROM_INDEX -> snapshots.ofWorkTree(base);
          };
      return new DeletedLines(context(rules(), objects), older, newer)
          .in(pathspec, file -> files(objects).asOf(base, file));
    } catch (IOException e) {
      throw ContentReader.explain(e);
    }
  }

  @Override
  public Optional<CommitId> mergeBase(CommitId one, CommitId other) {
    return reading(
        objects ->
            new Reachability(context(rules(), objects))
                .mergeBase(ContentReader.idOf(one), ContentReader.idOf(other))
                .map(ObjectIds::commitId));
  }

  @Override
  public List<LineChange> changes(Selection selection) {
    return reading(
        objects ->
            new ChangeSearch(context(rules(), objects), (OpenFile) selection.file())
                .of(indexes(selection)));
  }

  @Override
  public RemovalStatus fateOf(Path file, Optional<CommitId> tip) {
    return reading(
        objects -> {
          String path = files(objects).pathOf(file);
          Optional<ObjectId> commit = files(objects).commitOrHead(tip);
          for (String spelling : SlashPaths.spellings(path)) {
            var search = new FileRemovalSearch(context(rules(), objects), TreePath.of(spelling));
            Optional<RemovalStatus> status =
                commit.isEmpty() ? Optional.empty() : search.asOf(commit.get());
            if (status.isPresent()) {
              return status.get();
            }
          }
          throw new MissingFileHints(objects, path, commit)
              .neverExisted(repository.storage().shallow());
        });
  }

  @Override
  public List<RemovalStatus> fatesOf(Selection selection, CommitId tip) {
    var file = (OpenFile) selection.file();
    if (!file.isCommitted()) {
      throw new LineLoreException(
          ErrorCode.INVALID_OPTION,
          "this version of " + file.path() + " is in no commit",
          "name a revision that had the lines, with --rev");
    }
    return reading(
        objects ->
            new LineRemovalSearch(context(rules(), objects))
                .of(new FileVersion(file), indexes(selection), ContentReader.idOf(tip)));
  }

  @Override
  public Pathspec pathspec(Path directory, List<String> patterns) {
    try {
      return PathPatterns.parse(repository.location(), environment, directory, patterns);
    } catch (IOException e) {
      throw ContentReader.explain(e);
    }
  }

  @Override
  public List<String> trackedFiles(Optional<CommitId> revision) {
    return reading(objects -> files(objects).tracked(revision));
  }

  @Override
  public String rulesVersion() {
    return rules().version();
  }

  private synchronized TrackingOptions rules() {
    if (rules == null) {
      rules =
          TrackingOptions.of(
              query.options(),
              reading(objects -> IgnoredRevisions.read(repository, query, objects)));
    }
    return rules;
  }

  private TrackingContext context(TrackingOptions chosen, ContentReader objects) {
    return new TrackingContext(repository, query, chosen, judge, memory, objects);
  }

  private SourceFiles files(ContentReader objects) {
    return new SourceFiles(repository, objects, query);
  }

  private static List<Integer> indexes(Selection selection) {
    return IntStream.range(selection.first() - 1, selection.last()).boxed().toList();
  }

  private <T> T reading(Reading<T> work) {
    try {
      return work.apply(new ContentReader(store, memory.objects));
    } catch (IOException e) {
      throw ContentReader.explain(e);
    }
  }

  private interface Reading<T> {
    T apply(ContentReader objects) throws IOException;
  }
}
