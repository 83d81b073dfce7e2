package dev.linelore.blame.internal.git.history;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.ObjectStore;
import dev.linelore.blame.internal.git.objects.RepositoryStore;
import dev.linelore.blame.internal.git.process.UserGit;
import dev.linelore.blame.internal.git.refs.Refs;
import java.io.IOException;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectLoader;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the syntax of gitrevisions(7). Names, ids, {@code ~} and {@code ^} are read here; the
 * rare forms, such as those that search reflogs or messages, are left to the user's git.
 */
public final class RevisionParser {
  private static final int SHORTEST_ABBREVIATION = 4;
  private static final int LONGEST_TAG_CHAIN = 100;
  private static final int MOST_COUNT_DIGITS = 9;
  private static final List<String> NAME_PREFIXES =
      List.of("", "refs/", "refs/tags/", Refs.BRANCHES, Refs.REMOTES);

  private final RepositoryStore store;
  private final Refs refs;
  private final Supplier<Optional<Refs.Leaf>> head;
  private final UserGit git;

  public RevisionParser(
      RepositoryStore store, Refs refs, Supplier<Optional<Refs.Leaf>> head, UserGit git) {
    this.store = store;
    this.refs = refs;
    this.head = head;
    this.git = git;
  }

  /** Returns the commit that a revision names, or null. */
  @Nullable ObjectId commit(String revision) throws IOException {
    String text =
        revision.contains("^{") ? revision.replaceAll("\\^\\{(commit)?}(?!\\d)", "^0") : revision;
    if (needsGit(text)) {
      return peel(askGit(revision));
    }
    int at = baseEnd(text);
    ObjectId id = base(text.substring(0, at));
    while (id != null && at < text.length()) {
      char operator = text.charAt(at++);
      int digits = at;
      while (at < text.length()
          && at - digits < MOST_COUNT_DIGITS
          && text.charAt(at) >= '0'
          && text.charAt(at) <= '9') {
        at++;
      }
      int count = at == digits ? 1 : Integer.parseInt(text, digits, at, 10);
      id =
          switch (operator) {
            case '^' -> count == 0 ? id : parent(id, count - 1);
            case '~' -> ancestor(id, count);
            default -> null;
          };
    }
    return id;
  }

  /** Returns the error for a revision that names no commit. */
  public LineLoreException whyUnknown(String revision, boolean shallow) {
    String base = revision.substring(0, baseEnd(revision));
    String message = "unknown revision '" + revision + "'";
    String hint =
        shallow
            ? "this clone is shallow: run `git fetch --unshallow`"
            : "check its spelling, or fetch it first";
    try {
      List<ObjectId> candidates = commitsStartingWith(base);
      if (head.get().isEmpty() && (base.equals(Refs.HEAD) || base.equals("@"))) {
        message = "the current branch has no commit yet";
        hint = "make a commit first";
      } else if (candidates.size() > 1) {
        message = "the short id '" + base + "' is ambiguous";
        hint =
            "give more digits: "
                + candidates.stream()
                    .map(ObjectId::name)
                    .limit(5)
                    .collect(Collectors.joining(", "));
      } else if (revision.contains("..")) {
        hint = "give one commit, not a range";
      } else if (revision.contains(":") || revision.endsWith("^{tree}")) {
        hint = "give a commit, not a file or a tree";
      }
    } catch (IOException e) {
      return GitFiles.unreadable(e);
    }
    return new LineLoreException(ErrorCode.UNKNOWN_REVISION, message, hint);
  }

  private static boolean needsGit(String revision) {
    return revision.contains("@{")
        || revision.startsWith(":/")
        || revision.contains("^{")
        || revision.startsWith("main-worktree/")
        || revision.startsWith("worktrees/");
  }

  private @Nullable ObjectId askGit(String revision) {
    return revision.startsWith("-") || revision.indexOf('\0') >= 0
        ? null
        : ObjectId.parse(git.local("", "rev-parse", "--verify", "--quiet", revision).output());
  }

  private static int baseEnd(String revision) {
    int end = 0;
    while (end < revision.length() && revision.charAt(end) != '^' && revision.charAt(end) != '~') {
      end++;
    }
    return end;
  }

  private @Nullable ObjectId base(String name) throws IOException {
    ObjectId full = ObjectId.parse(name, store.format());
    if (full != null) {
      return peel(full);
    }
    Optional<Refs.Leaf> ref = name.equals(Refs.HEAD) || name.equals("@") ? head.get() : ref(name);
    if (ref.isPresent()) {
      return peel(ref.get().id());
    }
    int described = name.lastIndexOf("-g");
    List<ObjectId> candidates =
        commitsStartingWith(described > 0 ? name.substring(described + 2) : name);
    return candidates.size() == 1 ? candidates.get(0) : null;
  }

  private Optional<Refs.Leaf> ref(String name) {
    for (String prefix : NAME_PREFIXES) {
      Optional<Refs.Leaf> ref = refs.resolve(prefix + name);
      if (ref.isPresent()) {
        return ref;
      }
    }
    return refs.resolve(Refs.REMOTES + name + "/HEAD");
  }

  private List<ObjectId> commitsStartingWith(String digits) throws IOException {
    Set<ObjectId> commits = new LinkedHashSet<>();
    if (digits.length() >= SHORTEST_ABBREVIATION
        && digits.chars().allMatch(HexFormat::isHexDigit)
        && digits.length() <= store.format().digits()) {
      for (ObjectId id : store.startingWith(digits)) {
        ObjectId commit = peel(id);
        if (commit != null) {
          commits.add(commit);
        }
      }
    }
    return List.copyOf(commits);
  }

  /** Follows tags to a commit. */
  private @Nullable ObjectId peel(@Nullable ObjectId start) throws IOException {
    ObjectId id = start;
    for (int i = 0; id != null && i < LONGEST_TAG_CHAIN; i++) {
      if (store.findHeader(id) != null) {
        return id;
      }
      ObjectLoader object = store.stored(id);
      boolean tag = object != null && object.getType() == Constants.OBJ_TAG && !object.isLarge();
      id =
          object != null && tag
              ? ObjectId.parse(object.getCachedBytes(), "object ".length(), store.format())
              : null;
    }
    return null;
  }

  private @Nullable ObjectId ancestor(ObjectId commit, int generations) throws IOException {
    ObjectId id = commit;
    for (int i = 0; id != null && i < generations; i++) {
      id = parent(id, 0);
    }
    return id;
  }

  private @Nullable ObjectId parent(ObjectId commit, int index) throws IOException {
    ObjectStore.Header header = store.findHeader(commit);
    return header == null || index >= header.parents().size() ? null : header.parents().get(index);
  }
}
