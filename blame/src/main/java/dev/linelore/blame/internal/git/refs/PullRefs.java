package dev.linelore.blame.internal.git.refs;

import dev.linelore.api.CommitId;
import dev.linelore.blame.internal.git.io.Lazy;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.io.ObjectIds;
import dev.linelore.internal.backend.text.Fingerprint;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The heads of one remote's pull requests, wherever they were fetched to. Thread-safe. */
public final class PullRefs {
  /** Where forges' own guides tell people to put them, below a remote's branches. */
  private static final List<String> CONVENTIONAL_FOLDERS = List.of("pr/", "mr/", "merge-requests/");

  private final Refs refs;
  private final Lazy<List<PullNamespace>> inUse;
  private final List<String> trackingFolders = new ArrayList<>();

  /**
   * Works out which namespaces are the chosen remote's.
   *
   * @param refspecs what each remote fetches, by its name
   */
  public PullRefs(Refs refs, Optional<String> chosen, Map<String, List<String>> refspecs) {
    this.refs = refs;
    Map<String, PullNamespace> ours = new LinkedHashMap<>();
    Set<String> others = new HashSet<>();
    for (Map.Entry<String, List<String>> remote : refspecs.entrySet()) {
      for (PullNamespace namespace : namespacesOf(remote.getKey(), remote.getValue())) {
        if (remote.getKey().equals(chosen.orElse(null))) {
          ours.putIfAbsent(namespace.pattern(), namespace);
        } else {
          others.add(namespace.folder());
        }
        if (namespace.folder().startsWith(Refs.REMOTES)
            && !trackingFolders.contains(namespace.folder())) {
          trackingFolders.add(namespace.folder());
        }
      }
    }
    for (PullNamespace published : PullNamespace.PUBLISHED) {
      if (!others.contains(published.folder())) {
        ours.putIfAbsent(published.pattern(), published);
      }
    }
    inUse = new Lazy<>(() -> withRefs(ours.values()));
  }

  private List<PullNamespace> withRefs(Collection<PullNamespace> namespaces) {
    List<PullNamespace> found = new ArrayList<>();
    for (PullNamespace namespace : namespaces) {
      if (refs.hasAny(namespace)) {
        found.add(namespace);
      }
    }
    return found;
  }

  /** Those that every {@code git fetch} renews come first, and win where two have one number. */
  private static List<PullNamespace> namespacesOf(String remote, List<String> refspecs) {
    List<PullNamespace> found = new ArrayList<>();
    for (String refspec : refspecs) {
      for (PullNamespace published : PullNamespace.PUBLISHED) {
        Optional<PullNamespace> target = published.fetchedBy(refspec);
        if (target.isPresent()) {
          found.add(target.get());
        }
      }
    }
    found.add(PullNamespace.own(remote));
    for (String folder : CONVENTIONAL_FOLDERS) {
      found.add(new PullNamespace(Refs.REMOTES + remote + '/' + folder, ""));
    }
    found.add(new PullNamespace(Refs.REMOTES + remote + "/pull/", "/head"));
    return found;
  }

  /** Returns the folders among remote-tracking branches that hold any remote's pull requests. */
  public List<String> trackingFolders() {
    return Collections.unmodifiableList(trackingFolders);
  }

  public NavigableMap<Integer, CommitId> all() {
    NavigableMap<Integer, CommitId> heads = new TreeMap<>();
    for (PullNamespace namespace : inUse.get()) {
      for (Map.Entry<String, ObjectId> ref : refs.list(namespace.folder(), List.of()).entrySet()) {
        int number = namespace.number(ref.getKey());
        if (number > 0) {
          heads.putIfAbsent(number, ObjectIds.commitId(ref.getValue()));
        }
      }
    }
    return Collections.unmodifiableNavigableMap(heads);
  }

  public Optional<CommitId> head(int number) {
    for (PullNamespace namespace : inUse.get()) {
      Optional<Refs.Leaf> ref =
          number > 0 ? refs.resolve(namespace.name(number)) : Optional.empty();
      if (ref.isPresent()) {
        return Optional.of(ObjectIds.commitId(ref.get().id()));
      }
    }
    return Optional.empty();
  }

  public Optional<String> version() {
    var fingerprint = new Fingerprint();
    for (PullNamespace namespace : inUse.get()) {
      fingerprint.add(namespace.pattern());
      refs.stamp(namespace.folder(), namespace.suffix().isEmpty(), fingerprint);
    }
    return fingerprint.isEmpty() ? Optional.empty() : Optional.of(fingerprint.toString());
  }
}
