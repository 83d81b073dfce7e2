package dev.linelore.blame.internal.git.refs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.internal.backend.ObjectFormat;
import dev.linelore.internal.backend.text.Fingerprint;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Refs in a file each, over those in {@code packed-refs}. A folder that has been read whole is not
 * read again, so that its stamp, its list and each of its refs tell of the same moment.
 */
final class FileRefs implements RefStorage {
  private static final String SYMBOLIC = "ref:";

  /** Up to this many loose refs are stamped by their contents, and more by their folders' times. */
  private static final int FEW = 100;

  /** A folder changed this lately could change again within one tick of a coarse clock. */
  private static final long SETTLED_MILLIS = 2_000;

  private final File ownFolder;
  private final File sharedFolder;
  private final ObjectFormat format;
  private final List<RefFolder> folders = new CopyOnWriteArrayList<>();
  private PackedRefs packed;

  FileRefs(Path own, Path shared, ObjectFormat format) {
    ownFolder = own.toFile();
    sharedFolder = shared.toFile();
    this.format = format;
    packed = new PackedRefs(format);
  }

  @Override
  public @Nullable Value read(String name) {
    for (RefFolder folder : folders) {
      if (folder.covers(name)) {
        return folder.read(name);
      }
    }
    Value loose = loose(name);
    return loose != null || RefStorage.isPerWorktree(name) ? loose : packed().read(name);
  }

  @Override
  public SortedMap<String, ObjectId> list(String folder, List<String> withoutNumbersIn) {
    return whole(folder, withoutNumbersIn).list();
  }

  @Override
  public boolean hasAny(PullNamespace namespace) {
    var directory = new File(sharedFolder, namespace.folder());
    return (directory.isDirectory() && hasAnyLoose(namespace, directory))
        || packed().hasAny(namespace);
  }

  private boolean hasAnyLoose(PullNamespace namespace, File directory) {
    List<String> first = firstEntries(directory);
    return anyIsLoose(namespace, first)
        || (first.size() == FEW && anyIsLoose(namespace, GitFiles.names(directory)));
  }

  private boolean anyIsLoose(PullNamespace namespace, List<String> entries) {
    for (String entry : entries) {
      String name = namespace.folder() + entry + namespace.suffix();
      if (namespace.number(name) > 0 && loose(name) != null) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void stamp(String folder, boolean flat, Fingerprint fingerprint) {
    var directory = new File(sharedFolder, folder);
    if (directory.isDirectory()
        && firstEntries(directory).size() == FEW
        && stampTimes(directory, flat, fingerprint)) {
      packed().stamp(folder, fingerprint);
    } else {
      whole(folder, List.of()).stamp(fingerprint);
    }
  }

  /**
   * Git writes a ref by renaming a lock file, which changes the time of the folder it is in. The
   * old time never comes back, so refs that are read later need not be those of this moment.
   */
  private static boolean stampTimes(File directory, boolean flat, Fingerprint fingerprint) {
    long newest = directory.lastModified();
    long mixed = newest;
    for (String name : flat ? List.<String>of() : GitFiles.names(directory)) {
      long time = new File(directory, name).lastModified();
      newest = Math.max(newest, time);
      mixed = mixed * 31 + time;
    }
    if (Math.abs(System.currentTimeMillis() - newest) < SETTLED_MILLIS) {
      return false;
    }
    fingerprint.add(directory.getPath() + ' ' + mixed);
    return true;
  }

  private static List<String> firstEntries(File directory) {
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory.toPath())) {
      for (Iterator<Path> each = entries.iterator(); names.size() < FEW && each.hasNext(); ) {
        names.add(each.next().getFileName().toString());
      }
      return names;
    } catch (IOException justDeleted) {
      return List.of();
    }
  }

  private synchronized RefFolder whole(String folder, List<String> withoutNumbersIn) {
    for (RefFolder known : folders) {
      if (known.folder().equals(folder) && known.withoutNumbersIn().equals(withoutNumbersIn)) {
        return known;
      }
    }
    SortedMap<String, Value> loose = new TreeMap<>();
    addLoose(folder, withoutNumbersIn, loose);
    var read = new RefFolder(folder, withoutNumbersIn, loose, packed());
    folders.add(read);
    return read;
  }

  private void addLoose(String folder, List<String> withoutNumbersIn, Map<String, Value> refs) {
    for (String entry : GitFiles.names(new File(sharedFolder, folder))) {
      String name = folder + entry;
      if (!RefStorage.isNumberedIn(withoutNumbersIn, name) && Refs.isValid(name)) {
        Value value = loose(name);
        if (value == null) {
          addLoose(name + '/', withoutNumbersIn, refs);
        } else {
          refs.put(name, value);
        }
      }
    }
  }

  private @Nullable Value loose(String name) {
    var file = new File(RefStorage.isPerWorktree(name) ? ownFolder : sharedFolder, name);
    String linked = name.equals("HEAD") ? linkTarget(file.toPath()) : "";
    if (linked.startsWith("refs/")) {
      return new Value(null, linked);
    }
    String text = GitFiles.text(file);
    if (text.startsWith(SYMBOLIC)) {
      return new Value(null, text.substring(SYMBOLIC.length()).strip());
    }
    ObjectId id = ObjectId.parse(text.getBytes(UTF_8), 0, format);
    return id == null ? null : new Value(id, null);
  }

  /** With {@code core.preferSymlinkRefs}, HEAD is a link, which dangles once its ref is packed. */
  private static String linkTarget(Path file) {
    try {
      return Files.isSymbolicLink(file) ? Files.readSymbolicLink(file).toString() : "";
    } catch (IOException justReplaced) {
      return "";
    }
  }

  /** Asked after the loose refs, so that a ref that is being packed is seen in one or the other. */
  private synchronized PackedRefs packed() {
    packed = packed.refreshed(new File(sharedFolder, "packed-refs"));
    return packed;
  }
}
