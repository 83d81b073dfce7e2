package dev.linelore.blame.internal.tracking;

import dev.linelore.api.CommitId;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.io.ObjectIds;
import dev.linelore.blame.internal.git.objects.ObjectStore.Header;
import dev.linelore.blame.internal.git.objects.content.ContentReader;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.internal.backend.RemovalStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;

/** Finds the last commit that took a file away, and whether it renamed it. For one thread. */
final class FileRemovalSearch {
  private final TrackingContext context;
  private final ContentReader objects;
  private final TreePath path;

  FileRemovalSearch(TrackingContext context, TreePath path) {
    this.context = context;
    this.objects = context.objects();
    this.path = path;
  }

  /** Returns the file's fate as of a commit; nothing if its history never had the file. */
  Optional<RemovalStatus> asOf(ObjectId tip) throws IOException {
    if (find(tip).isPresent()) {
      return Optional.of(
          new RemovalStatus(
              RemovalStatus.Kind.PRESENT,
              Optional.empty(),
              Optional.of(path.toString()),
              OptionalInt.empty()));
    }
    var seen = new HashSet<ObjectId>();
    var lacking = new PriorityQueue<>(Reachability.NEWEST_FIRST);
    lacking.add(objects.header(tip));
    while (!lacking.isEmpty()) {
      context.query().progress("looking for the removal", seen.size(), 0);
      Header commit = lacking.remove();
      Optional<FileVersion> last = inAParent(commit);
      List<ObjectId> next =
          last.isEmpty() ? commit.parents() : sidesThatDeleted(commit, last.get());
      if (last.isPresent() && next.isEmpty()) {
        return Optional.of(status(last.get(), commit));
      }
      for (ObjectId parent : next) {
        if (seen.add(parent)) {
          lacking.add(objects.header(parent));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<FileVersion> inAParent(Header commit) throws IOException {
    List<ObjectId> parents = commit.parents();
    for (int i = commit.mayChange(path.bytes()) ? 0 : 1; i < parents.size(); i++) {
      Optional<FileVersion> version = find(parents.get(i));
      if (version.isPresent()) {
        return version;
      }
    }
    return Optional.empty();
  }

  /** A side that lacks the file deleted it only if it had it when it forked. */
  private List<ObjectId> sidesThatDeleted(Header merge, FileVersion last) throws IOException {
    var sides = new ArrayList<ObjectId>();
    for (ObjectId side : merge.parents()) {
      if (find(side).isEmpty()) {
        Optional<ObjectId> fork = new Reachability(context).mergeBase(last.commit(), side);
        if (fork.isPresent() && find(fork.get()).isPresent()) {
          sides.add(side);
        }
      }
    }
    return sides;
  }

  private RemovalStatus status(FileVersion last, Header remover) throws IOException {
    Optional<CommitId> commit = Optional.of(ObjectIds.commitId(remover.id()));
    Optional<FileVersion> renamed =
        RenameSearch.source(
            context,
            new NewVersion(context, last),
            ParentCommit.successor(objects, remover.id(), objects.header(last.commit()).tree()));
    if (renamed.isPresent() && comesFrom(renamed.get(), last, remover)) {
      return new RemovalStatus(
          RemovalStatus.Kind.MOVED,
          commit,
          Optional.of(renamed.get().path().toString()),
          OptionalInt.empty());
    }
    return new RemovalStatus(
        RemovalStatus.Kind.DELETED, commit, Optional.empty(), OptionalInt.empty());
  }

  /** Of several similar files that a commit deleted, only one became the new file. */
  private boolean comesFrom(FileVersion renamed, FileVersion last, Header remover)
      throws IOException {
    return RenameSearch.source(
            context,
            new NewVersion(context, renamed),
            ParentCommit.ofTree(objects, last.commit(), remover.tree()))
        .filter(source -> source.path().equals(path))
        .isPresent();
  }

  private Optional<FileVersion> find(ObjectId commit) throws IOException {
    return objects
        .trees()
        .find(objects.treeOf(objects.header(commit)), path)
        .map(file -> new FileVersion(commit, file));
  }
}
