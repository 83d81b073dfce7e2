package dev.linelore.blame.internal.git.refs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.internal.backend.ObjectFormat;
import dev.linelore.internal.backend.text.Fingerprint;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A {@code packed-refs} file, searched in place so that only the refs asked for are parsed. */
final class PackedRefs {
  private final ObjectFormat format;

  /** Where in a line the name starts. */
  private final int nameStart;

  /** Sorted lines of an id and a name, each perhaps followed by a peeled id after {@code ^}. */
  private final byte[] text;

  private final long length;
  private final long modified;

  /** Starts with no refs. */
  PackedRefs(ObjectFormat format) {
    this(format, new byte[0], 0, 0);
  }

  private PackedRefs(ObjectFormat format, byte[] text, long length, long modified) {
    this.format = format;
    this.nameStart = format.digits() + 1;
    this.text = text;
    this.length = length;
    this.modified = modified;
  }

  /** Returns the file as it is now: this, if it has not been rewritten. */
  PackedRefs refreshed(File file) {
    long newLength = file.length();
    long newModified = file.lastModified();
    return newLength == length && newModified == modified
        ? this
        : new PackedRefs(format, sorted(GitFiles.bytes(file)), newLength, newModified);
  }

  RefStorage.@Nullable Value read(String name) {
    int at = seek(name);
    ObjectId id =
        at < text.length && name(at).equals(name) ? ObjectId.parse(text, at, format) : null;
    return id == null ? null : new RefStorage.Value(id, null);
  }

  /** Adds the refs below a folder that are not there yet. See {@link Refs#list}. */
  void addAbsent(String folder, List<String> withoutNumbersIn, Map<String, ObjectId> refs) {
    int end = seekPast(folder);
    for (int at = seek(folder); at < end; ) {
      String name = name(at);
      int next = next(at);
      for (String numbered : withoutNumbersIn) {
        if (RefStorage.isNumberedIn(List.of(numbered), name)) {
          next = Math.max(next, seek(numbered + (char) ('9' + 1)));
        }
      }
      ObjectId id = ObjectId.parse(text, at, format);
      if (id != null
          && name.startsWith(folder)
          && !RefStorage.isNumberedIn(withoutNumbersIn, name)) {
        refs.putIfAbsent(name, id);
      }
      at = next;
    }
  }

  boolean hasAny(PullNamespace namespace) {
    int end = seekPast(namespace.folder());
    for (int at = seek(namespace.folder()); at < end; at = next(at)) {
      if (namespace.number(name(at)) > 0) {
        return true;
      }
    }
    return false;
  }

  void stamp(String folder, Fingerprint fingerprint) {
    int start = seek(folder);
    fingerprint.add(text, start, Math.max(start, seekPast(folder)));
  }

  private int seekPast(String folder) {
    return seek(folder.substring(0, folder.length() - 1) + (char) ('/' + 1));
  }

  /** Returns the start of the first record whose name is not before this one. */
  private int seek(String name) {
    byte[] wanted = name.getBytes(UTF_8);
    int low = text.length > 0 && text[0] == '#' ? next(0) : 0;
    int high = text.length;
    while (low < high) {
      int at = (low + high) >>> 1;
      while (at > low && (text[at - 1] != '\n' || text[at] == '^')) {
        at--;
      }
      int end = lineEnd(text, at);
      if (Arrays.compareUnsigned(text, Math.min(at + nameStart, end), end, wanted, 0, wanted.length)
          < 0) {
        low = next(at);
      } else {
        high = at;
      }
    }
    return low;
  }

  private int next(int at) {
    int next = at;
    do {
      next = lineEnd(text, next) + 1;
    } while (next < text.length && text[next] == '^');
    return Math.min(next, text.length);
  }

  private String name(int at) {
    int end = lineEnd(text, at);
    int start = Math.min(at + nameStart, end);
    return new String(text, start, end - start, UTF_8);
  }

  private static int lineEnd(byte[] text, int from) {
    int at = from;
    while (at < text.length && text[at] != '\n') {
      at++;
    }
    return at;
  }

  /** Git says in the first line that it sorted the file; other writers may not have. */
  private byte[] sorted(byte[] text) {
    String header = new String(text, 0, lineEnd(text, 0), UTF_8);
    if ((header.startsWith("#") && header.contains(" sorted")) || isInOrder(text)) {
      return text;
    }
    return new String(text, StandardCharsets.ISO_8859_1)
        .lines()
        .filter(line -> line.length() > nameStart && !line.startsWith("#"))
        .sorted(Comparator.comparing(line -> line.substring(nameStart)))
        .collect(Collectors.joining("\n", "", "\n"))
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  private boolean isInOrder(byte[] text) {
    int previous = 0;
    int previousEnd = 0;
    for (int name = nameStart; name < text.length; name = previousEnd + 1 + nameStart) {
      int end = lineEnd(text, name);
      if (text[name - 1] != ' '
          || Arrays.compareUnsigned(text, previous, previousEnd, text, name, end) > 0) {
        return false;
      }
      previous = name;
      previousEnd = end;
    }
    return true;
  }
}
