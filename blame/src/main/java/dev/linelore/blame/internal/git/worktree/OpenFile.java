package dev.linelore.blame.internal.git.worktree;

import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.content.FileText;
import dev.linelore.blame.internal.git.objects.content.TreeFile;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.internal.backend.SourceFile;
import java.nio.charset.Charset;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.Supplier;

/** A file whose lines are asked about: a commit's, or a draft that no commit holds. */
public final class OpenFile implements SourceFile {
  private final TreePath path;
  private final FileText text;
  private final ObjectId blob;
  private final List<ObjectId> commits;
  private final boolean committed;
  private final List<TreeFile> deleted;
  private Supplier<Optional<Charset>> codePage = Optional::empty;

  private OpenFile(
      TreePath path,
      FileText text,
      ObjectId blob,
      List<ObjectId> commits,
      boolean committed,
      List<TreeFile> deleted) {
    this.path = path;
    this.text = text;
    this.blob = blob;
    this.commits = commits;
    this.committed = committed;
    this.deleted = deleted;
  }

  static OpenFile committed(ObjectId commit, TreeFile file, FileText text) {
    return new OpenFile(file.path(), text, file.blob(), List.of(commit), true, List.of());
  }

  static OpenFile draft(
      TreePath path, FileText text, ObjectId blob, List<ObjectId> parents, List<TreeFile> deleted) {
    return new OpenFile(path, text, blob, parents, false, deleted);
  }

  /** Returns the same lines as a draft on top of other commits. */
  OpenFile onto(List<ObjectId> parents) {
    return new OpenFile(path, text, blob, parents, false, List.of()).shownIn(codePage);
  }

  /** Says how to find the code page of a text that is not UTF-8. */
  OpenFile shownIn(Supplier<Optional<Charset>> codePage) {
    this.codePage = codePage;
    return this;
  }

  /** Returns a line of this file or of an earlier version, for people to read. */
  public String show(FileText version, int line) {
    return version.line(line, codePage);
  }

  public TreePath treePath() {
    return path;
  }

  public FileText text() {
    return text;
  }

  /** Returns the id that the contents have, or would have once stored. */
  public ObjectId blob() {
    return blob;
  }

  public boolean isCommitted() {
    return committed;
  }

  /** Returns the commit that holds it, or those that a draft builds on: none if it is untracked. */
  public List<ObjectId> commits() {
    return commits;
  }

  /** Returns the files whose deletion is staged, one of which a new file may have been. */
  public List<TreeFile> deleted() {
    return deleted;
  }

  @Override
  public String path() {
    return path.toString();
  }

  @Override
  public List<String> lines() {
    return new DecodedLines();
  }

  @Override
  public String version() {
    var version = new StringBuilder(committed ? "in " : "on ").append(blob.name());
    commits.forEach(commit -> version.append(' ').append(commit.name()));
    deleted.forEach(file -> version.append('\0').append(file.path()));
    return version.append('\0').append(path).toString();
  }

  private final class DecodedLines extends AbstractList<String> implements RandomAccess {
    @Override
    public String get(int index) {
      return show(text, Objects.checkIndex(index, size()));
    }

    @Override
    public int size() {
      return text.size();
    }
  }
}
