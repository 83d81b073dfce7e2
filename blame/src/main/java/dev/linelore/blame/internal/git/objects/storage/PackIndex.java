package dev.linelore.blame.internal.git.objects.storage;

import dev.linelore.blame.internal.git.io.MappedFile;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.internal.backend.ObjectFormat;
import java.io.IOException;

/** A pack's {@code .idx} file, of version 1 or 2. */
final class PackIndex {
  private static final int VERSION_2_MAGIC = 0xFF744F63;
  private static final int HEADER_BYTES = 8;

  private final MappedFile file;
  private final boolean version1;
  private final IdTable ids;
  private final ObjectFormat format;

  PackIndex(MappedFile file, ObjectFormat format) throws IOException {
    this.format = format;
    this.file = file;
    version1 = file.int32(0) != VERSION_2_MAGIC;
    ids =
        version1
            ? new IdTable(
                file,
                0,
                IdTable.FAN_OUT_BYTES + Integer.BYTES,
                Integer.BYTES + format.bytes(),
                format)
            : new IdTable(
                file, HEADER_BYTES, HEADER_BYTES + IdTable.FAN_OUT_BYTES, format.bytes(), format);
  }

  ObjectFormat format() {
    return format;
  }

  IdTable ids() {
    return ids;
  }

  /** Returns where an object starts in the pack, or a negative number. */
  long offset(ObjectId id) throws IOException {
    long position = ids.find(id);
    if (position < 0) {
      return -1;
    }
    if (version1) {
      return Integer.toUnsignedLong(
          file.int32(IdTable.FAN_OUT_BYTES + position * (Integer.BYTES + format.bytes())));
    }
    long count = ids.count();
    long offsets = HEADER_BYTES + IdTable.FAN_OUT_BYTES + count * (format.bytes() + Integer.BYTES);
    int offset = file.int32(offsets + position * Integer.BYTES);
    long largeOffsets = offsets + count * Integer.BYTES;
    return offset >= 0
        ? offset
        : file.int64(largeOffsets + (long) (offset & Integer.MAX_VALUE) * Long.BYTES);
  }
}
