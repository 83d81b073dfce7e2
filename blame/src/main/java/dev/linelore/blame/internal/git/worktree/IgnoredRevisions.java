package dev.linelore.blame.internal.git.worktree;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.config.ConfigValues;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.content.ContentReader;
import dev.linelore.blame.internal.git.objects.content.FileSizeLimit;
import dev.linelore.blame.internal.git.objects.content.TreeFile;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.backend.RepositoryLocation;
import dev.linelore.internal.backend.text.SavedText;
import dev.linelore.spi.History;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** Gathers the commits to look through, from the options, the settings and the usual file. */
public final class IgnoredRevisions {
  private static final String USUAL_FILE = ".git-blame-ignore-revs";
  private static final String SETTING = "blame.ignoreRevsFile";
  private static final int SHORTEST_ID = 7;

  private final GitRepository repository;
  private final QueryContext query;
  private final ContentReader objects;
  private final SortedSet<ObjectId> commits = new TreeSet<>();

  private IgnoredRevisions(GitRepository repository, QueryContext query, ContentReader objects) {
    this.repository = repository;
    this.query = query;
    this.objects = objects;
  }

  /**
   * Returns the commits.
   *
   * @throws LineLoreException if the options name a file or a revision that does not exist
   */
  public static SortedSet<ObjectId> read(
      GitRepository repository, QueryContext query, ContentReader objects) throws IOException {
    var ignored = new IgnoredRevisions(repository, query, objects);
    List<Path> named = query.options().ignoreRevsFiles();
    List<Path> kept = afterLastEmpty(named);
    if (kept.size() == named.size()) {
      ignored.addDefaults();
    }
    for (Path file : kept) {
      if (!ignored.addFile(file)) {
        throw new LineLoreException(
            ErrorCode.FILE_NOT_FOUND,
            "cannot read the ignore-revs file " + file,
            "check the path given to --ignore-revs-file");
      }
    }
    for (String revision : query.options().ignoreRevs()) {
      ignored.commits.add(ContentReader.idOf(repository.revision(SavedText.trim(revision)).id()));
    }
    return ignored.commits;
  }

  private static List<Path> afterLastEmpty(List<Path> files) {
    return files.subList(files.lastIndexOf(Path.of("")) + 1, files.size());
  }

  private void addDefaults() throws IOException {
    List<Path> configured = repository.configuration().paths(SETTING);
    if (configured.isEmpty()) {
      addUsualFile();
    }
    List<String> written = repository.configuration().all(SETTING);
    for (int i = configured.lastIndexOf(Path.of("")) + 1; i < configured.size(); i++) {
      Path file = configured.get(i);
      if (!addFile(file) && !written.get(i).startsWith(ConfigValues.OPTIONAL)) {
        query.warn("cannot read " + file + ", which blame.ignoreRevsFile names");
      }
    }
  }

  /**
   * A committed link could lead anywhere, so it is not followed. HEAD stands in for a work tree
   * that is absent or sparse.
   */
  private void addUsualFile() throws IOException {
    RepositoryLocation location = repository.location();
    Path onDisk = location.root().resolve(USUAL_FILE);
    boolean leftOut =
        repository.configuration().isTrue("core.sparseCheckout")
            && !Files.exists(onDisk, LinkOption.NOFOLLOW_LINKS);
    if (location.workTree().isPresent() && !leftOut) {
      if (Files.isRegularFile(onDisk, LinkOption.NOFOLLOW_LINKS) && !addFile(onDisk)) {
        query.warn("cannot read " + USUAL_FILE);
      }
      return;
    }
    Optional<History.Ref> head = repository.history().head();
    if (head.isPresent()) {
      ObjectId tree = objects.header(ContentReader.idOf(head.get().target())).tree();
      Optional<TreeFile> file = objects.trees().find(tree, TreePath.of(USUAL_FILE));
      if (file.isPresent() && !file.get().link()) {
        addEntries(USUAL_FILE, objects.bytes(file.get().path(), file.get().blob()));
      }
    }
  }

  private boolean addFile(Path file) {
    try (InputStream in = Files.newInputStream(repository.location().root().resolve(file))) {
      byte[] contents = in.readNBytes(FileSizeLimit.BYTES + 1);
      FileSizeLimit.checkBytes(TreePath.of(file.toString()), contents.length);
      addEntries(String.valueOf(file.getFileName()), contents);
      return true;
    } catch (IOException unreadable) {
      return false;
    }
  }

  private void addEntries(String file, byte[] contents) {
    int unusable = 0;
    for (String line : SavedText.entries(contents)) {
      int comment = line.indexOf('#');
      String entry = SavedText.trim(comment < 0 ? line : line.substring(0, comment));
      if (!entry.isEmpty() && !add(entry.toLowerCase(Locale.ROOT))) {
        unusable++;
      }
    }
    if (unusable > 0) {
      query.warn(
          "skipped "
              + unusable
              + (unusable == 1 ? " line of " : " lines of ")
              + file
              + " without a commit id");
    }
  }

  private boolean add(String id) {
    ObjectId full = ObjectId.parse(id, objects.format());
    if (full != null) {
      commits.add(full);
      return true;
    }
    if (id.length() < SHORTEST_ID || !id.chars().allMatch(HexFormat::isHexDigit)) {
      return false;
    }
    Optional<CommitId> commit = repository.history().resolve(id);
    commit.ifPresent(found -> commits.add(ContentReader.idOf(found)));
    return commit.isPresent();
  }
}
