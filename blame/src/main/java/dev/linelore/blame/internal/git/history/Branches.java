package dev.linelore.blame.internal.git.history;

import dev.linelore.api.CommitId;
import dev.linelore.blame.internal.git.io.Lazy;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.io.ObjectIds;
import dev.linelore.blame.internal.git.refs.PullRefs;
import dev.linelore.blame.internal.git.refs.Refs;
import dev.linelore.blame.internal.git.remote.Remotes;
import dev.linelore.internal.backend.text.Fingerprint;
import dev.linelore.spi.History;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** A repository's named commits, each read once so that a question sees one state. Thread-safe. */
public final class Branches {
  private final Refs refs;
  private final Supplier<Optional<String>> remote;
  private final Remotes remotes;
  private final boolean bare;
  private final Lazy<PullRefs> pullRefs;
  private final Lazy<Optional<Refs.Leaf>> head;
  private final Lazy<Optional<History.Ref>> defaultBranch = new Lazy<>(this::findDefault);
  private final Lazy<List<History.Ref>> local = new Lazy<>(() -> list(Refs.BRANCHES));
  private final Lazy<List<History.Ref>> tracking = new Lazy<>(() -> list(Refs.REMOTES));
  private final AtomicInteger localReads = new AtomicInteger();
  private final Lazy<NavigableMap<Integer, CommitId>> pullHeads;
  private final Lazy<Optional<String>> pullVersion;

  public Branches(Refs refs, Remotes remotes, Supplier<Optional<String>> remote, boolean bare) {
    this.refs = refs;
    this.remote = remote;
    this.remotes = remotes;
    this.bare = bare;
    head = new Lazy<>(() -> refs.resolve(Refs.HEAD));
    pullRefs = new Lazy<>(() -> new PullRefs(refs, remote.get(), remotes.refspecs()));
    pullVersion = new Lazy<>(() -> pullRefs.get().version());
    pullHeads = new Lazy<>(this::listPullHeads);
  }

  /** Returns where HEAD leads. */
  public Optional<Refs.Leaf> headLeaf() {
    return head.get();
  }

  /** Returns a text that changes whenever a remote's branch or a pull request's ref does. */
  public String remoteVersion() {
    var fingerprint = new Fingerprint();
    fingerprint.add(defaultBranch().map(Branches::describe).orElse(""));
    remote().forEach(branch -> fingerprint.add(describe(branch)));
    for (String name : remotes.names()) {
      fingerprint.add(refs.resolve(Refs.REMOTES + name + "/HEAD").map(Refs.Leaf::name).orElse(""));
    }
    fingerprint.add(pullVersion().orElse(""));
    return fingerprint.toString();
  }

  /** Returns a text that changes whenever HEAD or a local branch does. */
  public String localVersion() {
    var fingerprint = new Fingerprint();
    fingerprint.add(head.get().map(Branches::named).map(Branches::describe).orElse(""));
    local.get().forEach(branch -> fingerprint.add(describe(branch)));
    return fingerprint.toString();
  }

  /** Counts the times that HEAD or a local branch was asked for. */
  public int localReads() {
    return localReads.get();
  }

  void noteLocalRead() {
    localReads.incrementAndGet();
  }

  Optional<History.Ref> head() {
    noteLocalRead();
    return head.get().map(Branches::named);
  }

  Optional<History.Ref> defaultBranch() {
    return defaultBranch.get();
  }

  List<History.Ref> all() {
    noteLocalRead();
    var all = new ArrayList<>(local.get());
    all.addAll(remote());
    return List.copyOf(all);
  }

  List<History.Ref> remote() {
    return tracking.get();
  }

  NavigableMap<Integer, CommitId> pullHeads() {
    return pullHeads.get();
  }

  Optional<CommitId> pullHead(int number) {
    return pullRefs.get().head(number);
  }

  Optional<String> pullVersion() {
    return pullVersion.get();
  }

  /** The version is read first, so that what is cached under it is never older than it. */
  private NavigableMap<Integer, CommitId> listPullHeads() {
    return pullVersion().isEmpty() ? Collections.emptyNavigableMap() : pullRefs.get().all();
  }

  private Optional<History.Ref> findDefault() {
    String name = remote.get().orElse(null);
    for (String usual : name == null ? List.<String>of() : List.of(Refs.HEAD, "main", "master")) {
      Optional<Refs.Leaf> branch = refs.resolve(Refs.REMOTES + name + '/' + usual);
      if (branch.isPresent()) {
        return Optional.of(named(branch.get()));
      }
    }
    return bare && refs.currentBranch().isPresent()
        ? head.get().map(Branches::named)
        : Optional.empty();
  }

  private List<History.Ref> list(String folder) {
    List<History.Ref> branches = new ArrayList<>();
    for (Map.Entry<String, ObjectId> ref :
        refs.list(folder, pullRefs.get().trackingFolders()).entrySet()) {
      branches.add(named(new Refs.Leaf(ref.getKey(), ref.getValue())));
    }
    return List.copyOf(branches);
  }

  private static History.Ref named(Refs.Leaf ref) {
    return new Branch(Refs.shorten(ref.name()), ObjectIds.commitId(ref.id()));
  }

  private static String describe(History.Ref ref) {
    return ref.name() + ' ' + ref.target();
  }

  private record Branch(String name, CommitId target) implements History.Ref {}
}
