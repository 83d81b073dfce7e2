package dev.linelore.blame.internal.git.refs;

import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.internal.backend.ObjectFormat;
import dev.linelore.internal.backend.RepositoryLocation;
import dev.linelore.internal.backend.text.Fingerprint;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/** The refs of one worktree, for one question. Thread-safe. */
public final class Refs {
  public static final String HEAD = "HEAD";
  public static final String BRANCHES = "refs/heads/";
  public static final String REMOTES = "refs/remotes/";

  /** As in git. */
  private static final int LONGEST_SYMBOLIC_CHAIN = 5;

  private final RefStorage storage;
  private final RefStorage gitDirFiles;
  private final Optional<Leaf> detachedHead;

  public Refs(RepositoryLocation location) {
    RepositoryLocation.RefLocation refs = location.refs();
    ObjectFormat format = location.objectFormat();
    detachedHead =
        refs.head()
            .map(commit -> ObjectId.parse(commit.toString(), format))
            .map(id -> new Leaf(HEAD, id));
    storage =
        refs.reftable()
            ? new ReftableRefs(refs.own(), refs.shared(), format)
            : new FileRefs(refs.own(), refs.shared(), format);
    gitDirFiles = new FileRefs(location.gitDir(), location.commonDir(), format);
  }

  /** Follows symbolic refs from a full name. Returns nothing if that ends nowhere. */
  public Optional<Leaf> resolve(String name) {
    if (detachedHead.isPresent() && name.equals(HEAD)) {
      return detachedHead;
    }
    String current = name;
    for (int i = 0; i <= LONGEST_SYMBOLIC_CHAIN && current != null && isValid(current); i++) {
      // Git keeps these two as files in the git directory, wherever the other refs are.
      boolean alwaysFile = current.equals("FETCH_HEAD") || current.equals("MERGE_HEAD");
      RefStorage.Value value = (alwaysFile ? gitDirFiles : storage).read(current);
      if (value == null) {
        break;
      }
      ObjectId id = value.id();
      if (id != null) {
        return Optional.of(new Leaf(current, id));
      }
      current = value.target();
    }
    return Optional.empty();
  }

  /** Returns the short name of the branch that HEAD is on, even before its first commit. */
  public Optional<String> currentBranch() {
    RefStorage.Value head = detachedHead.isPresent() ? null : storage.read(HEAD);
    String target = head == null ? null : head.target();
    return target != null && target.startsWith(BRANCHES)
        ? Optional.of(shorten(target))
        : Optional.empty();
  }

  /**
   * Lists the refs below a folder, whose name ends in a slash, leaving out symbolic ones.
   *
   * @param withoutNumbersIn folders in which names that start with a digit are passed over unread
   */
  public SortedMap<String, ObjectId> list(String folder, List<String> withoutNumbersIn) {
    return storage.list(folder, withoutNumbersIn);
  }

  boolean hasAny(PullNamespace namespace) {
    return storage.hasAny(namespace);
  }

  /**
   * Adds something that changes whenever the refs below a folder do, without reading each of them.
   *
   * @param flat whether the refs that matter are in the folder itself, rather than one level down
   */
  void stamp(String folder, boolean flat, Fingerprint fingerprint) {
    storage.stamp(folder, flat, fingerprint);
  }

  /** Returns a branch's name as people say it. */
  public static String shorten(String name) {
    if (name.startsWith(BRANCHES)) {
      return name.substring(BRANCHES.length());
    }
    return name.startsWith(REMOTES) ? name.substring(REMOTES.length()) : name;
  }

  /** Returns whether git allows a name, which then cannot lead out of the git directory. */
  static boolean isValid(String name) {
    boolean top = !name.startsWith("refs/");
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (top ? c != '_' && (c < 'A' || c > 'Z') : c <= ' ' || "~^:?*[\\\177".indexOf(c) >= 0) {
        return false;
      }
    }
    return !name.isEmpty()
        && !name.contains("..")
        && !name.contains("/.")
        && !name.contains("//")
        && !name.endsWith("/")
        && !name.endsWith(".lock");
  }

  /** A ref that holds an id, by its full name. */
  public record Leaf(String name, ObjectId id) {}
}
