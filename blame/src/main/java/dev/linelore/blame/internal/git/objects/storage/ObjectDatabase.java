package dev.linelore.blame.internal.git.objects.storage;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.io.MappedFile;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.internal.backend.ObjectFormat;
import dev.linelore.internal.backend.text.QuotedPath;
import java.io.File;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.eclipse.jgit.lib.ObjectLoader;
import org.jspecify.annotations.Nullable;

/**
 * The objects in some folders and their alternates, exactly as stored. Thread-safe.
 *
 * <p>Like git, it lists the packs again before it calls an object missing, since a fetch or a
 * {@code git gc} may have run. Every pack keeps its own index, so a multi-pack index is not needed.
 */
public final class ObjectDatabase {
  private final List<File> roots;
  private final ObjectFormat format;
  private final UnpackCache cache;
  private Map<File, Pack> packsByIndex = Map.of();
  private volatile PackList listing = new PackList(List.of(), List.of(), List.of());

  public ObjectDatabase(List<File> roots, ObjectFormat format, UnpackCache cache) {
    this.format = format;
    this.roots = roots;
    this.cache = cache;
  }

  /** Returns the object, or null if it is missing. */
  public @Nullable ObjectLoader read(ObjectId id) throws IOException {
    ObjectLoader object = listing.read(id);
    if (object == null) {
      refresh();
      object = listing.read(id);
    }
    return object;
  }

  public ObjectFormat format() {
    return format;
  }

  /** Returns the size of an object that is in a pack, or else a negative number. */
  public long packedSize(ObjectId id) throws IOException {
    for (Pack pack : listing.packs) {
      long offset = pack.index().offset(id);
      try {
        if (offset >= 0) {
          return pack.size(offset);
        }
      } catch (IOException damaged) {
        break; // Reading it finds another copy, or reports this one.
      }
    }
    return -1;
  }

  /** Returns those of the objects that are missing, listing the packs again once at most. */
  public Set<ObjectId> missing(Collection<ObjectId> ids) throws IOException {
    Set<ObjectId> missing = listing.missing(ids);
    if (missing.isEmpty()) {
      return missing;
    }
    refresh();
    return listing.missing(missing);
  }

  /** Returns the ids that start with these digits. */
  public Set<ObjectId> startingWith(String digits) throws IOException {
    Set<ObjectId> matches = new TreeSet<>();
    for (LooseObjects loose : listing.loose) {
      loose.addStartingWith(digits, matches);
    }
    refresh();
    for (Pack pack : listing.packs) {
      pack.index().ids().addStartingWith(digits, matches);
    }
    return matches;
  }

  /** Returns the folders as last listed, alternates last. */
  public List<File> folders() {
    return listing.folders;
  }

  /**
   * Returns the error for an alternate that is not there, which may be why an object is missing.
   */
  public Optional<LineLoreException> lostAlternate() {
    return listing.folders.stream()
        .skip(1)
        .filter(folder -> !folder.isDirectory())
        .findFirst()
        .map(
            folder ->
                new LineLoreException(
                    ErrorCode.MISSING_OBJECT,
                    "this repository borrows objects from " + folder + ", which is gone",
                    "restore that repository, or correct objects/info/alternates"));
  }

  /** Opens the packs that are new, and lets go of those that were deleted. */
  public synchronized void refresh() {
    Set<File> folders = new LinkedHashSet<>();
    for (File root : roots) {
      addWithAlternates(root.toPath().toAbsolutePath(), folders);
    }
    Map<File, Pack> found = new HashMap<>();
    List<LooseObjects> loose = new ArrayList<>();
    for (File folder : folders) {
      addPacks(new File(folder, "pack"), found);
      loose.add(new LooseObjects(folder));
    }
    List<Pack> largestFirst = new ArrayList<>(found.values());
    largestFirst.sort((a, b) -> Integer.compare(b.index().ids().count(), a.index().ids().count()));
    packsByIndex = found;
    listing = new PackList(List.copyOf(folders), largestFirst, loose);
  }

  private static void addWithAlternates(Path folder, Set<File> folders) {
    Path real = GitFiles.real(folder);
    if (folders.add(real.toFile())) {
      for (String alternate : GitFiles.entries(real.resolve("info/alternates").toFile())) {
        addWithAlternates(real.resolve(QuotedPath.unquoted(alternate)), folders);
      }
    }
  }

  private void addPacks(File folder, Map<File, Pack> found) {
    for (String name : GitFiles.names(folder)) {
      if (name.endsWith(".idx")) {
        var index = new File(folder, name);
        Pack pack = packsByIndex.containsKey(index) ? packsByIndex.get(index) : open(index);
        if (pack != null) {
          found.put(index, pack);
        }
      }
    }
  }

  /** Returns null for a pack that is half written, half deleted or damaged, as git skips it. */
  private @Nullable Pack open(File index) {
    String path = index.getPath();
    var data = new File(path.substring(0, path.length() - "idx".length()) + "pack");
    try {
      return new Pack(new PackIndex(new MappedFile(index), format), new MappedFile(data), cache);
    } catch (ClosedByInterruptException e) {
      throw new CancellationException("the question was called off");
    } catch (IOException unusable) {
      return null;
    }
  }

  private record PackList(List<File> folders, List<Pack> packs, List<LooseObjects> loose) {
    /** As in git, a damaged copy is an error only if there is no other. */
    @Nullable ObjectLoader read(ObjectId id) throws IOException {
      IOException damage = null;
      for (Pack pack : packs) {
        try {
          long offset = pack.index().offset(id);
          if (offset >= 0) {
            return pack.read(offset);
          }
        } catch (IOException e) {
          damage = e;
        }
      }
      for (LooseObjects objects : loose) {
        ObjectLoader object = objects.read(id);
        if (object != null) {
          return object;
        }
      }
      if (damage != null) {
        throw damage;
      }
      return null;
    }

    Set<ObjectId> missing(Collection<ObjectId> ids) throws IOException {
      Set<ObjectId> missing = new LinkedHashSet<>();
      for (ObjectId id : ids) {
        if (!has(id)) {
          missing.add(id);
        }
      }
      return missing;
    }

    private boolean has(ObjectId id) throws IOException {
      for (Pack pack : packs) {
        if (pack.index().offset(id) >= 0) {
          return true;
        }
      }
      for (LooseObjects objects : loose) {
        if (objects.has(id)) {
          return true;
        }
      }
      return false;
    }
  }
}
