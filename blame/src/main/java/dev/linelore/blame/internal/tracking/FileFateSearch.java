package dev.linelore.blame.internal.tracking;

import dev.linelore.api.CommitId;
import dev.linelore.blame.internal.git.io.ObjectIds;
import dev.linelore.blame.internal.git.objects.ObjectStore.Header;
import dev.linelore.blame.internal.git.objects.content.ObjectSource;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.internal.backend.Fate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import org.eclipse.jgit.lib.ObjectId;

/** Finds the last commit that took a file away, and whether it renamed it. For one thread. */
final class FileFateSearch {
  private final Workbench bench;
  private final ObjectSource objects;
  private final TreePath path;

  FileFateSearch(Workbench bench, TreePath path) {
    this.bench = bench;
    this.objects = bench.objects();
    this.path = path;
  }

  /** Returns the file's fate as of a commit; nothing if its history never had the file. */
  Optional<Fate> asOf(ObjectId tip) throws IOException {
    if (find(tip).isPresent()) {
      return Optional.of(
          new Fate(
              Fate.Kind.PRESENT,
              Optional.empty(),
              Optional.of(path.toString()),
              OptionalInt.empty()));
    }
    var seen = new HashSet<ObjectId>();
    var lacking = new PriorityQueue<>(Ancestry.NEWEST_FIRST);
    lacking.add(objects.header(tip));
    while (!lacking.isEmpty()) {
      bench.inquiry().progress("looking for the removal", seen.size(), 0);
      Header commit = lacking.remove();
      Optional<Version> last = inAParent(commit);
      List<ObjectId> next =
          last.isEmpty() ? commit.parents() : sidesThatDeleted(commit, last.get());
      if (last.isPresent() && next.isEmpty()) {
        return Optional.of(fate(last.get(), commit));
      }
      for (ObjectId parent : next) {
        if (seen.add(parent)) {
          lacking.add(objects.header(parent));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Version> inAParent(Header commit) throws IOException {
    List<ObjectId> parents = commit.parents();
    for (int i = commit.mayChange(path.bytes()) ? 0 : 1; i < parents.size(); i++) {
      Optional<Version> version = find(parents.get(i));
      if (version.isPresent()) {
        return version;
      }
    }
    return Optional.empty();
  }

  /** A side that lacks the file deleted it only if it had it when it forked. */
  private List<ObjectId> sidesThatDeleted(Header merge, Version last) throws IOException {
    var sides = new ArrayList<ObjectId>();
    for (ObjectId side : merge.parents()) {
      if (find(side).isEmpty()) {
        Optional<ObjectId> fork = new Ancestry(bench).mergeBase(last.commit(), side);
        if (fork.isPresent() && find(fork.get()).isPresent()) {
          sides.add(side);
        }
      }
    }
    return sides;
  }

  private Fate fate(Version last, Header remover) throws IOException {
    Optional<CommitId> commit = Optional.of(ObjectIds.commitId(remover.id()));
    Optional<Version> renamed =
        Renames.source(
            bench,
            new Subject(bench, last),
            Parent.successor(objects, remover.id(), objects.header(last.commit()).tree()));
    if (renamed.isPresent() && comesFrom(renamed.get(), last, remover)) {
      return new Fate(
          Fate.Kind.MOVED,
          commit,
          Optional.of(renamed.get().path().toString()),
          OptionalInt.empty());
    }
    return new Fate(Fate.Kind.DELETED, commit, Optional.empty(), OptionalInt.empty());
  }

  /** Of several similar files that a commit deleted, only one became the new file. */
  private boolean comesFrom(Version renamed, Version last, Header remover) throws IOException {
    return Renames.source(
            bench,
            new Subject(bench, renamed),
            Parent.ofTree(objects, last.commit(), remover.tree()))
        .filter(source -> source.path().equals(path))
        .isPresent();
  }

  private Optional<Version> find(ObjectId commit) throws IOException {
    return objects
        .trees()
        .find(objects.treeOf(objects.header(commit)), path)
        .map(file -> new Version(commit, file));
  }
}
