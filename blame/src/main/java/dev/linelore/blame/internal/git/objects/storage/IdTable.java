package dev.linelore.blame.internal.git.objects.storage;

import dev.linelore.blame.internal.git.io.MappedFile;
import dev.linelore.blame.internal.git.io.ObjectIds;
import java.io.IOException;
import java.util.Set;
import org.eclipse.jgit.lib.AbbreviatedObjectId;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.ObjectId;

/** Sorted ids behind a fan-out by first byte, as in a pack index or a commit-graph. */
final class IdTable {
  static final int FAN_OUT_BYTES = 256 * Integer.BYTES;

  private final MappedFile file;
  private final long fanOut;
  private final long start;
  private final int stride;
  private final int count;

  IdTable(MappedFile file, long fanOut, long start, int stride) throws IOException {
    this.file = file;
    this.fanOut = fanOut;
    this.start = start;
    this.stride = stride;
    count = countBelow(256);
    if (count < 0 || start + (long) count * stride > file.size()) {
      throw new IOException(file + " is damaged");
    }
  }

  int count() {
    return count;
  }

  ObjectId get(int position) throws IOException {
    return ObjectIds.read(file, start + (long) position * stride);
  }

  /** Returns an id's position, or the complement of where it would be. */
  int find(AnyObjectId id) throws IOException {
    int[] words = new int[ObjectIds.BYTES / Integer.BYTES];
    id.copyRawTo(words, 0);
    int low = countBelow(id.getFirstByte());
    int high = countBelow(id.getFirstByte() + 1);
    while (low < high) {
      int middle = (low + high) >>> 1;
      int order = compare(words, start + (long) middle * stride);
      if (order == 0) {
        return middle;
      } else if (order < 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return ~low;
  }

  /** Adds the ids that start with these digits. */
  void complete(AbbreviatedObjectId prefix, Set<ObjectId> matches) throws IOException {
    String lowest = prefix.name() + "0".repeat(ObjectIds.DIGITS - prefix.length());
    int found = find(ObjectId.fromString(lowest));
    for (int i = found < 0 ? ~found : found; i < count && prefix.prefixCompare(get(i)) == 0; i++) {
      matches.add(get(i));
    }
  }

  private int countBelow(int firstByte) throws IOException {
    return firstByte == 0 ? 0 : file.int32(fanOut + (firstByte - 1L) * Integer.BYTES);
  }

  private int compare(int[] words, long at) throws IOException {
    for (int i = 0; i < words.length; i++) {
      int stored = file.int32(at + (long) i * Integer.BYTES);
      if (words[i] != stored) {
        return Integer.compareUnsigned(words[i], stored);
      }
    }
    return 0;
  }
}
