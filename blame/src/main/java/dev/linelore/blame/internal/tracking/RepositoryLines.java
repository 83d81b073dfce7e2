package dev.linelore.blame.internal.tracking;

import dev.linelore.api.Attempt;
import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.io.SpareCore;
import dev.linelore.blame.internal.git.objects.ObjectStore;
import dev.linelore.blame.internal.git.objects.content.ObjectSource;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.blame.internal.git.worktree.AbsentFile;
import dev.linelore.blame.internal.git.worktree.IgnoredRevisions;
import dev.linelore.blame.internal.git.worktree.OpenFile;
import dev.linelore.blame.internal.git.worktree.SlashPaths;
import dev.linelore.blame.internal.git.worktree.SourceFiles;
import dev.linelore.blame.internal.git.worktree.pathspec.PathPatterns;
import dev.linelore.blame.internal.syntax.CosmeticJudge;
import dev.linelore.blame.internal.syntax.SyntaxJudge;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.Fate;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.Inquiry;
import dev.linelore.internal.backend.LineChange;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.backend.Lines;
import dev.linelore.internal.backend.Pathspec;
import dev.linelore.internal.backend.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;

/** Reads a repository's files and follows their lines, for one question. Thread-safe. */
public final class RepositoryLines implements Lines {
  private final ObjectStore store;
  private final GitRepository repository;
  private final Inquiry inquiry;
  private final Environment environment;
  private final TrackingMemory memory;
  private final CosmeticJudge judge;
  private @Nullable Rules rules;

  public RepositoryLines(
      ObjectStore store,
      GitRepository repository,
      Inquiry inquiry,
      Environment environment,
      TrackingMemory memory) {
    this.store = store;
    this.repository = repository;
    this.inquiry = inquiry;
    this.environment = environment;
    this.memory = memory;
    this.judge = new SyntaxJudge(environment, inquiry::degrade);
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
  public SourceFile transplant(SourceFile file, CommitId onto) {
    return reading(objects -> files(objects).transplant((OpenFile) file, onto));
  }

  @Override
  public List<Attempt<List<LineOrigin>>> track(List<Selection> selections) {
    Rules chosen = rules();
    var batch =
        new Batch(
            selections, () -> bench(chosen, new ObjectSource(store, memory.objects)), inquiry);
    SpareCore ahead =
        store.readAhead(
            selections.isEmpty() ? List.of() : ((OpenFile) selections.get(0).file()).commits());
    try (ahead) {
      return batch.track();
    }
  }

  @Override
  public List<LineChange> changes(Selection selection) {
    return reading(
        objects ->
            new ChangeSearch(bench(rules(), objects))
                .of((OpenFile) selection.file(), indexes(selection)));
  }

  @Override
  public Fate fateOf(Path file, Optional<CommitId> tip) {
    return reading(
        objects -> {
          String path = files(objects).pathOf(file);
          Optional<ObjectId> commit = files(objects).commitOrHead(tip);
          for (String spelling : SlashPaths.spellings(path)) {
            var search = new FileFateSearch(bench(rules(), objects), TreePath.of(spelling));
            Optional<Fate> fate = commit.isEmpty() ? Optional.empty() : search.asOf(commit.get());
            if (fate.isPresent()) {
              return fate.get();
            }
          }
          throw new AbsentFile(objects, path, commit).neverExisted(repository.storage().shallow());
        });
  }

  @Override
  public List<Fate> fatesOf(Selection selection, CommitId tip) {
    var file = (OpenFile) selection.file();
    if (!file.isCommitted()) {
      throw new LineLoreException(
          ErrorCode.INVALID_OPTION,
          "this version of " + file.path() + " is in no commit",
          "name a revision that had the lines, with --rev");
    }
    return reading(
        objects ->
            new LineFateSearch(bench(rules(), objects))
                .of(new Version(file), indexes(selection), ObjectSource.idOf(tip)));
  }

  @Override
  public Pathspec pathspec(Path directory, List<String> patterns) {
    try {
      return PathPatterns.parse(repository.location(), environment, directory, patterns);
    } catch (IOException e) {
      throw ObjectSource.explain(e);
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

  private synchronized Rules rules() {
    if (rules == null) {
      rules =
          Rules.of(
              inquiry.options(),
              reading(objects -> IgnoredRevisions.read(repository, inquiry, objects)));
    }
    return rules;
  }

  private Workbench bench(Rules chosen, ObjectSource objects) {
    return new Workbench(repository, inquiry, chosen, judge, memory, objects);
  }

  private SourceFiles files(ObjectSource objects) {
    return new SourceFiles(repository, objects);
  }

  private static List<Integer> indexes(Selection selection) {
    return IntStream.range(selection.first() - 1, selection.last()).boxed().toList();
  }

  private <T> T reading(Reading<T> work) {
    try (var objects = new ObjectSource(store, memory.objects)) {
      return work.apply(objects);
    } catch (IOException e) {
      throw ObjectSource.explain(e);
    }
  }

  private interface Reading<T> {
    T apply(ObjectSource objects) throws IOException;
  }
}
