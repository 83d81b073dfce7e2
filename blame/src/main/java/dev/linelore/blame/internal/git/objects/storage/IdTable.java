package dev.linelore.blame.internal.git.objects.storage;

import dev.linelore.blame.internal.git.io.MappedFile;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.internal.backend.ObjectFormat;
import java.io.IOException;
import java.util.Set;

/** Sorted ids behind a fan-out by first byte, as in a pack index or a commit-graph. */
final class IdTable {
  static final int FAN_OUT_BYTES = 256 * Integer.BYTES;

  private static final int LONGEST_STEP = 256;

  private final MappedFile file;
  private final long fanOut;
  private final long start;
  private final int stride;
  private final int count;
  private final ObjectFormat format;

  IdTable(MappedFile file, long fanOut, long start, int stride, ObjectFormat format)
      throws IOException {
    this.format = format;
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
    return ObjectId.read(file, start + (long) position * stride, format);
  }

  /** Returns an id's position, or the complement of where it would be. */
  int find(ObjectId id) throws IOException {
    if (id.format() != format) {
      return ~0;
    }
    int low = countBelow(id.firstByte());
    int high = countBelow(id.firstByte() + 1);
    // Ids are spread evenly, so the next bytes tell nearly where one is, and steps from there are
    // short.
    int guess = low + (int) (((long) (high - low) * id.secondAndThirdBytes()) >> Short.SIZE);
    for (int step = 1; low < high; step = Math.min(LONGEST_STEP, 4 * step)) {
      int middle = step < LONGEST_STEP && guess >= low && guess < high ? guess : (low + high) >>> 1;
      int order = id.compareTo(file, start + (long) middle * stride);
      if (order == 0) {
        return middle;
      } else if (order < 0) {
        high = middle;
        guess -= step;
      } else {
        low = middle + 1;
        guess += step;
      }
    }
    return ~low;
  }

  /** Adds the ids that start with these digits. */
  void addStartingWith(String digits, Set<ObjectId> matches) throws IOException {
    ObjectId lowest = ObjectId.parse(digits + "0".repeat(format.digits() - digits.length()));
    int found = lowest == null ? count : find(lowest);
    for (int i = found < 0 ? ~found : found; i < count && get(i).name().startsWith(digits); i++) {
      matches.add(get(i));
    }
  }

  private int countBelow(int firstByte) throws IOException {
    return firstByte == 0 ? 0 : file.int32(fanOut + (firstByte - 1L) * Integer.BYTES);
  }
}
