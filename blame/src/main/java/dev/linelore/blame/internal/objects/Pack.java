package dev.linelore.blame.internal.objects;

import dev.linelore.blame.internal.disk.MappedFile;
import dev.linelore.blame.internal.disk.ObjectIds;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.eclipse.jgit.internal.storage.pack.BinaryDelta;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectLoader;
import org.jspecify.annotations.Nullable;

/** A pack file and its index, as gitformat-pack(5) describes them. Thread-safe. */
final class Pack {
  /** Far more than git writes; a longer chain is a loop. */
  private static final int LONGEST_CHAIN = 100_000;

  /** Enough of a delta for the two sizes that it starts with. */
  private static final int DELTA_HEADER_BYTES = 20;

  private static final long NO_BASE = -1;

  private final PackIndex index;
  private final MappedFile file;
  private final UnpackCache cache;
  private final long keyBase;

  Pack(PackIndex index, MappedFile file, UnpackCache cache) {
    this.index = index;
    this.file = file;
    this.cache = cache;
    keyBase = cache.newKeyBase();
  }

  PackIndex index() {
    return index;
  }

  /** Returns the size of the object at an offset, without unpacking it. */
  long size(long offset) throws IOException {
    Entry entry = entry(offset);
    if (entry.base == NO_BASE) {
      return entry.size;
    }
    byte[] header = inflate(entry, Math.min(entry.size, DELTA_HEADER_BYTES));
    return BinaryDelta.getResultSize(Arrays.copyOf(header, DELTA_HEADER_BYTES + 1));
  }

  ObjectLoader read(long offset) throws IOException {
    Deque<Entry> deltas = new ArrayDeque<>();
    ObjectLoader object = nearestWholeObject(offset, deltas);
    while (!deltas.isEmpty() && !object.isLarge()) {
      object = apply(deltas.pop(), object);
    }
    return object.isLarge() ? new OversizedObject(object.getType(), size(offset)) : object;
  }

  /** Follows bases to one that is cached or stored whole, and stacks the deltas on the way. */
  private ObjectLoader nearestWholeObject(long offset, Deque<Entry> deltas) throws IOException {
    for (long at = offset; deltas.size() < LONGEST_CHAIN; at = deltas.element().base) {
      ObjectLoader cached = cache.get(keyBase + at);
      if (cached != null) {
        return cached;
      }
      Entry entry = entry(at);
      if (entry.base != NO_BASE) {
        deltas.push(entry);
      } else if (entry.size > OversizedObject.LIMIT) {
        return new OversizedObject(entry.type, entry.size);
      } else {
        return remember(entry, entry.type, inflate(entry, entry.size));
      }
    }
    throw damaged(offset, null);
  }

  private ObjectLoader apply(Entry entry, ObjectLoader base) throws IOException {
    if (entry.size > OversizedObject.LIMIT) {
      return new OversizedObject(base.getType(), entry.size);
    }
    byte[] delta = inflate(entry, entry.size);
    try {
      long size = BinaryDelta.getResultSize(delta);
      return size > OversizedObject.LIMIT
          ? new OversizedObject(base.getType(), size)
          : remember(entry, base.getType(), BinaryDelta.apply(base.getCachedBytes(), delta));
    } catch (IllegalArgumentException | IndexOutOfBoundsException | NegativeArraySizeException e) {
      throw damaged(entry.offset, e);
    }
  }

  /** Caches all but commits, which are seldom bases and have a cache of their own. */
  private ObjectLoader remember(Entry entry, int type, byte[] contents) {
    var object = new ObjectLoader.SmallObject(type, contents);
    if (type != Constants.OBJ_COMMIT) {
      cache.put(keyBase + entry.offset, object);
    }
    return object;
  }

  private byte[] inflate(Entry entry, long length) throws IOException {
    return cache.inflaters().inflate(file, entry.data, (int) length);
  }

  private Entry entry(long offset) throws IOException {
    long at = offset;
    int next = file.unsignedByte(at++);
    int type = (next >> 4) & 7;
    long size = next & 0xF;
    for (int shift = 4; next >= 0x80; shift += 7) {
      next = file.unsignedByte(at++);
      size |= (next & 0x7FL) << shift;
    }
    long base = NO_BASE;
    if (type == Constants.OBJ_OFS_DELTA) {
      long distance = -1;
      do {
        next = file.unsignedByte(at++);
        distance = ((distance + 1) << 7) | (next & 0x7F);
      } while (next >= 0x80);
      base = offset - distance;
    } else if (type == Constants.OBJ_REF_DELTA) {
      base = index.offset(ObjectIds.read(file, at));
      at += ObjectIds.BYTES;
    }
    if (size < 0 || (base < 0 && (type < Constants.OBJ_COMMIT || type > Constants.OBJ_TAG))) {
      throw damaged(offset, null);
    }
    return new Entry(offset, type, size, base, at);
  }

  private IOException damaged(long offset, @Nullable Exception cause) {
    return new IOException(file + " is damaged at byte " + offset, cause);
  }

  /** An entry's header: for a delta, the size is the delta's own. Positions are in the pack. */
  private record Entry(long offset, int type, long size, long base, long data) {}
}
